import RotateCcw from "lucide-solid/icons/rotate-ccw";
import Pointer from "lucide-solid/icons/square-dashed-mouse-pointer";
import { createSignal, Show, type JSX } from "solid-js";
import type { FileLines } from "../../shared/places/highlight";
import type { DemoRun } from "./demo-run";
import { Remarks, remarksLabel } from "./remarks";

/** Says what the pane shows and what it leaves out. Help has no `onInspect`. */
export function PreviewBar(props: {
  run: DemoRun | undefined;
  inspecting: boolean;
  onInspect: ((on: boolean) => void) | undefined;
  onReset: () => void;
  onShow: (lines: FileLines) => void;
}): JSX.Element {
  const [listing, setListing] = createSignal(false);
  const remarks = (): ReturnType<DemoRun["remarks"]> => props.run?.remarks() ?? [];
  return (
    <>
      <div class="preview-bar">
        <span
          class="preview-label"
          title="The demo's Java is interpreted, with no JDK and no server"
        >
          Preview, interpreted
        </span>
        <Show when={remarksLabel(remarks())}>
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
        <span class="preview-tools">
          <button
            type="button"
            class="button plain"
            title="Start the demo afresh"
            onClick={() => props.onReset()}
          >
            <RotateCcw aria-hidden />
            Reset
          </button>
          <Show when={props.onInspect}>
            <button
              type="button"
              class="button plain"
              title="Point at a component to see its code, or at a line to see its component"
              aria-pressed={props.inspecting}
              onClick={() => props.onInspect?.(!props.inspecting)}
              onKeyDown={({ key }) =>
                key === "Escape" && props.inspecting && props.onInspect?.(false)
              }
            >
              <Pointer aria-hidden />
              Inspect
            </button>
          </Show>
        </span>
      </div>
      <Show when={listing() && remarks().length > 0}>
        <Remarks remarks={remarks()} onShow={props.onShow} />
      </Show>
    </>
  );
}
