import {
  createEffect,
  createUniqueId,
  For,
  Match,
  onCleanup,
  Show,
  Switch,
  type JSX,
} from "solid-js";
import type { Location } from "../../../shared/errors/problem";
import type { Change, Control, ControlKind } from "../../../shared/preview/protocol/controls";

/** A date is whole again after each digit of its year. */
const DATE_PAUSE_MILLISECONDS = 800;

const INPUT_TYPES: Partial<Record<ControlKind, string>> = {
  "whole-number": "number",
  number: "number",
  date: "date",
  time: "time",
  "date-time": "datetime-local",
};

interface ControlProps {
  control: Control;
  /** While set, an input keeps what the reader has entered. */
  isChanging: boolean;
  onChange: (change: Change) => void;
}

function labelOf(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z](?![A-Z])/g, (letter) => ` ${letter.toLowerCase()}`);
}

function textOf({ value }: Control): string {
  return value === undefined || value === null ? "" : String(value);
}

function Check(props: {
  id?: string;
  role?: "switch";
  on: boolean;
  isChanging: boolean;
  onChange: (on: boolean) => void;
}): JSX.Element {
  return (
    <input
      ref={(input) => createEffect(() => props.isChanging || (input.checked = props.on))}
      id={props.id}
      type="checkbox"
      role={props.role}
      onChange={({ target }) => props.onChange(target.checked)}
    />
  );
}

function Field(props: ControlProps & { id: string }): JSX.Element {
  let isTyped = false;
  let pause: number | undefined;
  onCleanup(() => clearTimeout(pause));
  const commit = ({ value, validity }: HTMLInputElement): void => {
    const { name, kind } = props.control;
    clearTimeout(pause);
    if (!isTyped || validity.badInput) return;
    isTyped = false;
    props.onChange({ name, value: value === "" && kind !== "text" ? null : value });
  };
  const follow = (input: HTMLInputElement): void =>
    createEffect(() => {
      const text = textOf(props.control);
      if (!props.isChanging && !isTyped && input.value !== text) input.value = text;
    });
  return (
    <input
      ref={follow}
      id={props.id}
      class="field"
      type={INPUT_TYPES[props.control.kind] ?? "text"}
      step={props.control.kind === "number" ? "any" : undefined}
      placeholder={props.control.value === undefined ? "not known" : undefined}
      autocomplete="off"
      spellcheck={false}
      onInput={() => (isTyped = true)}
      onChange={({ target }) => {
        clearTimeout(pause);
        if (!/date|time/.test(target.type)) commit(target);
        else pause = window.setTimeout(() => commit(target), DATE_PAUSE_MILLISECONDS);
      }}
      onBlur={({ target }) => commit(target)}
      onKeyDown={(event) => {
        if (event.key === "Enter") commit(event.currentTarget);
        // What is being typed has an undo of its own.
        else if (isTyped && event.key === "z") event.stopPropagation();
      }}
    />
  );
}

function List(props: ControlProps & { id: string }): JSX.Element {
  return (
    <select
      ref={(select) =>
        createEffect(() => props.isChanging || (select.value = textOf(props.control)))
      }
      id={props.id}
      class="field"
      onChange={({ target }) => props.onChange({ name: props.control.name, value: target.value })}
    >
      <option value="" disabled hidden>
        {props.control.value === null ? "not set" : "not known"}
      </option>
      <For each={props.control.options}>{(option) => <option>{option}</option>}</For>
    </select>
  );
}

function Variants(props: ControlProps & { labelledBy: string }): JSX.Element {
  const has = (variant: string): boolean => [props.control.value].flat().includes(variant);
  return (
    <div class="control-variants" role="group" aria-labelledby={props.labelledBy}>
      <For each={props.control.options}>
        {(variant) => (
          <label>
            <Check
              on={has(variant)}
              isChanging={props.isChanging}
              onChange={(value) => props.onChange({ name: props.control.name, variant, value })}
            />
            {variant}
          </label>
        )}
      </For>
    </div>
  );
}

/** One property: its input, or its value and the code that computes it. */
export function ControlRow(props: ControlProps & { onShow: (at: Location) => void }): JSX.Element {
  const id = createUniqueId();
  return (
    <div class="control" data-kind={props.control.kind} classList={{ set: !!props.control.at }}>
      <label
        id={`${id}-label`}
        for={id}
        title={`${labelOf(props.control.name)}, of ${props.control.owner}`}
      >
        {labelOf(props.control.name)}
      </label>
      <Switch fallback={<Field {...props} id={id} />}>
        <Match when={props.control.computed !== null}>
          <span class="control-computed">
            <input id={id} class="field" readOnly value={textOf(props.control)} />
            <Show when={props.control.at}>
              {(at) => (
                <button
                  type="button"
                  class="link"
                  title={`The code sets this to ${props.control.computed}`}
                  onClick={() => props.onShow(at())}
                >
                  from line {at().line}
                </button>
              )}
            </Show>
          </span>
        </Match>
        <Match when={props.control.kind === "switch"}>
          <span class="row">
            <Check
              id={id}
              role="switch"
              on={props.control.value === true}
              isChanging={props.isChanging}
              onChange={(value) => props.onChange({ name: props.control.name, value })}
            />
            <Show when={props.control.value === undefined}>
              <span class="quiet">not known</span>
            </Show>
          </span>
        </Match>
        <Match when={props.control.kind === "list"}>
          <List {...props} id={id} />
        </Match>
        <Match when={props.control.kind === "variants"}>
          <Variants {...props} labelledBy={`${id}-label`} />
        </Match>
      </Switch>
    </div>
  );
}
