import { createHash } from "node:crypto";
import * as fs from "node:fs";
import * as nodePath from "node:path";
import { fileOutside, type FileSource } from "../../shared/files/file-source";
import { isJavaSource } from "../../shared/java/source-root";
import { joinInside } from "../../shared/files/paths";
import { UserError } from "../../shared/errors/user-error";
import { errorCode } from "../../shared/errors/error-code";
import { FolderListing } from "./folder-listing";
import { readFailure, readRegularFile } from "./regular-file";

/** Reads synchronously: it runs in the worker, where that is several times faster. */
export class FolderSource implements FileSource {
  ignored: readonly string[] = [];
  private readonly root: string;
  /** Java files that the listing saw to be no links. Their first read follows it at once. */
  private justListed = new Set<string>();

  constructor(
    root: string,
    private readonly included: readonly string[] = [],
  ) {
    try {
      this.root = fs.realpathSync.native(root);
    } catch (error) {
      const message = `There is no folder to read at ${root} (${errorCode(error)}). Check that it is still there.`;
      throw new UserError("folder-missing", message);
    }
  }

  async list(): Promise<readonly string[]> {
    const { files, ignored, plain } = await FolderListing.of(this.root, this.included);
    this.ignored = ignored.toSorted();
    this.justListed = new Set([...plain].filter(isJavaSource));
    return files.toSorted();
  }

  async read(path: string): Promise<Uint8Array> {
    try {
      const real = this.justListed.delete(path) ? `${this.root}/${path}` : this.realPath(path);
      return readRegularFile(real, path);
    } catch (error) {
      throw readFailure(path, error);
    }
  }

  async digest(path: string): Promise<string> {
    const hash = createHash("sha256");
    for await (const part of fs.createReadStream(this.realPath(path))) hash.update(part as Buffer);
    return hash.digest("hex");
  }

  close(): void {}

  /** The file's place on disk, after links. Refuses one outside the repository's own files. */
  realPath(path: string): string {
    const inside = joinInside(path);
    if (inside === null) throw fileOutside(path);
    const real = fs.realpathSync.native(`${this.root}/${inside}`);
    const prefix = this.root.endsWith(nodePath.sep) ? this.root : this.root + nodePath.sep;
    // .git may hold credentials, in a remote's URL.
    if (!real.startsWith(prefix) || /(^|[\\/])\.git([\\/]|$)/i.test(real.slice(prefix.length))) {
      throw fileOutside(path);
    }
    return real;
  }
}
