import * as fs from "node:fs";
import * as nodePath from "node:path";
import { isSkippedFolder } from "../../shared/files/file-source";
import { LIMITS } from "../../shared/files/limits";
import { errorCode } from "../../shared/errors/error-code";

export interface TreeListener {
  /** `path` is relative to the root, with "/". It is empty where the system names nothing. */
  changed: (path: string) => void;
  failed: (error: unknown) => void;
}

export interface TreeWatcher {
  /** Changes are seen from then on. */
  ready: Promise<void>;
  close: () => void;
}

/** On Linux a recursive watch is emulated, with a watch on every file, build output included. */
export function watchTree(root: string, listener: TreeListener): TreeWatcher {
  return process.platform === "darwin" || process.platform === "win32"
    ? watchRecursively(root, listener)
    : new FolderWatches(root, listener);
}

function watchRecursively(root: string, { changed, failed }: TreeListener): TreeWatcher {
  let watcher: fs.FSWatcher | undefined;
  try {
    watcher = fs.watch(root, { recursive: true }, (_event, name) => {
      const path = (name ?? "").split(nodePath.sep).join("/");
      if (!isSkippedFolder(path)) changed(path);
    });
    watcher.on("error", failed);
  } catch (error) {
    if (!isGoneOrClosed(error)) failed(error);
  }
  return { ready: Promise.resolve(), close: () => watcher?.close() };
}

/** One watch for each folder that is not skipped. */
class FolderWatches implements TreeWatcher {
  readonly ready: Promise<void>;
  private readonly watchers = new Map<string, fs.FSWatcher>();
  private closed = false;

  constructor(
    private readonly root: string,
    private readonly listener: TreeListener,
  ) {
    this.ready = this.add("", false);
  }

  close(): void {
    this.closed = true;
    this.drop("");
  }

  /** Watches before it lists, so a file is either listed or reported. One folder a turn. */
  private async add(folder: string, isNew: boolean): Promise<void> {
    if (this.closed || this.watchers.has(folder)) return;
    if (folder.split("/").length > LIMITS.folderDepth) return;
    const place = nodePath.join(this.root, folder);
    try {
      const watcher = fs.watch(place, (event, name) => this.noticed(folder, event, name));
      this.watchers.set(folder, watcher.on("error", this.listener.failed));
      for (const entry of await fs.promises.readdir(place, { withFileTypes: true })) {
        const path = join(folder, entry.name);
        if (entry.isDirectory() && isSkippedFolder(path)) continue;
        if (isNew) this.listener.changed(path);
        if (entry.isDirectory()) await this.add(path, isNew);
      }
    } catch (error) {
      if (!isGoneOrClosed(error)) this.listener.failed(error);
    }
  }

  private noticed(folder: string, event: fs.WatchEventType, name: string | null): void {
    const path = join(folder, name ?? "");
    if (isSkippedFolder(path)) return;
    this.listener.changed(path);
    if (event !== "rename" || !name) return;
    // A watch follows its folder when that is moved, and dies when it is deleted and made again.
    if (this.watchers.has(path)) this.drop(path);
    fs.lstat(nodePath.join(this.root, path), (_error, stats: fs.Stats | undefined) => {
      if (stats?.isDirectory()) void this.add(path, true);
    });
  }

  private drop(folder: string): void {
    for (const [path, watcher] of this.watchers) {
      if (folder !== "" && path !== folder && !path.startsWith(`${folder}/`)) continue;
      watcher.close();
      this.watchers.delete(path);
    }
  }
}

function isGoneOrClosed(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR", "EACCES"].includes(errorCode(error) ?? "");
}

function join(folder: string, name: string): string {
  return folder && name ? `${folder}/${name}` : folder || name;
}
