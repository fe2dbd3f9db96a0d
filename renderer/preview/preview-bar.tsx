import Layout from "lucide-solid/icons/panels-top-left";
import RotateCcw from "lucide-solid/icons/rotate-ccw";
import Pointer from "lucide-solid/icons/square-dashed-mouse-pointer";
import { createMemo, For, Show, type JSX } from "solid-js";
import type { FileLines } from "../../shared/places/highlight";
import type { Choices } from "../../shared/preview/protocol/update";
import type { Chosen } from "./create-run";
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
  chosen: Chosen;
  onChoose: (chosen: Chosen) => void;
  inspecting: boolean;
  onInspect: ((on: boolean) => void) | undefined;
  onReset: () => void;
  onShow: (lines: FileLines) => void;
}): JSX.Element {
  // A choice starts the demo afresh, and its control must keep the focus meanwhile.
  const choices = createMemo<Choices>((before) => props.run?.choices() ?? before, {
    layouts: [],
    locales: [],
  });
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
        {props.status}
        <Show when={remarksLabel(remarks(), props.hosts.length)}>
          {(label) => (
            <button
              type="button"
              class="link ellipsis"
              aria-expanded={props.listing}
              onClick={() => props.onListing(!props.listing)}
            >
              {label()}
            </button>
          )}
        </Show>
        <span class="preview-tools">
          <Show when={choices().locales.length > 1}>
            <select
              aria-label="The demo's language"
              onChange={({ target }) =>
                props.onChoose({
                  layouts: props.chosen.layouts,
                  ...(target.value && { locale: target.value }),
                })
              }
            >
              <option value="">Default language</option>
              <For each={choices().locales}>
                {(tag) => <option selected={tag === props.chosen.locale}>{tag}</option>}
              </For>
            </select>
          </Show>
          <Show when={choices().layouts.length > 0}>
            <button
              type="button"
              class="button plain"
              title={`Draw the view inside ${choices().layouts.join(" and ")}`}
              aria-pressed={props.chosen.layouts}
              onClick={() => props.onChoose({ ...props.chosen, layouts: !props.chosen.layouts })}
            >
              <Layout aria-hidden />
              Layouts
            </button>
          </Show>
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
