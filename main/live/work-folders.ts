import { existsSync } from "node:fs";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import { toFailure } from "../../shared/errors/user-error";
import type { FileSourceSpec } from "../files/file-source-spec";
import { writeWorkFolder } from "../repositories/checkout";
import { discard } from "../repositories/scratch";
import { watchFolder } from "../watch/watch-folder";
import { Mirror } from "./mirror";

const TREE = "tree";

/** Where builds run, so that none writes to the user's own folder. */
export class WorkFolders {
  constructor(private readonly home: string) {}

  rootOf(id: string, source: FileSourceSpec): string {
    // Short, as Windows limits a path's length and node_modules is deep.
    return path.join(this.parent(id), source.kind === "folder" ? TREE : source.commit.slice(0, 12));
  }

  /** Lends the folder to a run. A working tree's copy follows it for as long as the run lasts. */
  async lend<T>(
    id: string,
    source: FileSourceSpec,
    { signal, log }: { signal: AbortSignal; log: (line: string) => void },
    run: (root: string) => Promise<T>,
  ): Promise<T> {
    const root = this.rootOf(id, source);
    if (source.kind === "commit") {
      if (!existsSync(root)) await this.replaceCommit(source, root, signal);
      return run(root);
    }
    const mirror = new Mirror(source.root, root, this.home);
    let updated = Promise.resolve();
    let queued = false;
    const follow = (): void => {
      if (queued) return;
      queued = true;
      updated = updated
        .then(() => ((queued = false), mirror.update(signal)))
        .catch((error: unknown) => log(toFailure(error).message));
    };
    // The watch begins first, so that an edit made during the first copy is not missed.
    const watcher = watchFolder(source.root, follow, log);
    try {
      const first = watcher.ready.then(() => mirror.update(signal));
      updated = first.catch(() => {});
      await first;
      return await run(root);
    } finally {
      await watcher.close();
      await updated;
    }
  }

  forget(id: string): Promise<void> {
    return discard(this.parent(id));
  }

  /** Only the last commit's folder is kept, so that its next run need not build again. */
  private async replaceCommit(
    source: FileSourceSpec & { kind: "commit" },
    root: string,
    signal: AbortSignal,
  ): Promise<void> {
    const parent = path.dirname(root);
    await fs.mkdir(parent, { recursive: true });
    for (const name of await fs.readdir(parent)) {
      if (!name.startsWith(TREE)) await discard(path.join(parent, name));
    }
    await writeWorkFolder(source, root, signal);
  }

  private parent(id: string): string {
    return path.join(this.home, "work", `r-${encodeURIComponent(id)}`);
  }
}
