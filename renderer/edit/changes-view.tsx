import "./edit.css";
import type { StructuredPatchHunk } from "diff";
import { For, type JSX } from "solid-js";

/** A file's changed lines, each behind its + or -. */
export function ChangesView(props: {
  path: string;
  hunks: readonly StructuredPatchHunk[];
  children?: JSX.Element;
}): JSX.Element {
  return (
    <section class="changes" aria-label={props.path}>
      <div class="row">
        <h3>{props.path}</h3>
        <span class="spacer" />
        {props.children}
      </div>
      <For each={props.hunks}>
        {({ lines, newStart }) => (
          <div class="hunk">
            <div class="quiet">Line {newStart}</div>
            <For each={lines}>
              {(line) => (
                <div classList={{ added: line.startsWith("+"), removed: line.startsWith("-") }}>
                  {line}
                </div>
              )}
            </For>
          </div>
        )}
      </For>
    </section>
  );
}
