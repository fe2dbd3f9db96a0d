import { BrowserWindow, nativeTheme, screen, type Rectangle } from "electron";
import { bundledPath } from "../bundled";
import { WINDOW_URL } from "./app-protocol";
import type { Appearance } from "./peek";
import { guardNavigation } from "./guards";

/** `--surface` of the design tokens, for the moment before the page has painted. */
const SURFACE = { light: "#ffffff", dark: "#16181d" };

export function createMainWindow({ theme, bounds, maximized }: Appearance): BrowserWindow {
  nativeTheme.themeSource = theme;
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
      // By default the cache lacks what runs after the first await, which is the whole first screen.
      v8CacheOptions: "bypassHeatCheckAndEagerCompile",
    },
  });
  guardNavigation(window.webContents);
  void window.loadURL(WINDOW_URL);
  if (maximized) window.maximize();
  if (process.platform === "linux") {
    window.webContents.once("did-finish-load", () => window.setIcon(bundledPath("icon.png")));
  }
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
