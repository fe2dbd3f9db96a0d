import X from "lucide-solid/icons/x";
import { For, Show, type JSX } from "solid-js";
import { fileName } from "../../shared/files/paths";
import type { FileLines } from "../../shared/places/highlight";
import { MOST_FINDINGS, type Finding } from "../../shared/preview/messages/frame-messages";
import { nameOf } from "../../shared/review/diff/components";
import { counted } from "../../shared/text/counted";
import { IconButton } from "../ui/icon-button";
import type { Audit, AuditResult } from "./create-audit";
import type { DemoRun } from "./demo-run";
import { linesAt } from "./origins";

function summaryOf(state: AuditResult | "running"): string {
  if (state === "running") return "Checking…";
  if (state.failure !== null) return `The check failed. ${state.failure}`;
  const { length } = state.findings;
  if (length === 0) return "axe finds no fault in what is drawn now.";
  return `${length >= MOST_FINDINGS ? "The first " : ""}${counted(length, "finding")} in what is drawn now.`;
}

/** What axe has found, each a link to its component and its line. */
export function AuditList(props: {
  audit: Audit;
  run: DemoRun;
  onShow: (lines: FileLines) => void;
}): JSX.Element {
  const findings = (): readonly Finding[] => {
    const state = props.audit.state();
    return typeof state === "object" ? state.findings : [];
  };
  return (
    <Show when={props.audit.state()}>
      {(state) => (
        <div class="preview-remarks" role="group" aria-label="Accessibility">
          <div class="row preview-audit">
            <p class="spacer" role="status">
              <strong>Accessibility:</strong> {summaryOf(state())}
            </p>
            <button
              type="button"
              class="link"
              onClick={() => state() !== "running" && props.audit.start()}
            >
              Check again
            </button>
            <IconButton icon={X} label="Close the check" onClick={props.audit.close} />
          </div>
          <ul>
            <For each={findings()}>
              {({ rule, message, node }) => {
                const picked = props.run.origins.picked(node ?? -1);
                const at = picked ?? props.run.view;
                const show = (): void => {
                  props.audit.choose(node);
                  props.onShow(linesAt(at));
                };
                return (
                  <li>
                    <button type="button" class="preview-remark" onClick={show}>
                      <code class="ellipsis">
                        {picked ? nameOf(picked.type, picked.label) : "The view"}
                      </code>
                      <span class="link ellipsis">
                        {fileName(at.path)}:{at.line}
                      </span>
                      <span class="quiet">
                        {message} ({rule})
                      </span>
                    </button>
                  </li>
                );
              }}
            </For>
          </ul>
        </div>
      )}
    </Show>
  );
}
