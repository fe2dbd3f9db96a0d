import * as fs from "node:fs";
import { errorCode } from "../../shared/errors/error-code";
import { isSkippedFolder, tooManyFiles } from "../../shared/files/file-source";
import { LIMITS } from "../../shared/files/limits";
import { fileUnreadable, tooDeep } from "./file-errors";
import { rulesAround, type IgnoreRules } from "./ignore-rules";

/** Where a demo could load an ignored file from. Elsewhere, an ignored folder is not even entered. */
const LOADABLE = /(?:^|\/)(?:src|frontend)(?:\/|$)/;
const MOST_IGNORED = 20_000;

/** One walk over a folder. Links are listed as files and never entered, as git does. */
export class FolderListing {
  readonly files: string[] = [];
  readonly ignored: string[] = [];
  /** The files that are no links. */
  readonly plain = new Set<string>();

  private constructor(
    private readonly root: string,
    private readonly included: readonly string[],
  ) {}

  /** `included` names files and folders that are listed although git ignores them. */
  static async of(root: string, included: readonly string[]): Promise<FolderListing> {
    const listing = new FolderListing(root, included);
    await listing.walk("", 0, await rulesAround(root));
    return listing;
  }

  /** `outer` is null inside a folder that is ignored. */
  private async walk(folder: string, depth: number, outer: IgnoreRules | null): Promise<void> {
    if (depth > LIMITS.folderDepth && outer) throw tooDeep(folder);
    if (depth > LIMITS.folderDepth) return;
    const entries = this.entries(folder, outer === null);
    const names = entries.map(({ name }) => name);
    const rules = outer && (await outer.enter(folder, names));
    for (const entry of entries) {
      const path = folder === "" ? entry.name : `${folder}/${entry.name}`;
      const isFolder = entry.isDirectory();
      if (isFolder ? isSkippedFolder(path) : entry.name === ".git") continue;
      const isIgnored = !rules || rules.ignores(path, isFolder);
      if (!isFolder) this.add(path, isIgnored, entry.isFile());
      else if (!isIgnored) await this.walk(path, depth + 1, rules);
      else if (this.isWanted(path)) await this.walk(path, depth + 1, null);
    }
  }

  private add(path: string, isIgnored: boolean, isPlain: boolean): void {
    if (!isIgnored || this.included.some((name) => isWithin(path, name))) {
      if (this.files.push(path) > LIMITS.fileCount) throw tooManyFiles();
      if (isPlain) this.plain.add(path);
    } else if (this.isWanted(path)) {
      this.ignored.push(path);
    }
  }

  private isWanted(ignoredPath: string): boolean {
    return (
      (LOADABLE.test(ignoredPath) && this.ignored.length < MOST_IGNORED) ||
      this.included.some((name) => isWithin(ignoredPath, name) || isWithin(name, ignoredPath))
    );
  }

  private entries(folder: string, isIgnored: boolean): fs.Dirent[] {
    try {
      return fs.readdirSync(`${this.root}/${folder}`, { withFileTypes: true });
    } catch (error) {
      if (folder === "") throw fileUnreadable(this.root, errorCode(error));
      // Listed as a file, so that whoever needs it gets the reason from read().
      this.add(folder, isIgnored, false);
      return [];
    }
  }
}

function isWithin(path: string, fileOrFolder: string): boolean {
  return `${path}/`.startsWith(`${fileOrFolder}/`);
}
