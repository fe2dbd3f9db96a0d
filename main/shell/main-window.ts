import { BrowserWindow, dialog, nativeTheme, screen, type Rectangle } from "electron";
import type { AppState } from "../app/app-state";
import { bundledPath } from "../bundled";
import { WINDOW_URL } from "./app-protocol";
import { guardNavigation } from "./guards";

/** `--surface` of the design tokens, for the moment before the page has painted. */
const SURFACE = { light: "#ffffff", dark: "#16181d" };
const HANG_GRACE_MILLISECONDS = 5_000;
const QUICK_CRASH_MILLISECONDS = 10_000;
const MOST_QUICK_CRASHES = 3;

export function createMainWindow(state: AppState): BrowserWindow {
  const { bounds, maximized } = state.window.value;
  const window = new BrowserWindow({
    title: "Demo Browser",
    ...(bounds && isOnScreen(bounds) ? bounds : { width: 1360, height: 860 }),
    minWidth: 420,
    minHeight: 360,
    backgroundColor: nativeTheme.shouldUseDarkColors ? SURFACE.dark : SURFACE.light,
    webPreferences: {
      preload: bundledPath("preload", "index.cjs"),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  guardNavigation(window.webContents);
  void window.loadURL(WINDOW_URL);
  if (maximized) window.maximize();
  if (process.platform === "linux") {
    window.webContents.once("did-finish-load", () => window.setIcon(bundledPath("icon.png")));
  }
  window.on("close", () => {
    void state.window.set({
      ...state.window.value,
      bounds: window.getNormalBounds(),
      maximized: window.isMaximized(),
    });
  });
  restartOnFailure(window, state);
  return window;
}

/** A window that was left on a display that has gone would open out of sight. */
function isOnScreen(bounds: Rectangle): boolean {
  const area = screen.getDisplayMatching(bounds).workArea;
  const overlaps = (start: number, size: number, areaStart: number, areaSize: number): boolean =>
    Math.min(start + size, areaStart + areaSize) - Math.max(start, areaStart) > 100;
  return (
    overlaps(bounds.x, bounds.width, area.x, area.width) &&
    overlaps(bounds.y, bounds.height, area.y, area.height)
  );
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
