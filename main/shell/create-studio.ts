import { BrowserWindow } from "electron";
import type { Handlers } from "../../shared/contract/contract";
import type { RepositoryView } from "../../shared/contract/views";
import type { Sitting } from "../../shared/review/pictures/types";
import { frameName } from "../../shared/scripts/frame-name";
import type { AppState } from "../app/app-state";
import { readerHandlers, type ReaderCall } from "../app/reader-handlers";
import type { Workspace } from "../app/workspace";
import { bundledPath } from "../bundled";
import { WINDOW_URL } from "./app-protocol";
import { createFrames } from "./frames/create-frames";
import { frameAddress } from "./frames/frame-address";
import { guardNavigation } from "./guards";
import { serveCalls } from "./ipc";
import { Studio } from "./pictures/studio";

type ScriptCall = "scripts.offer" | "scripts.bundle";

/** Its page is guarded as the window's is, and can only read a repository and run a preview. */
export function createStudio(
  state: AppState,
  workspace: Workspace,
  scripts: Handlers<ScriptCall>,
  reachLibraries: (sitting: Sitting<RepositoryView>) => Promise<unknown>,
  given?: { width: number; hosts: string[] },
): Studio {
  const openWindow = async (): Promise<BrowserWindow> => {
    const window = new BrowserWindow({
      show: false,
      webPreferences: {
        preload: bundledPath("preload", "index.cjs"),
        contextIsolation: true,
        sandbox: true,
        nodeIntegration: false,
        spellcheck: false,
        offscreen: true,
        backgroundThrottling: false,
        disableDialogs: true,
      },
    });
    window.webContents.setAudioMuted(true);
    // Nobody watches it, and a demo that moves would keep a core busy.
    window.webContents.setFrameRate(20);
    guardNavigation(window.webContents);
    serveCalls<ReaderCall | ScriptCall | "preview.sandbox">(window, {
      // Its own, so that it and the window do not cancel each other's requests.
      ...readerHandlers(state, workspace),
      "preview.sandbox": sandboxes(state, window, given?.hosts),
      "scripts.offer": scripts["scripts.offer"],
      "scripts.bundle": scripts["scripts.bundle"],
    });
    await window.loadURL(`${WINDOW_URL}#studio`);
    return window;
  };
  return new Studio(openWindow, reachLibraries, given?.width);
}

/** With `hosts`, those take the place of the ones that the user has allowed in the app. */
function sandboxes(
  state: AppState,
  window: BrowserWindow,
  hosts: string[] | undefined,
): Handlers["preview.sandbox"] {
  const usual = createFrames(state, window).handlers["preview.sandbox"];
  return async (kind) => {
    const sandbox = await usual(kind);
    return hosts
      ? { address: { src: frameAddress({ name: frameName(kind), hosts }) }, hosts }
      : sandbox;
  };
}
