import { app, type BrowserWindow } from "electron";
import { SCRIPTS_FRAME } from "./frame-address";

const MOST_MEGABYTES = 1536;
const LOOK_MILLISECONDS = 500;
/** A frame that has been asked for takes a moment to appear. */
const MOST_IDLE_LOOKS = 20;

/** A frame that shares the window's process is left alone: ending it would end the window. */
function scriptProcesses({ webContents: { mainFrame } }: BrowserWindow): number[] {
  return mainFrame.frames
    .filter(({ url }) => SCRIPTS_FRAME.test(url))
    .map(({ osProcessId }) => osProcessId)
    .filter((id) => id > 0 && id !== mainFrame.osProcessId);
}

/**
 * Chromium limits a frame's heap, but not its buffers. This ends the process of a frame that grows
 * too large, and its pane then offers to reload. Call the result when such a frame is made.
 */
export function watchFrameMemory(window: BrowserWindow): () => void {
  let timer: NodeJS.Timeout | undefined;
  let idleLooks = 0;
  const look = (): void => {
    const watched = window.isDestroyed() ? [] : scriptProcesses(window);
    idleLooks = watched.length > 0 ? 0 : idleLooks + 1;
    for (const { pid, memory } of watched.length > 0 ? app.getAppMetrics() : []) {
      if (watched.includes(pid) && memory.workingSetSize > MOST_MEGABYTES * 1024)
        process.kill(pid, "SIGKILL");
    }
  };
  const lookSoon = (): void => {
    timer = setTimeout(() => {
      try {
        look();
      } catch {
        // The frame or its process went away just now.
      }
      if (idleLooks < MOST_IDLE_LOOKS) lookSoon();
    }, LOOK_MILLISECONDS).unref();
  };
  return () => {
    idleLooks = 0;
    clearTimeout(timer);
    lookSoon();
  };
}
