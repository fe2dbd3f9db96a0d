import type { BrowserWindow } from "electron";
import type { Handlers } from "../../../shared/contract/contract";
import type { RepositoryView } from "../../../shared/contract/views";
import {
  comparePictures,
  verdictOf,
  type Comparison,
} from "../../../shared/review/pictures/compare-pictures";
import type { Look, Pose, Sitting } from "../../../shared/review/pictures/types";
import { frameName } from "../../../shared/scripts/frame-name";
import type { AppState } from "../../app/app-state";
import { readerHandlers, type ReaderCall } from "../../app/reader-handlers";
import type { Workspace } from "../../app/workspace";
import { createFrames } from "../frames/create-frames";
import { frameAddress } from "../frames/frame-address";
import type { Scripts } from "../scripts/create-scripts";
import { Studio } from "./studio";

export type AppStudio = Studio<ReaderCall | "preview.sandbox" | "scripts.offer" | "scripts.bundle">;

/** Its page can read a repository and run a preview, and nothing else. */
export function createStudio(
  state: AppState,
  workspace: Workspace,
  scripts: Pick<Scripts["handlers"], "scripts.offer" | "scripts.bundle">,
  reachLibraries: (sitting: Sitting<RepositoryView>) => Promise<unknown>,
  given?: { width: number; hosts: string[] },
): AppStudio {
  return new Studio(
    (window) => ({
      // Its own, so that it and the window do not cancel each other's requests.
      ...readerHandlers(state, workspace),
      "preview.sandbox": sandboxes(state, window, given?.hosts),
      "scripts.offer": scripts["scripts.offer"],
      "scripts.bundle": scripts["scripts.bundle"],
    }),
    reachLibraries,
    given?.width,
  );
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

export interface ComparedSides extends Pick<Look, "verdict" | "doubt"> {
  comparison: Comparison;
  /** Of the newer side. */
  pose: Pose;
}

export async function compareSides(
  studio: AppStudio,
  base: Sitting<RepositoryView>,
  head: Sitting<RepositoryView>,
): Promise<ComparedSides> {
  const [before, after] = [await studio.draw(base), await studio.draw(head)];
  let comparison = comparePictures(before.takes, after.takes);
  if (comparison.boxes.length > 0) {
    // A difference counts only where each side comes out the same a second time.
    const again = [await studio.draw(base), await studio.draw(head)] as const;
    comparison = comparePictures(
      [...again[0].takes, ...before.takes],
      [...again[1].takes, ...after.takes],
    );
  }
  return { comparison, pose: after.pose, ...verdictOf(comparison, [before.pose, after.pose]) };
}
