import { createSignal, untrack } from "solid-js";
import { afterPaint } from "../ui/after-paint";

const [hasPaintedCode, setPaintedCode] = createSignal(false);

/** Turns true once: all that can wait at start-up waits for it. */
export { hasPaintedCode };

export function noteCodeShown(): void {
  if (untrack(hasPaintedCode)) return;
  afterPaint(() => {
    performance.mark("first-code");
    setPaintedCode(true);
  });
}
