import type { BrowserWindow } from "electron";
import { watchFrameMemory as watch } from "../frames/frame-memory";

export function watchFrameMemory(window: () => BrowserWindow | undefined): () => void {
  let look: (() => void) | undefined;
  return () => {
    const shown = window();
    if (shown) (look ??= watch(shown))();
  };
}
