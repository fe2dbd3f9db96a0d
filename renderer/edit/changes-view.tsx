import "./edit.css";
import type { StructuredPatchHunk } from "diff";
import { For, type JSX } from "solid-js";

/** Characters that hide text or turn it around are written as escapes, so that a diff reads as it runs. */
function inSight(text: string): string {
  return text.replace(
    /(?![\t\u200d])[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (each) => `‹U+${each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}›`,
  );
}

/** A file's changed lines, each behind its + or -. */
export function ChangesView(props: {
  path: string;
  hunks: readonly StructuredPatchHunk[];
  children?: JSX.Element;
}): JSX.Element {
  return (
    <section class="changes" aria-label={props.path}>
      <div class="row">
        <h3>{inSight(props.path)}</h3>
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
                  {inSight(line)}
                </div>
              )}
            </For>
          </div>
        )}
      </For>
    </section>
  );
}
