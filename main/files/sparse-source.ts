import * as fs from "node:fs";
import * as nodePath from "node:path";
import { isSkippedFolder, type FileSource } from "../../shared/files/file-source";
import { folderOf } from "../../shared/files/paths";
import { workTreeGitDir } from "../git/git-facts";
import { listLeftOut } from "../git/ls-files";
import { resolveCommit } from "../git/rev-parse";
import { CommitSource } from "./commit-source";
import type { FolderSource } from "./folder-source";

/** The git folder of a working tree that may be a sparse checkout. */
export function sparseGitDir(root: string): string | null {
  const gitDir = workTreeGitDir(root);
  return gitDir && fs.existsSync(nodePath.join(gitDir, "info", "sparse-checkout")) ? gitDir : null;
}

/** A sparse checkout as git sees it: a file that it leaves out is as in `HEAD`, and not deleted. */
export class SparseSource implements FileSource {
  private leftOut = new Set<string>();
  private head: CommitSource | undefined;

  constructor(
    private readonly folder: FolderSource,
    private readonly gitDir: string,
    private readonly root: string,
  ) {}

  get ignored(): readonly string[] {
    return this.folder.ignored;
  }

  async list(): Promise<readonly string[]> {
    const present = await this.folder.list();
    const commit = await resolveCommit(this.gitDir, "HEAD").catch(() => null);
    if (commit === null) return present;
    this.head ??= new CommitSource(this.gitDir, commit, this.root);
    const leftOut = await listLeftOut(this.gitDir, this.root);
    this.leftOut = new Set(leftOut.filter((path) => !isSkippedFolder(folderOf(path))));
    for (const path of present) this.leftOut.delete(path);
    return [...present, ...this.leftOut].toSorted();
  }

  read(path: string): Promise<Uint8Array> {
    return this.holding(path).read(path);
  }

  digest(path: string): Promise<string> {
    return this.holding(path).digest(path);
  }

  close(): void {
    this.head?.close();
  }

  private holding(path: string): CommitSource | FolderSource {
    return (this.leftOut.has(path) && this.head) || this.folder;
  }
}
