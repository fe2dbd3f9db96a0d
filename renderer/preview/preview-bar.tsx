import RotateCcw from "lucide-solid/icons/rotate-ccw";
import Pointer from "lucide-solid/icons/square-dashed-mouse-pointer";
import { Show, type JSX } from "solid-js";
import type { FileLines } from "../../shared/places/highlight";
import type { DemoRun } from "./demo-run";
import { Hosts } from "./hosts";
import { Remarks, remarksLabel } from "./remarks";

/** Says what the pane shows and what it leaves out. Help has no `onInspect`. */
export function PreviewBar(props: {
  run: DemoRun | undefined;
  status: JSX.Element;
  repositoryId: string;
  hosts: readonly string[];
  listing: boolean;
  onListing: (on: boolean) => void;
  inspecting: boolean;
  onInspect: ((on: boolean) => void) | undefined;
  onReset: () => void;
  onShow: (lines: FileLines) => void;
  /** More tools, at the end of the row. */
  children: JSX.Element;
}): JSX.Element {
  const remarks = (): ReturnType<DemoRun["remarks"]> => props.run?.remarks() ?? [];
  return (
    <>
      <div class="preview-bar">
        <span
          class="preview-label"
          title="The demo's Java is interpreted, with no JDK and no server"
        >
          Preview<span class="preview-word">, interpreted</span>
        </span>
        {props.status}
        <Show when={remarksLabel(remarks(), props.hosts.length)}>
          {(label) => (
            <button
              type="button"
              class="link ellipsis"
              title={label()}
              aria-expanded={props.listing}
              onClick={() => props.onListing(!props.listing)}
            >
              {label()}
            </button>
          )}
        </Show>
        <span class="preview-tools">
          <button
            type="button"
            class="button plain"
            title="Start the demo afresh"
            onClick={() => props.onReset()}
          >
            <RotateCcw aria-hidden />
            <span class="preview-word">Reset</span>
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
              <span class="preview-word">Inspect</span>
            </button>
          </Show>
          {props.children}
        </span>
      </div>
      <Show when={props.listing && remarks().length + props.hosts.length > 0}>
        <Remarks remarks={remarks()} onShow={props.onShow}>
          <Hosts
            repositoryId={props.repositoryId}
            wanted={remarks().flatMap(({ host }) => host ?? [])}
            allowed={props.hosts}
          />
        </Remarks>
      </Show>
    </>
  );
}
