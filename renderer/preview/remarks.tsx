import { For, Show, type JSX } from "solid-js";
import { fileName } from "../../shared/files/paths";
import type { FileLines } from "../../shared/places/highlight";
import type { Remark } from "../../shared/preview/protocol/update";
import { MOST_REMARKS, type Trouble } from "./demo-run";

type Entry = Remark | Trouble;

const TITLES: readonly [Entry["kind"], string][] = [
  ["error", "Errors"],
  ["gave-up", "Skipped, wholly or in part"],
  ["needs-server", "Needs a server"],
  ["needs-scripts", "Needs the repository's scripts"],
  ["no-picture", "Pictures not shown"],
  ["sample-data", "Sample data"],
  ["assumed", "Assumed"],
];

/** Such as "2 statements skipped, sample data". Empty if there is nothing to say. */
export function remarksLabel(remarks: readonly Entry[]): string {
  const count = (...kinds: Entry["kind"][]): number =>
    remarks.filter(({ kind }) => kinds.includes(kind)).length;
  const counted = (number: number, noun: string): string | false =>
    number > 0 &&
    `${number}${remarks.length >= MOST_REMARKS ? "+" : ""} ${noun}${number === 1 ? "" : "s"}`;
  const skipped = counted(count("gave-up", "needs-server"), "statement");
  const pictures = counted(count("no-picture"), "picture");
  const label = [
    counted(count("error"), "error"),
    skipped && `${skipped} skipped`,
    count("needs-scripts") > 0 && "JavaScript not run",
    pictures && `${pictures} not shown`,
    count("sample-data") > 0 && "sample data",
    counted(count("assumed"), "assumption"),
  ];
  return label.filter(Boolean).join(", ");
}

/** What went wrong, and what the preview skips or takes for granted, each a link to its lines. */
export function Remarks(props: {
  remarks: readonly Entry[];
  onShow: (lines: FileLines) => void;
}): JSX.Element {
  return (
    <div class="preview-remarks">
      <For each={TITLES}>
        {([kind, title]) => {
          const ofKind = (): Entry[] => props.remarks.filter((remark) => remark.kind === kind);
          return (
            <Show when={ofKind().length > 0}>
              <h3>{title}</h3>
              <ul aria-label={title}>
                <For each={ofKind()}>
                  {({ lines, code, reason }) => (
                    <li>
                      <button
                        type="button"
                        class="preview-remark"
                        onClick={() => props.onShow(lines)}
                      >
                        {code ? <code class="ellipsis">{code}</code> : <span>{reason}</span>}
                        <span class="link ellipsis">
                          {fileName(lines.path)}:{lines.ranges[0]?.from}
                        </span>
                        {code && <span class="quiet">{reason}</span>}
                      </button>
                    </li>
                  )}
                </For>
              </ul>
            </Show>
          );
        }}
      </For>
    </div>
  );
}
