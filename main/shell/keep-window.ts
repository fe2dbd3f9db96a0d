import { dialog, type BrowserWindow } from "electron";
import type { AppState } from "../app/app-state";

const HANG_GRACE_MILLISECONDS = 5_000;
const QUICK_CRASH_MILLISECONDS = 10_000;
const MOST_QUICK_CRASHES = 3;

/** Remembers where the window was, and brings its page back after a crash or a hang. */
export function keepWindow(window: BrowserWindow, revealed: Promise<void>, state: AppState): void {
  const remember = (): void =>
    void state.window.set({
      ...state.window.value,
      bounds: window.getNormalBounds(),
      maximized: window.isMaximized(),
    });
  // A window is maximized only as it is shown.
  void revealed.then(() => window.on("close", remember));
  restartOnFailure(window, state);
}

/** A reloaded page asks for the reader's place, as it does at start. */
function restartOnFailure(window: BrowserWindow, state: AppState): void {
  const { webContents } = window;
  let hang: NodeJS.Timeout | undefined;
  let crashes: number[] = [];
  window.on("unresponsive", () => {
    clearTimeout(hang);
    hang = setTimeout(() => webContents.forcefullyCrashRenderer(), HANG_GRACE_MILLISECONDS);
  });
  window.on("responsive", () => clearTimeout(hang));
  window.on("closed", () => clearTimeout(hang));
  webContents.on("render-process-gone", (_event, { reason }) => {
    clearTimeout(hang);
    if (reason === "clean-exit") return;
    crashes = [
      ...crashes.filter((time) => Date.now() - time < QUICK_CRASH_MILLISECONDS),
      Date.now(),
    ];
    if (crashes.length > MOST_QUICK_CRASHES) {
      dialog.showErrorBox(
        "Demo Browser cannot show its window",
        `The page keeps stopping (${reason}). Start the app again.`,
      );
      window.close();
      return;
    }
    // The place itself may be what brings the page down.
    if (crashes.length > 1) void state.window.set({ ...state.window.value, place: null });
    setImmediate(() => window.isDestroyed() || webContents.reload());
  });
}
