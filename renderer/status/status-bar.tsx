import Keyboard from "lucide-solid/icons/keyboard";
import { createMemo, lazy, Show, type JSX } from "solid-js";
import type { RepositoryView } from "../../shared/contract/views";
import { call } from "../api";
import { isDesktop } from "../app/edition";
import { setMode } from "../demo/mode";
import { showDialog } from "../dialogs/open-dialog";
import { refresh } from "../navigation/follow-changes";
import { repository } from "../navigation/selection";
import { settings } from "../settings/settings";
import { hasPaintedCode } from "../source/current-source";
import { now } from "../ui/clock";
import { createAnswer } from "../ui/create-answer";
import { formatAge } from "../ui/format";
import { IconButton } from "../ui/icon-button";
import { hint } from "./notices";

const LiveStatus = lazy(async () => ({
  default: (await import("../live/live-status")).LiveStatus,
}));

export function StatusBar(): JSX.Element {
  return (
    <footer class="status-bar">
      <Show when={repository()}>{(view) => <RepositoryStatus view={view()} />}</Show>
      <span class="status-hint ellipsis" role="status">
        {hint()}
      </span>
      <Show when={isDesktop() && hasPaintedCode() && repository()}>
        {(view) => <LiveStatus repository={view()} onShow={() => setMode("live")} />}
      </Show>
      <Show when={settings.offline}>
        <button
          type="button"
          class="badge"
          title="No network is used. Change this in the settings."
          onClick={() => showDialog("settings")}
        >
          Offline
        </button>
      </Show>
      <IconButton
        icon={Keyboard}
        label="Keyboard shortcuts"
        onClick={() => showDialog("shortcuts")}
      />
    </footer>
  );
}

function RepositoryStatus(props: { view: RepositoryView }): JSX.Element {
  const facts = (): string => {
    const { catalog, name, refName, commit, fetchedAt } = props.view;
    const addon = [catalog.addon?.artifactId ?? name, catalog.addon?.version]
      .filter(Boolean)
      .join(" ");
    const short = commit?.slice(0, 7);
    const revision =
      refName && short && !commit?.startsWith(refName) ? `${refName} at ${short}` : short;
    return [addon, revision, fetchedAt !== null && `fetched ${formatAge(fetchedAt, now())}`]
      .filter(Boolean)
      .join(" · ");
  };
  const stored = createMemo(() =>
    props.view.origin?.kind === "clone" && !settings.offline ? props.view : undefined,
  );
  // The stored copy is shown first. A check that fails, as on a train, says nothing.
  const outdated = createAnswer(() => {
    const view = stored();
    return view && call("repository.hasUpdate", view.key).then((hasUpdate) => hasUpdate && view);
  });
  return (
    <>
      <span class="ellipsis">{facts()}</span>
      <Show when={outdated.value() === props.view}>
        <button type="button" class="link" onClick={() => refresh(props.view.key)}>
          Update available
        </button>
      </Show>
    </>
  );
}
