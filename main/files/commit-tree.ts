import { isFullCommitId } from "../../shared/address/ref-name";
import {
  fileMissing,
  fileOutside,
  fileTooLarge,
  tooManyFiles,
} from "../../shared/files/file-source";
import { LIMITS } from "../../shared/files/limits";
import { joinInside } from "../../shared/files/paths";
import { CommitObjects } from "../git/commit-objects";
import { parseTree, type Tree, type TreeEntry } from "../git/parse-tree";
import { fileUnreadable, objectAbsent, tooDeep } from "./file-errors";

const MOST_LINKS = 40;
const MOST_LINK_BYTES = 4096;
const MOST_TREE_BYTES = 64 * 1024 * 1024;

export interface PlacedEntry extends TreeEntry {
  path: string;
}

/** A commit seen as a file system. */
export class CommitTree {
  private readonly objects: CommitObjects;
  private readonly root: PlacedEntry;
  private readonly idBytes: number;
  private readonly trees = new Map<string, Promise<Tree>>();

  constructor(gitDir: string, commit: string) {
    if (!isFullCommitId(commit)) throw new Error("Not a full commit id.");
    this.objects = new CommitObjects(gitDir, commit);
    this.root = { kind: "folder", id: `${commit}^{tree}`, path: "" };
    this.idBytes = commit.length / 2;
  }

  /** Every file, link and submodule. Goes a level at a time, so that a level is one exchange with git. */
  async entries(isSkipped: (folder: string) => boolean): Promise<PlacedEntry[]> {
    const files: PlacedEntry[] = [];
    let folderCount = 0;
    for (let level = [this.root], depth = 0; level[0]; depth++) {
      if (depth > LIMITS.folderDepth) throw tooDeep(level[0].path);
      const trees = await Promise.all(
        level.map(async (folder) => ({ folder, tree: await this.tree(folder) })),
      );
      level = [];
      for (const { folder, tree } of trees) {
        for (const [name, entry] of tree) {
          const placed = place(folder, name, entry);
          if (entry.kind === "folder") {
            if (isSkipped(placed.path)) continue;
            level.push(placed);
            // A few trees that name each other many times can describe billions of folders.
            if (++folderCount > LIMITS.fileCount) throw tooManyFiles();
          } else if (files.push(placed) > LIMITS.fileCount) {
            throw tooManyFiles();
          }
        }
      }
    }
    return files;
  }

  /** Follows links as `realpath` does, but never out of the commit. */
  async resolve(path: string): Promise<PlacedEntry> {
    const inside = joinInside(path);
    if (inside === null) throw fileOutside(path);
    const names = inside.split("/");
    const parents: PlacedEntry[] = [];
    let current = this.root;
    let links = 0;
    for (let name = names.shift(); name !== undefined; name = names.shift()) {
      if (current.kind !== "folder") throw fileMissing(path);
      if (name === "" || name === ".") continue;
      if (name === "..") {
        const parent = parents.pop();
        if (!parent) throw fileOutside(path);
        current = parent;
        continue;
      }
      if (name.toLowerCase() === ".git") throw fileOutside(path);
      const entry = (await this.tree(current)).get(name);
      if (!entry) throw fileMissing(path);
      if (entry.kind === "link") {
        if (++links > MOST_LINKS) throw fileUnreadable(path, "ELOOP");
        const target = (await this.bytes(entry, path, MOST_LINK_BYTES)).toString();
        if (/^([\\/]|[a-z]:[\\/])/i.test(target)) throw fileOutside(path);
        names.unshift(...target.split("/"));
      } else {
        parents.push(current);
        current = place(current, name, entry);
      }
    }
    return current;
  }

  /** `path` is the name to use in an error. */
  async bytes(entry: TreeEntry, path: string, mostBytes: number): Promise<Buffer> {
    const result = await this.objects.read(entry.id, mostBytes);
    if (result === "missing") throw objectAbsent(path);
    if (result === "too-large") throw fileTooLarge(path);
    return result;
  }

  close(): void {
    this.objects.close();
  }

  private tree(folder: PlacedEntry): Promise<Tree> {
    let tree = this.trees.get(folder.id);
    if (!tree) {
      tree = this.bytes(folder, folder.path || "The commit", MOST_TREE_BYTES).then((bytes) =>
        parseTree(bytes, this.idBytes),
      );
      this.trees.set(folder.id, tree);
    }
    return tree;
  }
}

function place(folder: PlacedEntry, name: string, { kind, id }: TreeEntry): PlacedEntry {
  return { kind, id, path: folder.path === "" ? name : `${folder.path}/${name}` };
}
