import { createSignal } from "solid-js";
import { LOG_LINES, type CaptureProgress, type LiveState } from "../../shared/live/state";
import { call } from "../api";
import { isDesktop } from "../state/edition";
import { attempt } from "../state/notices";

const [liveState, setLiveState] = createSignal<LiveState>(null);
const [logLines, setLogLines] = createSignal<string[]>([]);
const [capture, setCapture] = createSignal<CaptureProgress | null>(null);
/** Counts up whenever a snapshot may have been stored. */
const [snapshotRevision, setSnapshotRevision] = createSignal(0);

export { capture, liveState, logLines, snapshotRevision };

export function isCapturing(): boolean {
  return (capture()?.current ?? null) !== null;
}

export function dismissCapture(): void {
  setCapture(null);
}

export function captureAll(): void {
  attempt(call("snapshot.captureAll", null));
}

export function stopServer(): void {
  attempt(call("live.stop", null));
}

async function catchUp(): Promise<void> {
  const current = await call("live.current", null);
  setLiveState(current.state);
  setLogLines(current.log);
  setCapture(current.capture);
}

// These listen for as long as the window lives, since a server outlives its pane.
window.demoBrowser.on("live.state", (state) => {
  setLiveState(state);
  if (!isCapturing()) dismissCapture();
});
window.demoBrowser.on("live.log", (lines) =>
  setLogLines((all) => (lines ? [...all, ...lines].slice(-LOG_LINES) : [])),
);
window.demoBrowser.on("snapshot.progress", (progress) => {
  setCapture(progress);
  setSnapshotRevision((revision) => revision + 1);
});

// Only a reloaded window can have missed a server, and to ask loads Live in the main process.
const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
if (isDesktop() && navigation?.type === "reload") attempt(catchUp());
