import { app } from "electron";

/** What to tell the user before a repository's scripts run, or null while Chromium's sandbox is on. */
export function sandboxWarning(): string | null {
  // Electron turns ELECTRON_DISABLE_SANDBOX into this switch, too.
  if (!app.commandLine.hasSwitch("no-sandbox")) return null;
  return `Chromium's sandbox is off, so a script that exploits a flaw of the browser could reach your files. ${cause()}`;
}

function cause(): string {
  if (process.getuid?.() === 0) return "It cannot run as root: start the app as another user.";
  if (process.env.APPIMAGE) {
    return "This system does not allow it for an AppImage: install the deb package instead.";
  }
  return "Start the app without --no-sandbox to turn it on.";
}
