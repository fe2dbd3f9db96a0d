import { For, Show, type JSX } from "solid-js";
import type { FileLines } from "../../shared/places/highlight";
import { fileName } from "../../shared/files/paths";
import type { Remark } from "../../shared/preview/types";

/** Statements that the preview skips or takes for granted, each a link to its lines. */
export function Remarks(props: {
  title: string;
  remarks: readonly Remark[];
  onShow: (lines: FileLines) => void;
}): JSX.Element {
  return (
    <Show when={props.remarks.length > 0}>
      <h3>{props.title}</h3>
      <ul aria-label={props.title}>
        <For each={props.remarks}>
          {({ lines, code, reason }) => (
            <li>
              <button type="button" class="preview-remark" onClick={() => props.onShow(lines)}>
                <code class="ellipsis">{code}</code>
                <span class="link ellipsis">
                  {fileName(lines.path)}:{lines.ranges[0]?.from}
                </span>
                <span class="quiet">{reason}</span>
              </button>
            </li>
          )}
        </For>
      </ul>
    </Show>
  );
}
