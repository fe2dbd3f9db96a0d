import { isSkippedFolder, type FileSource } from "../../shared/files/file-source";
import { LIMITS } from "../../shared/files/limits";
import { CommitTree, type PlacedEntry } from "./commit-tree";
import { notRegularFile } from "./file-errors";

/** Gives what FolderSource gives on a checkout of the commit. */
export class CommitSource implements FileSource {
  private readonly tree: CommitTree;
  /** Spares a listed file the walk from the root. */
  private readonly plainFiles = new Map<string, PlacedEntry>();

  constructor(gitDir: string, commit: string) {
    this.tree = new CommitTree(gitDir, commit);
  }

  async list(): Promise<readonly string[]> {
    const files = await this.tree.files(isSkippedFolder);
    for (const file of files) if (file.kind !== "link") this.plainFiles.set(file.path, file);
    return files.map((file) => file.path).toSorted();
  }

  async read(path: string): Promise<Uint8Array> {
    const entry = this.plainFiles.get(path) ?? (await this.tree.resolve(path));
    if (entry.kind === "folder" || entry.kind === "submodule") throw notRegularFile(path);
    return this.tree.bytes(entry, path, LIMITS.fileBytes);
  }

  close(): void {
    this.tree.close();
  }
}
