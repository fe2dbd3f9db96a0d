import { webFrame } from "electron";

/** About twenty demos. What fewer leave behind is not worth emptying the caches for. */
const CALLS = 100;
const PAUSE_MILLISECONDS = 8_000;

let calls = 0;
let pause: ReturnType<typeof setTimeout> | undefined;

/**
 * Each demo leaves elements, layouts and shaped text behind, which Chromium keeps for as long as the
 * machine has memory to spare. This has them freed when the reader pauses. No page can call it.
 */
export function noteCall(): void {
  clearTimeout(pause);
  if (++calls < CALLS) return;
  pause = setTimeout(() => {
    calls = 0;
    webFrame.clearCache();
  }, PAUSE_MILLISECONDS);
}
