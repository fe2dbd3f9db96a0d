import { createHash } from "node:crypto";
import * as fs from "node:fs";
import * as nodePath from "node:path";
import {
  fileTooLarge,
  isSkippedFolder,
  tooManyFiles,
  type FileSource,
} from "../../shared/files/file-source";
import { LIMITS } from "../../shared/files/limits";
import { workTreeGitDir } from "../git/git-facts";
import { CommitTree, type PlacedEntry } from "./commit-tree";
import { notRegularFile } from "./file-errors";
import { behindPointer, pointerIn } from "./large-file";

const MOST_DIGESTED_BYTES = 256 * 1024 * 1024;

/** Gives what FolderSource gives on a checkout of the commit, with the submodules that are at hand. */
export class CommitSource implements FileSource {
  private readonly tree: CommitTree;
  /** Spares a listed file the walk from the root. */
  private readonly plainFiles = new Map<string, PlacedEntry>();
  private readonly submodules = new Map<string, CommitSource>();

  constructor(
    private readonly gitDir: string,
    commit: string,
    private readonly workTree: string | null = workTreeOf(gitDir),
  ) {
    this.tree = new CommitTree(gitDir, commit);
  }

  async list(): Promise<readonly string[]> {
    const paths: string[] = [];
    for (const entry of await this.tree.entries(isSkippedFolder)) {
      if (entry.kind === "submodule") {
        for (const path of await this.submoduleFiles(entry)) paths.push(`${entry.path}/${path}`);
        if (paths.length > LIMITS.fileCount) throw tooManyFiles();
      } else {
        if (entry.kind !== "link") this.plainFiles.set(entry.path, entry);
        paths.push(entry.path);
      }
    }
    return paths.toSorted();
  }

  async read(path: string): Promise<Uint8Array> {
    const inner = this.inSubmodule(path);
    if (inner) return inner.source.read(inner.path);
    const entry = await this.fileAt(path);
    const bytes = await this.tree.bytes(entry, path, LIMITS.fileBytes);
    const pointer = pointerIn(bytes);
    if (!pointer) return bytes;
    if (pointer.size > LIMITS.fileBytes) throw fileTooLarge(path);
    return behindPointer(pointer, this.gitDir, this.workTree && `${this.workTree}/${entry.path}`);
  }

  async digest(path: string): Promise<string> {
    const inner = this.inSubmodule(path);
    if (inner) return inner.source.digest(inner.path);
    const bytes = await this.tree.bytes(await this.fileAt(path), path, MOST_DIGESTED_BYTES);
    return pointerIn(bytes)?.id ?? createHash("sha256").update(bytes).digest("hex");
  }

  close(): void {
    this.tree.close();
    for (const submodule of this.submodules.values()) submodule.close();
  }

  private inSubmodule(path: string): { source: CommitSource; path: string } | undefined {
    for (const [folder, source] of this.submodules) {
      if (path.startsWith(`${folder}/`)) return { source, path: path.slice(folder.length + 1) };
    }
    return undefined;
  }

  private async fileAt(path: string): Promise<PlacedEntry> {
    const entry = this.plainFiles.get(path) ?? (await this.tree.resolve(path));
    if (entry.kind === "folder" || entry.kind === "submodule") throw notRegularFile(path);
    return entry;
  }

  /** None for a submodule that is not checked out, or that lacks the recorded commit. */
  private async submoduleFiles({ path, id }: PlacedEntry): Promise<readonly string[]> {
    const workTree = this.workTree && nodePath.join(this.workTree, path);
    const gitDir = workTree && workTreeGitDir(workTree);
    if (!gitDir) return [];
    const submodule = this.submodules.get(path) ?? new CommitSource(gitDir, id, workTree);
    this.submodules.set(path, submodule);
    return submodule.list().catch(() => []);
  }
}

/** A linked working tree's git folder names the `.git` file that leads to it. */
function workTreeOf(gitDir: string): string | null {
  const link = nodePath.join(gitDir, "gitdir");
  const isLinked = fs.statSync(link, { throwIfNoEntry: false })?.isFile();
  const dotGit = isLinked ? nodePath.resolve(gitDir, fs.readFileSync(link, "utf8").trim()) : gitDir;
  return nodePath.basename(dotGit) === ".git" ? nodePath.dirname(dotGit) : null;
}
