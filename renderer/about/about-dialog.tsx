import "./about.css";
import { For, Show, type JSX } from "solid-js";
import type { Fact } from "../../shared/catalog/types";
import { call } from "../api";
import { closeDialog } from "../state/dialogs";
import { useNavigation } from "../state/navigation/navigation";
import { useReading } from "../state/reading/reading";
import { createAnswer } from "../ui/create-answer";
import { Dialog } from "../ui/dialog";

export function AboutDialog(): JSX.Element {
  const { repository, selected } = useReading();
  const { goTo } = useNavigation();
  const showOverview = (): void => {
    const key = repository()?.key;
    closeDialog();
    if (key) goTo({ repository: key, demoId: selected()?.demo.id ?? null, page: "overview" });
  };
  const about = createAnswer(() => {
    const key = repository()?.key;
    return key && call("repository.about", key);
  });
  const facts = (): Fact[] => {
    const { catalog, origin, webUrl, refName, commit } = repository() ?? {};
    const plain = {
      Version: catalog?.addon?.version,
      Licence: catalog?.addon?.licence,
      Folder: origin?.kind === "folder" ? origin.path : null,
      Repository: origin?.kind === "clone" ? origin.url : webUrl,
      Ref: refName === commit ? null : refName,
      Commit: commit,
    };
    const { theme, shell = [] } = about.value() ?? {};
    return [
      ...Object.entries(plain).flatMap(([label, value]) =>
        value ? [{ label, value, at: null }] : [],
      ),
      ...(theme ? [theme] : []),
      ...shell,
    ];
  };
  return (
    <Dialog
      title={`About ${repository()?.catalog.addon?.name ?? repository()?.name}`}
      wide
      onClose={closeDialog}
    >
      <dl class="facts">
        <For each={facts()}>{(fact) => <FactRow fact={fact} />}</For>
      </dl>
      <Show when={about.error()}>
        <p role="alert">{about.error()}</p>
      </Show>
      <div class="actions">
        <button type="button" class="button" onClick={showOverview}>
          Overview and how to use it
        </button>
      </div>
    </Dialog>
  );
}

function FactRow(props: { fact: Fact }): JSX.Element {
  const { showLocation } = useNavigation();
  return (
    <>
      <dt class="quiet">{props.fact.label}</dt>
      <dd>
        <Show when={props.fact.at} keyed fallback={props.fact.value}>
          {(at) => (
            <button
              type="button"
              class="link"
              title={`${at.path}:${at.line}`}
              onClick={() => {
                closeDialog();
                showLocation(at);
              }}
            >
              {props.fact.value || "Yes"}
            </button>
          )}
        </Show>
      </dd>
    </>
  );
}
