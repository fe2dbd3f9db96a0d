const IDLE_MILLISECONDS = 10_000;

let pending: ReturnType<typeof setTimeout> | undefined;

/**
 * Each demo leaves its objects and a page of DOM behind, and V8 may keep tens of megabytes of that
 * for good. This has them freed once the reader pauses. The desktop app exposes `gc`; in a browser
 * it does nothing.
 */
export function collectGarbageWhenIdle(): void {
  clearTimeout(pending);
  pending = setTimeout(
    () => void globalThis.gc?.({ type: "major", execution: "async", flavor: "last-resort" }),
    IDLE_MILLISECONDS,
  );
}
