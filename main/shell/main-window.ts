import { BrowserWindow, nativeTheme, screen, type Rectangle } from "electron";
import { bundledPath } from "../bundled";
import { WINDOW_URL } from "./app-protocol";
import type { Appearance } from "./peek";
import { guardNavigation } from "./guards";

/** `--surface` of the design tokens, for the moment before the page has painted. */
const SURFACE = { light: "#ffffff", dark: "#16181d" };

/** How long a window stays hidden for its first screen: after its page has loaded, and at all. */
const PATIENCE_MILLISECONDS = { loaded: 60, created: 1_000 };
const ICON_MILLISECONDS = 200;

export interface MainWindow {
  window: BrowserWindow;
  /** Shows the window. It does so by itself if this is not called soon. */
  reveal: () => void;
  revealed: Promise<void>;
}

/**
 * The window starts hidden. A visible page stands still until Chromium's graphics process has
 * started, while a hidden one uses that time to load its first screen.
 */
export function createMainWindow({ theme, bounds, maximized }: Appearance): MainWindow {
  nativeTheme.themeSource = theme;
  const window = new BrowserWindow({
    title: "Demo Browser",
    ...(bounds && isOnScreen(bounds) ? bounds : { width: 1360, height: 860 }),
    show: false,
    paintWhenInitiallyHidden: false,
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

  let reveal!: () => void;
  const revealed = new Promise<void>((resolve) => (reveal = resolve)).then(() =>
    show(window, maximized),
  );
  setTimeout(reveal, PATIENCE_MILLISECONDS.created);
  window.webContents.once("dom-ready", () => setTimeout(reveal, PATIENCE_MILLISECONDS.loaded));
  return { window, reveal, revealed };
}

function show(window: BrowserWindow, maximized: boolean): void {
  if (window.isDestroyed()) return;
  if (maximized) window.maximize();
  window.show();
  if (process.platform !== "linux") return;
  setTimeout(
    () => window.isDestroyed() || window.setIcon(bundledPath("icon.png")),
    ICON_MILLISECONDS,
  );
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
