import "./pick-list.css";
import {
  createEffect,
  createMemo,
  createSelector,
  createSignal,
  createUniqueId,
  For,
  on,
  Show,
  type JSX,
} from "solid-js";
import { afterPaintIfCurrent } from "./after-paint";

/** More than fit on screen. The rest are added a frame later. */
const FIRST_ROWS = 20;

/** A text field over a list. The focus stays in the field, and the arrow keys move in the list. */
export function PickList<T>(props: {
  label: string;
  placeholder: string;
  query: string;
  items: readonly T[];
  /** Under the list: why it is empty, or that more is coming. */
  note: string;
  onQuery: (query: string) => void;
  onPick: (item: T) => void;
  children: (item: T) => JSX.Element;
}): JSX.Element {
  const id = createUniqueId();
  const [wanted, setWanted] = createSignal(0);
  const active = (): number => Math.min(wanted(), props.items.length - 1);
  const isActive = createSelector(active);
  createEffect(
    on(
      () => props.query,
      () => setWanted(0),
    ),
  );

  const items = createMemo(() => props.items);
  const [drawn, setDrawn] = createSignal<readonly T[]>();
  createEffect(() => {
    const all = items();
    afterPaintIfCurrent(() => setDrawn(all));
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const item = props.items[active()];
    if (item === undefined || event.isComposing || (step === undefined && event.key !== "Enter"))
      return;
    event.preventDefault();
    if (step === undefined) return props.onPick(item);
    setWanted((active() + step + props.items.length) % props.items.length);
    document.getElementById(`${id}-${active()}`)?.scrollIntoView({ block: "nearest" });
  };

  return (
    <>
      <input
        class="field pick-field"
        autofocus
        role="combobox"
        aria-label={props.label}
        aria-controls={id}
        aria-expanded={props.items.length > 0}
        aria-activedescendant={active() < 0 ? undefined : `${id}-${active()}`}
        placeholder={props.placeholder}
        maxLength={200}
        value={props.query}
        onInput={(event) => props.onQuery(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <ul
        id={id}
        class="pick-list"
        role="listbox"
        aria-label={props.label}
        hidden={props.items.length === 0}
      >
        <For each={drawn() === items() ? items() : items().slice(0, FIRST_ROWS)}>
          {(item, index) => (
            <li
              id={`${id}-${index()}`}
              role="option"
              aria-selected={isActive(index())}
              onPointerMove={() => setWanted(index())}
              onClick={() => props.onPick(item)}
            >
              {props.children(item)}
            </li>
          )}
        </For>
      </ul>
      <Show when={props.note}>
        <p class="quiet" role="status">
          {props.note}
        </p>
      </Show>
    </>
  );
}
