import { existsSync } from "node:fs";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import type { FileSourceSpec } from "../files/file-source-spec";
import { writeWorkFolder } from "../repositories/checkout";
import { discard } from "../repositories/scratch";

/** Where builds run. A working tree is built in place; a commit gets a folder of the app's. */
export class WorkFolders {
  constructor(private readonly home: string) {}

  rootOf(id: string, source: FileSourceSpec): string {
    if (source.kind === "folder") return source.root;
    // Short, as Windows limits a path's length and node_modules is deep.
    return path.join(this.parent(id), source.commit.slice(0, 12));
  }

  /** The last commit's folder is kept, so that its next run need not build again. */
  async prepare(id: string, source: FileSourceSpec, signal: AbortSignal): Promise<void> {
    const root = this.rootOf(id, source);
    if (source.kind === "folder" || existsSync(root)) return;
    await this.forget(id);
    await fs.mkdir(this.parent(id), { recursive: true });
    await writeWorkFolder(source, root, signal);
  }

  forget(id: string): Promise<void> {
    return discard(this.parent(id));
  }

  private parent(id: string): string {
    return path.join(this.home, "work", `r-${encodeURIComponent(id)}`);
  }
}
