import Undo from "lucide-solid/icons/undo-2";
import Close from "lucide-solid/icons/x";
import { createEffect, For, Index, Show, type JSX } from "solid-js";
import type { Location } from "../../../shared/errors/problem";
import type { ControlSheet } from "../../../shared/preview/protocol/controls";
import type { Edits } from "../../state/edit/edits";
import { IconButton } from "../../ui/icon-button";
import { Segments } from "../../ui/segments";
import { ControlRow } from "./control-row";
import type { Controls, DockTab } from "./create-controls";
import { LogList } from "./log-list";
import type { RunLog } from "./run-log";
import "./dock.css";

const LABELS: Record<DockTab, string> = { controls: "Controls", log: "Log" };

interface DockProps {
  controls: Controls;
  edits: Edits | undefined;
  log: RunLog | undefined;
  onShow: (at: Location) => void;
}

function ComponentPicker(props: { controls: Controls }): JSX.Element {
  const follow = (select: HTMLSelectElement): void =>
    createEffect(() => (select.value = props.controls.sheet()?.chosen?.key ?? ""));
  return (
    <select
      ref={follow}
      class="field"
      aria-label="Component"
      onChange={({ target }) => props.controls.choose(target.value)}
    >
      <option value="" disabled hidden>
        Choose a component
      </option>
      <Index each={props.controls.sheet()?.components}>
        {(each) => (
          <option value={each().key}>
            {each().label}, line {each().at.line}
          </option>
        )}
      </Index>
    </select>
  );
}

function Properties(props: DockProps & { sheet: ControlSheet }): JSX.Element {
  return (
    <Show
      when={props.sheet.chosen?.key}
      keyed
      fallback={
        <p class="dock-body quiet">
          Controls change the components that the demo's own code makes. Click one with Inspect, or
          choose it from the list.
        </p>
      }
    >
      {(_key) => (
        <div class="dock-body control-list">
          <Show when={props.sheet.alike > 1}>
            <p class="quiet">
              The same code makes {props.sheet.alike} components, and a change reaches all of them.
            </p>
          </Show>
          {/* By name, so that an input keeps the focus while the demo starts again. */}
          <For each={props.sheet.controls.map(({ name }) => name)}>
            {(name) => (
              <Show when={props.sheet.controls.find((each) => each.name === name)}>
                {(control) => (
                  <ControlRow
                    control={control()}
                    isChanging={props.controls.isChanging()}
                    onChange={props.controls.change}
                    onShow={props.onShow}
                  />
                )}
              </Show>
            )}
          </For>
        </div>
      )}
    </Show>
  );
}

/** The panel under the preview, with a component's controls or the log. */
export function Dock(props: DockProps): JSX.Element {
  const { tab, show, sheet, refusal, isChanging } = props.controls;
  const opener = document.activeElement;
  const close = (): void => {
    show(null);
    if (opener instanceof HTMLElement) opener.focus();
  };
  const press = (event: KeyboardEvent): void => {
    const isUndo = event.key === "z" && (event.ctrlKey || event.metaKey) && !event.shiftKey;
    if (event.key === "Escape") close();
    else if (!isUndo || !props.edits?.undo()) return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <section class="dock" aria-label="Controls and log" aria-busy={isChanging()} onKeyDown={press}>
      <div class="dock-bar">
        <Segments
          label="Panel"
          choices={props.edits ? ["controls", "log"] : ["log"]}
          labels={LABELS}
          chosen={tab() ?? "log"}
          onChoose={show}
        />
        <Show
          when={tab() === "controls"}
          fallback={
            <button type="button" class="button plain" onClick={() => props.log?.clear()}>
              Clear
            </button>
          }
        >
          <ComponentPicker controls={props.controls} />
          <IconButton
            icon={Undo}
            label="Undo the last change"
            disabled={!props.edits?.canUndo()}
            onClick={() => props.edits?.undo()}
          />
        </Show>
        <span class="spacer" />
        <IconButton icon={Close} label="Close the panel" onClick={close} />
      </div>
      <Show
        when={tab() === "controls"}
        fallback={<LogList entries={props.log?.entries() ?? []} onShow={props.onShow} />}
      >
        <Show when={refusal()}>
          <p class="dock-refusal danger" role="alert">
            {refusal()}
          </p>
        </Show>
        <Show when={sheet()}>{(shown) => <Properties {...props} sheet={shown()} />}</Show>
      </Show>
    </section>
  );
}
