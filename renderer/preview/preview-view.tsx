import EyeOff from "lucide-solid/icons/eye-off";
import Pointer from "lucide-solid/icons/square-dashed-mouse-pointer";
import X from "lucide-solid/icons/x";
import { createEffect, createSignal, on, Show, type JSX } from "solid-js";
import { PREVIEW_LIMITS } from "../../shared/preview/limits";
import { RUNS_SCRIPT, type Preview, type PreviewNode } from "../../shared/preview/types";
import type { Location } from "../../shared/errors/problem";
import type { ModeProps } from "../state/reading/mode-props";
import { EmptyState } from "../ui/empty-state";
import { IconButton } from "../ui/icon-button";
import { createPreview } from "./create-preview";
import type { FrameEvent, Keystroke } from "./frame-protocol";
import { PreviewFrame } from "./preview-frame";
import "./preview.css";
import { Remarks } from "./remarks";

function counted(count: number, noun: string): string {
  return `${count}${count >= PREVIEW_LIMITS.remarks ? "+" : ""} ${noun}${count === 1 ? "" : "s"}`;
}

function remarksLabel(preview: Preview | null): string {
  const { skipped = [], assumed = [] } = preview ?? {};
  return [
    skipped.length > 0 && `${counted(skipped.length, "statement")} skipped`,
    skipped.some(({ reason }) => reason.includes(RUNS_SCRIPT)) && "JavaScript not run",
    assumed.length > 0 && counted(assumed.length, "assumption"),
  ]
    .filter(Boolean)
    .join(", ");
}

function isEmpty(root: PreviewNode | undefined): boolean {
  return (
    root?.children.length === 0 &&
    !root.text &&
    /^(div|span|#unknown|vaadin-\w+-layout)$/.test(root.tag)
  );
}

/** A drawn demo or help, with the bar that says what it is and what it leaves out. */
export function PreviewView(
  props: ModeProps & { help: boolean; pointedLine: Location | null },
): JSX.Element {
  let view: HTMLDivElement | undefined;
  const loaded = createPreview(props, props.help);
  const [drawFailure, setDrawFailure] = createSignal<string | null>(null);
  const [inspecting, setInspecting] = createSignal(false);
  const [listing, setListing] = createSignal(false);
  const [needsLive, setNeedsLive] = createSignal(false);
  const preview = (): Preview | null => loaded()?.preview ?? null;
  const failure = (): string | null => loaded()?.failure ?? drawFailure();
  const empty = (): boolean => isEmpty(preview()?.root);
  createEffect(
    on(loaded, () => {
      setDrawFailure(null);
      setNeedsLive(false);
    }),
  );

  const inspect = (enabled: boolean): void => {
    setInspecting(enabled);
    setNeedsLive(false);
    if (!enabled) props.onHighlight(null);
  };
  const press = (keystroke: Keystroke): void => {
    if (keystroke.key !== "Escape") {
      view?.dispatchEvent(
        new KeyboardEvent("keydown", { ...keystroke, bubbles: true, cancelable: true }),
      );
    } else if (inspecting()) inspect(false);
    else if (needsLive()) setNeedsLive(false);
    else view?.closest("dialog")?.close();
  };
  const handle = (event: FrameEvent): void => {
    if (event.kind === "failed") setDrawFailure(event.message);
    else if (event.kind === "highlight") props.onHighlight(event.target);
    else if (event.kind === "navigate") props.onNavigate(event.demoId);
    else if (event.kind === "key") press(event.keystroke);
    else if (event.kind === "needs-live") {
      setNeedsLive(true);
      if (event.lines && !props.help) props.onHighlight(event.lines);
    }
  };

  return (
    <div ref={view} class="preview">
      <div class="preview-stage">
        <PreviewFrame
          title={`Preview of ${props.help ? "the help for " : ""}${props.demo.title}`}
          subject={loaded()?.subject ?? ""}
          preview={preview()}
          dark={props.dark}
          hidden={failure() !== null || empty()}
          inspecting={inspecting()}
          pointedLine={props.pointedLine}
          onEvent={handle}
        />
        <Show when={failure()}>
          <EmptyState icon={EyeOff} title="The preview could not be drawn" alert>
            <p>{failure()}</p>
            <p>The source is not affected.</p>
          </EmptyState>
        </Show>
        <Show when={!failure() && empty()}>
          <EmptyState icon={EyeOff} title="Nothing to preview">
            <p>The code adds no component that can be read from its source. Live mode runs it.</p>
          </EmptyState>
        </Show>
        <div role="status" class="preview-status">
          <Show when={needsLive()}>
            <div class="preview-notice">
              <span>This needs Live mode: the preview runs no code.</span>
              <Show when={props.desktop && !props.help}>
                <button type="button" class="link" onClick={() => props.onMode("live")}>
                  Go to Live
                </button>
              </Show>
              <IconButton icon={X} label="Dismiss" onClick={() => setNeedsLive(false)} />
            </div>
          </Show>
        </div>
      </div>
      <div class="preview-bar">
        <span class="preview-label">Preview, not running</span>
        <Show when={remarksLabel(preview())}>
          {(label) => (
            <button
              type="button"
              class="link ellipsis"
              aria-expanded={listing()}
              onClick={() => setListing(!listing())}
            >
              {label()}
            </button>
          )}
        </Show>
        <span class="spacer" />
        <Show when={!props.help}>
          <button
            type="button"
            class="button plain"
            title="Point at a component to see its code, or at a line to see its component"
            aria-pressed={inspecting()}
            onClick={() => inspect(!inspecting())}
            onKeyDown={({ key }) => key === "Escape" && inspecting() && inspect(false)}
          >
            <Pointer aria-hidden />
            Inspect
          </button>
        </Show>
      </div>
      <Show when={listing() && preview()}>
        {(shown) => (
          <div class="preview-remarks">
            <Remarks
              title="Skipped, wholly or in part"
              remarks={shown().skipped}
              onShow={props.onHighlight}
            />
            <Remarks title="Assumed" remarks={shown().assumed} onShow={props.onHighlight} />
          </div>
        )}
      </Show>
    </div>
  );
}
