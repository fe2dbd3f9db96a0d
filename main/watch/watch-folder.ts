import * as fs from "node:fs";
import { errorCode } from "../files/error-code";
import { workTreeGitDir } from "../repositories/git-facts";
import { watchTree } from "./watch-tree";

const QUIET_MILLISECONDS = 60;
/** A program that never stops writing must not hold back a saved file. */
const LONGEST_WAIT_MILLISECONDS = 200;

/** Reported when the working tree moves to another branch, even if no file differs. */
export const HEAD_PATH = ".git/HEAD";

export interface FolderWatcher {
  ready: Promise<void>;
  close: () => Promise<void>;
}

/**
 * Reports files and folders that were changed, added or removed, relative to `root` and with "/".
 * A folder's path stands for all that is or was in it. `onTrouble` is called at most once.
 */
export function watchFolder(
  root: string,
  onChange: (paths: string[]) => void,
  onTrouble?: (message: string) => void,
): FolderWatcher {
  const pending = new Set<string>();
  let quiet: NodeJS.Timeout | undefined;
  let longest: NodeJS.Timeout | undefined;
  let closed = false;
  let troubled = false;

  function stopTimers(): void {
    clearTimeout(quiet);
    clearTimeout(longest);
    quiet = longest = undefined;
  }

  function flush(): void {
    stopTimers();
    const paths = [...pending].toSorted();
    pending.clear();
    onChange(paths);
  }

  function changed(path: string): void {
    if (closed) return;
    pending.add(path);
    quiet = quiet?.refresh() ?? setTimeout(flush, QUIET_MILLISECONDS);
    longest ??= setTimeout(flush, LONGEST_WAIT_MILLISECONDS);
  }

  function failed(error: unknown): void {
    if (!closed && !troubled) onTrouble?.(describeTrouble(root, error));
    troubled = true;
  }

  const tree = watchTree(root, { changed, failed });
  const head = watchHead(root, () => changed(HEAD_PATH), failed);
  return {
    ready: tree.ready,
    async close() {
      closed = true;
      stopTimers();
      head?.close();
      tree.close();
      await tree.ready;
    },
  };
}

function watchHead(
  root: string,
  moved: () => void,
  failed: (error: unknown) => void,
): fs.FSWatcher | null {
  const gitDir = workTreeGitDir(root);
  if (!gitDir) return null;
  try {
    return fs.watch(gitDir, (_event, name) => name === "HEAD" && moved()).on("error", failed);
  } catch (error) {
    failed(error);
    return null;
  }
}

function describeTrouble(root: string, error: unknown): string {
  const code = errorCode(error);
  return code === "ENOSPC" || code === "EMFILE"
    ? `Changes in ${root} may be missed: the system's limit on watched folders is reached. Raise it (fs.inotify.max_user_watches on Linux), or refresh by hand.`
    : `Changes in ${root} may be missed (${code ?? "unknown cause"}). Refresh by hand after saving.`;
}
