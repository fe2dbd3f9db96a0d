import "./tab-list.css";
import { createEffect, createSelector, For, on, onCleanup, onMount, type JSX } from "solid-js";

/** Tabs that scroll when there are too many. Arrow keys select; the panel is the caller's. */
export function TabList<T>(props: {
  label: string;
  panelId: string;
  tabs: readonly T[];
  selected: T | undefined;
  tooltip?: (tab: T) => string;
  onSelect: (tab: T) => void;
  onClose?: (tab: T) => void;
  children: (tab: T) => JSX.Element;
}): JSX.Element {
  let list!: HTMLDivElement;
  const isSelected = createSelector(() => props.selected);
  const selectedElement = (): HTMLElement | null => list.querySelector('[aria-selected="true"]');

  const showSelected = (): void =>
    selectedElement()?.scrollIntoView({ block: "nearest", inline: "nearest" });
  const resizing = new ResizeObserver(showSelected);
  onMount(() => resizing.observe(list));
  onCleanup(() => resizing.disconnect());

  createEffect(
    on(
      () => props.selected,
      () => {
        // Measuring waits for the frame, which lays the page out anyway.
        const frame = requestAnimationFrame(showSelected);
        onCleanup(() => cancelAnimationFrame(frame));
      },
    ),
  );

  const onKeyDown = (event: KeyboardEvent, tab: T): void => {
    const { tabs } = props;
    const index = tabs.indexOf(tab);
    const targets: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (event.altKey || (target === undefined && event.key !== "Delete")) return;
    event.preventDefault();
    if (target === undefined) props.onClose?.(tab);
    else props.onSelect(tabs.at(target) ?? tab);
    selectedElement()?.focus();
  };

  return (
    <div
      ref={list}
      class="tab-list"
      role="tablist"
      aria-label={props.label}
      on:wheel={{ passive: true, handleEvent: (event) => (list.scrollLeft += event.deltaY) }}
    >
      <For each={props.tabs}>
        {(tab) => (
          <button
            type="button"
            class="tab"
            role="tab"
            aria-selected={isSelected(tab)}
            aria-controls={props.panelId}
            tabIndex={isSelected(tab) ? 0 : -1}
            title={props.tooltip?.(tab)}
            onClick={() => props.onSelect(tab)}
            onAuxClick={(event) => event.button === 1 && props.onClose?.(tab)}
            onKeyDown={(event) => onKeyDown(event, tab)}
          >
            {props.children(tab)}
          </button>
        )}
      </For>
    </div>
  );
}
