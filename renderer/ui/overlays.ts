import { createSignal, onCleanup } from "solid-js";

const [count, setCount] = createSignal(0);

/** True while a menu, a dialog or a drag is under way, which a native view must give way to. */
export const overlayOpen = (): boolean => count() > 0;

/** Counts the calling component as an overlay for as long as it lives. */
export function registerOverlay(): void {
  setCount((value) => value + 1);
  onCleanup(() => setCount((value) => value - 1));
}
