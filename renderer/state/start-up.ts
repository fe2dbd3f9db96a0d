import { createSignal, untrack } from "solid-js";
import { afterPaint, afterPaintIfCurrent } from "../ui/after-paint";

const [hasPaintedCode, setPaintedCode] = createSignal(false);

/** Turns true once: all that can wait at start-up waits for it. */
export { hasPaintedCode };

const DEMO_PATIENCE_MILLISECONDS = 1_000;
const [awaitsDemo, setAwaitsDemo] = createSignal(false);
let hasOpening = false;

/** Whether the demo that the reader left is still to come, and can be drawn with no player. */
export function expectsOpening(): boolean {
  return hasOpening && untrack(awaitsDemo);
}

/** Whether the worker may be given work that nobody waits for. */
export function hasSettled(): boolean {
  return hasPaintedCode() && !awaitsDemo();
}

/** The demo that the reader left needs no worker, and is drawn sooner if none starts meanwhile. */
export function letDemoGoFirst(withOpening: boolean): void {
  hasOpening = withOpening;
  setAwaitsDemo(true);
  setTimeout(() => setAwaitsDemo(false), DEMO_PATIENCE_MILLISECONDS);
}

/** A demo waits for its code to be painted, which for the one that the reader left has happened. */
export function afterCode(work: () => void): void {
  if (untrack(() => awaitsDemo() && hasPaintedCode())) work();
  else afterPaintIfCurrent(work);
}

const marked = new Set<string>();

/** The benchmarks read these marks. */
function markOnce(name: string): void {
  if (!marked.has(name)) afterPaint(() => performance.mark(name));
  marked.add(name);
}

export function noteDemoDrawn(): void {
  setAwaitsDemo(false);
  markOnce("first-demo");
}

export function notePlayerOpened(): void {
  markOnce("first-player");
}

export function noteCodeShown(): void {
  if (untrack(hasPaintedCode)) return;
  afterPaint(() => {
    performance.mark("first-code");
    setPaintedCode(true);
  });
}
