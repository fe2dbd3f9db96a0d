import { For, Show, type JSX } from "solid-js";
import { fileName } from "../../shared/files/paths";
import type { FileLines } from "../../shared/places/highlight";
import type { Entry } from "../../shared/preview/messages/report";
import { MOST_REMARKS } from "./demo-run";

const TITLES: readonly [Entry["kind"], string][] = [
  ["error", "Errors"],
  ["not-loaded", "Not loaded"],
  ["ruled-out", "Ruled out by the sandbox"],
  ["gave-up", "Skipped, wholly or in part"],
  ["needs-server", "Needs a server"],
  ["needs-scripts", "Needs the repository's scripts"],
  ["sample-data", "Sample data"],
  ["assumed", "Assumed"],
];

/** Such as "2 statements skipped, sample data". Empty if there is nothing to say. */
export function remarksLabel(remarks: readonly Entry[], hosts: number): string {
  const count = (...kinds: Entry["kind"][]): number =>
    remarks.filter(({ kind }) => kinds.includes(kind)).length;
  const counted = (number: number, noun: string): string | false =>
    number > 0 &&
    `${number}${remarks.length >= MOST_REMARKS ? "+" : ""} ${noun}${number === 1 ? "" : "s"}`;
  const skipped = counted(count("gave-up", "needs-server"), "statement");
  const files = counted(count("not-loaded"), "file");
  const allowed = counted(hosts, "host");
  const label = [
    counted(count("error"), "error"),
    skipped && `${skipped} skipped`,
    count("needs-scripts") > 0 && "JavaScript not run",
    files && `${files} not loaded`,
    count("ruled-out") > 0 && "limited by the sandbox",
    count("sample-data") > 0 && "sample data",
    counted(count("assumed"), "assumption"),
    allowed && `${allowed} allowed`,
  ];
  return label.filter(Boolean).join(", ");
}

/** What went wrong, and what the preview skips or takes for granted, each a link to its lines. */
export function Remarks(props: {
  remarks: readonly Entry[];
  onShow: (lines: FileLines) => void;
  /** Stands first. */
  children: JSX.Element;
}): JSX.Element {
  return (
    <div class="preview-remarks">
      {props.children}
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
                        {code ? (
                          <code class="ellipsis" title={code}>
                            {code}
                          </code>
                        ) : (
                          <span>{reason}</span>
                        )}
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
