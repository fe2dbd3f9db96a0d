import * as os from "node:os";
import * as path from "node:path";

/** Where settings, the library, clones and snapshots are kept, for the app and the command line. */
export function dataHome(): string {
  const { DEMO_BROWSER_HOME, APPDATA, XDG_DATA_HOME } = process.env;
  if (DEMO_BROWSER_HOME) return path.resolve(DEMO_BROWSER_HOME);
  switch (process.platform) {
    case "win32":
      return path.join(APPDATA || path.join(os.homedir(), "AppData", "Roaming"), "demo-browser");
    case "darwin":
      return path.join(os.homedir(), "Library", "Application Support", "demo-browser");
    default:
      return path.join(XDG_DATA_HOME || path.join(os.homedir(), ".local", "share"), "demo-browser");
  }
}
