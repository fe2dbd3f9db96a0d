import "./about.css";
import Copy from "lucide-solid/icons/copy";
import { For, Show, type JSX } from "solid-js";
import type { Addon, Fact } from "../../shared/catalog/types";
import { call } from "../api";
import { closeDialog } from "../state/dialogs";
import { useNavigation } from "../state/navigation/navigation";
import { attempt } from "../state/notices";
import { useReading } from "../state/reading/reading";
import { createAnswer } from "../ui/create-answer";
import { Dialog } from "../ui/dialog";
import { IconButton } from "../ui/icon-button";

export function AboutDialog(): JSX.Element {
  const { repository } = useReading();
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
      <Show when={dependencyOf(repository()?.catalog.addon)}>
        {(text) => (
          <div class="coordinates">
            <pre>{text()}</pre>
            <IconButton
              icon={Copy}
              label="Copy the Maven coordinates"
              onClick={() =>
                attempt(call("system.copy", { text: text() }), "Copied the coordinates.")
              }
            />
          </div>
        )}
      </Show>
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

function dependencyOf(addon: Addon | null | undefined): string | undefined {
  if (!addon?.groupId || !addon.artifactId) return undefined;
  const { groupId, artifactId, version } = addon;
  const elements = Object.entries({ groupId, artifactId, version }).flatMap(([name, value]) =>
    value ? [`  <${name}>${value}</${name}>`] : [],
  );
  return ["<dependency>", ...elements, "</dependency>"].join("\n");
}
