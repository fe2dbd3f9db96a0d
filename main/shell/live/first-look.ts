import type { Session } from "electron";
import type { DemoInGroup } from "../../../shared/catalog/find-demo";
import { EMPTY_PAGE } from "../../../shared/live/page-protocol";
import { DemoPage } from "./demo-page";
import { hiddenWindow } from "./hidden-window";

/** Each wait lasts 20 seconds. Vite may take minutes over its first page on a slow computer. */
const MOST_WAITS = 9;

/**
 * Opens demos out of sight, since Vaadin answers any address with a sound page and fails only later,
 * in the browser. Resolves to null once a demo shows, and else to the first page's error.
 */
export async function firstLook(
  session: Session,
  base: string,
  demos: readonly DemoInGroup[],
  signal: AbortSignal,
): Promise<string | null> {
  if (signal.aborted || demos.length === 0) return null;
  const window = hiddenWindow(session, { width: 720, height: 600 });
  const close = (): void => {
    if (!window.isDestroyed()) window.destroy();
  };
  signal.addEventListener("abort", close);
  try {
    const page = new DemoPage(window.webContents, base, () => {});
    let firstError: string | null = null;
    let waits = 0;
    for (const demo of demos) {
      let error = await page.open(demo, true);
      while (error === EMPTY_PAGE && ++waits < MOST_WAITS) error = await page.settle();
      if (error === null) return null;
      firstError ??= error;
    }
    return firstError;
  } catch {
    // Such as a server that sends its visitors to a login elsewhere. The visible page will say so.
    return null;
  } finally {
    signal.removeEventListener("abort", close);
    close();
  }
}
