import Keyboard from "lucide-solid/icons/keyboard";
import { createMemo, Show, type JSX } from "solid-js";
import type { RepositoryView } from "../../shared/contract/views";
import { call } from "../api";
import { showDialog } from "../state/dialogs";
import { refresh } from "../state/navigation/follow-changes";
import { hint } from "../state/notices";
import { useReading } from "../state/reading/reading";
import { settings } from "../state/settings";
import { now } from "../ui/clock";
import { createAnswer } from "../ui/create-answer";
import { formatAge } from "../ui/format";
import { IconButton } from "../ui/icon-button";

/** `children` are what features have to say, at the bar's end. */
export function StatusBar(props: { children: JSX.Element }): JSX.Element {
  const { repository } = useReading();
  return (
    <footer class="status-bar">
      <Show when={repository()}>{(view) => <RepositoryStatus view={view()} />}</Show>
      <span class="status-hint ellipsis" role="status">
        {hint()}
      </span>
      {props.children}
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
