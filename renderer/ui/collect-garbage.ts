const IDLE_MILLISECONDS = 10_000;

let pending: number | undefined;

/**
 * Each demo leaves a page of DOM behind, and V8 may keep tens of megabytes of that for good. This
 * has it freed once the reader pauses. The desktop app exposes `gc`; in a browser it does nothing.
 */
export function collectGarbageWhenIdle(): void {
  clearTimeout(pending);
  pending = window.setTimeout(
    () => void globalThis.gc?.({ type: "major", execution: "async", flavor: "last-resort" }),
    IDLE_MILLISECONDS,
  );
}
