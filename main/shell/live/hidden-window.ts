import { BrowserWindow, type Session } from "electron";
import { livePreferences } from "./page-guards";

/** A window for a server's page that the user neither sees nor hears. */
export function hiddenWindow(
  session: Session,
  size: { width: number; height: number },
): BrowserWindow {
  const window = new BrowserWindow({
    ...size,
    show: false,
    webPreferences: { ...livePreferences(session), offscreen: true, disableDialogs: true },
  });
  window.webContents.setAudioMuted(true);
  return window;
}
