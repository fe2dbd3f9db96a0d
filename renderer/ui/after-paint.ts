import { onCleanup } from "solid-js";

/** A hidden window paints nothing, so a timer stands in for the frame. */
export function afterPaint(work: () => void): void {
  let done = false;
  const once = (): void => {
    if (!done) work();
    done = true;
  };
  requestAnimationFrame(() => setTimeout(once));
  setTimeout(once, 250);
}

/** Like `afterPaint`, but dropped if the calling computation runs again or ends first. */
export function afterPaintIfCurrent(work: () => void): void {
  let current = true;
  onCleanup(() => (current = false));
  afterPaint(() => current && work());
}
