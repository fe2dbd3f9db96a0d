import { For, Show, type JSX } from "solid-js";
import type { Doc } from "../../../shared/api/types";
import { Prose } from "./prose";

const LABELS = new Map([
  ["deprecated", "Deprecated"],
  ["return", "Returns"],
  ["throws", "Throws"],
  ["exception", "Throws"],
  ["see", "See"],
  ["since", "Since"],
  ["apiNote", "Note"],
  ["implNote", "Note"],
  ["implSpec", "Note"],
]);

export function Javadoc(props: { doc: Doc | null; onLink: (url: string) => void }): JSX.Element {
  const tags = (): Doc["tags"] =>
    props.doc?.tags.filter(({ name, subject, html }) =>
      name === "param" ? html : LABELS.has(name) && (html || subject),
    ) ?? [];
  return (
    <>
      <Show when={props.doc?.html}>{(html) => <Prose html={html()} onLink={props.onLink} />}</Show>
      <Show when={tags().length > 0}>
        <dl class="doc-tags">
          <For each={tags()}>
            {({ name, subject, html }) => (
              <>
                <dt classList={{ warning: name === "deprecated" }}>
                  {name === "param" ? <code>{subject}</code> : LABELS.get(name)}
                </dt>
                <dd>
                  {name !== "param" && subject && <code>{subject} </code>}
                  <Prose html={html} onLink={props.onLink} />
                </dd>
              </>
            )}
          </For>
        </dl>
      </Show>
    </>
  );
}
