import * as fs from "node:fs";
import * as nodePath from "node:path";
import { errorCode } from "../../shared/errors/error-code";
import { workTreeGitDir } from "../git/git-facts";
import { watchTree, type TreeWatcher } from "./watch-tree";

const QUIET_MILLISECONDS = 60;
/** A program that never stops writing must not hold back a saved file. */
const LONGEST_WAIT_MILLISECONDS = 200;

/** Reported when the working tree moves to another branch, even if no file differs. */
const HEAD_PATH = ".git/HEAD";
/** What editors and file managers write while nobody saves: swap, backup, lock and state files. */
const LITTER =
  /(^|\/)(\.idea(\/.*)?|\.DS_Store|4913|\.[^/]+\.sw[a-px]|\.?#[^/]+)$|(~|___jb_(tmp|old)___)$/;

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
    if (closed || LITTER.test(path)) return;
    pending.add(path);
    quiet = quiet?.refresh() ?? setTimeout(flush, QUIET_MILLISECONDS);
    longest ??= setTimeout(flush, LONGEST_WAIT_MILLISECONDS);
  }

  function failed(error: unknown): void {
    if (!closed && !troubled) onTrouble?.(describeTrouble(root, error));
    troubled = true;
  }

  const watchAll = (): [TreeWatcher, fs.FSWatcher | null] => [
    watchTree(root, { changed, failed }),
    watchEntry(workTreeGitDir(root), "HEAD", () => changed(HEAD_PATH)),
  ];
  let [tree, head] = watchAll();
  // A watch dies with its folder, as when that is deleted and cloned again.
  const place = watchEntry(nodePath.dirname(root), nodePath.basename(root), (event) => {
    if (event !== "rename") return;
    tree.close();
    head?.close();
    [tree, head] = watchAll();
    void tree.ready.then(() => changed(""));
  });
  return {
    ready: tree.ready,
    async close() {
      closed = true;
      stopTimers();
      place?.close();
      head?.close();
      tree.close();
      await tree.ready;
    },
  };
}

/** Watches the folder and not the entry, which a rename replaces. Saves are seen even if it fails. */
function watchEntry(
  folder: string | null,
  entry: string,
  listener: (event: fs.WatchEventType) => void,
): fs.FSWatcher | null {
  if (folder === null) return null;
  try {
    return fs
      .watch(folder, (event, name) => name === entry && listener(event))
      .on("error", () => {});
  } catch {
    return null;
  }
}

function describeTrouble(root: string, error: unknown): string {
  const code = errorCode(error);
  return code === "ENOSPC" || code === "EMFILE"
    ? `Changes in ${root} may be missed: the system's limit on watched folders is reached. Raise it (fs.inotify.max_user_watches on Linux), or refresh by hand.`
    : `Changes in ${root} may be missed (${code ?? "unknown cause"}). Refresh by hand after saving.`;
}
