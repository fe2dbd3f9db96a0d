import { createEffect, on, onCleanup, type Accessor } from "solid-js";

const STARTING_MILLISECONDS = 2000;

/**
 * A demo that starts again may focus a field or open a dialog, and would take the keys of a reader
 * who is still typing. Leaving with Tab or with the pointer is their own doing.
 */
export function keepFocus(
  editor: HTMLElement,
  restarts: Accessor<unknown>,
  focus: () => void,
): void {
  let isTyping = false;
  let startedAt = -Infinity;
  const ended = new AbortController();
  const options = { signal: ended.signal, capture: true };
  onCleanup(() => ended.abort());
  createEffect(on(restarts, () => (startedAt = performance.now()), { defer: true }));
  addEventListener(
    "keydown",
    ({ key, target }) => (isTyping = target === editor && key !== "Tab"),
    options,
  );
  for (const event of ["pointermove", "pointerout", "pointerdown"])
    addEventListener(event, () => (isTyping = false), options);
  const takeBack = (): void => {
    const isStarting = performance.now() - startedAt < STARTING_MILLISECONDS;
    if (isTyping && isStarting && document.activeElement instanceof HTMLIFrameElement) focus();
  };
  addEventListener("blur", () => setTimeout(takeBack), { signal: ended.signal });
}
