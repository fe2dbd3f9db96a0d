import { isAscii } from "node:buffer";
import * as fs from "node:fs";
import * as nodePath from "node:path";
import {
  fileMissing,
  fileOutside,
  fileTooLarge,
  isSkippedFolder,
  tooManyFiles,
  type FileSource,
} from "../../shared/files/file-source";
import { isJavaSource } from "../../shared/java/source-root";
import { LIMITS } from "../../shared/files/limits";
import { joinInside } from "../../shared/files/paths";
import { UserError } from "../../shared/errors/user-error";
import { errorCode } from "../../shared/errors/error-code";
import { fileUnreadable, notRegularFile, tooDeep } from "./file-errors";

// Without O_NONBLOCK, opening a named pipe would wait for ever.
const READING = fs.constants.O_RDONLY | fs.constants.O_NONBLOCK;
/** Holds a batch of sources, and spares asking for the size of each and making room for it. */
const scratch = Buffer.allocUnsafe(1024 * 1024);

/** Reads synchronously: it runs in the worker, where that is several times faster. */
export class FolderSource implements FileSource {
  private readonly root: string;
  /** Java files and poms that the listing saw to be no links. Their first read follows it at once. */
  private readonly justListed = new Set<string>();

  constructor(root: string) {
    try {
      this.root = fs.realpathSync.native(root);
    } catch (error) {
      const message = `There is no folder to read at ${root} (${errorCode(error)}). Check that it is still there.`;
      throw new UserError("folder-missing", message);
    }
  }

  async list(): Promise<readonly string[]> {
    const files: string[] = [];
    this.walk("", 0, files);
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

  /** The texts are slices of one large string, which the garbage collector never has to copy. */
  readAscii(paths: readonly string[]): Map<string, string> {
    const ranges: [path: string, from: number, to: number][] = [];
    let end = 0;
    for (const path of paths.filter((each) => this.justListed.has(each))) {
      const bytes = readInto(scratch.subarray(end), `${this.root}/${path}`);
      if (!bytes || !isAscii(bytes)) continue;
      this.justListed.delete(path);
      ranges.push([path, end, (end += bytes.length)]);
    }
    const all = scratch.toString("latin1", 0, end);
    return new Map(ranges.map(([path, from, to]) => [path, all.slice(from, to)]));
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

  /** Links are listed as files and never entered, as git does, so a loop cannot arise. */
  private walk(folder: string, depth: number, files: string[]): void {
    if (depth > LIMITS.folderDepth) throw tooDeep(folder);
    for (const entry of this.entries(folder, files)) {
      const path = folder === "" ? entry.name : `${folder}/${entry.name}`;
      if (entry.isDirectory()) {
        if (!isSkippedFolder(path)) this.walk(path, depth + 1, files);
      } else if (entry.name !== ".git") {
        if (files.push(path) > LIMITS.fileCount) throw tooManyFiles();
        if (entry.isFile() && (isJavaSource(path) || entry.name === "pom.xml"))
          this.justListed.add(path);
      }
    }
  }

  private entries(folder: string, files: string[]): fs.Dirent[] {
    try {
      return fs.readdirSync(`${this.root}/${folder}`, { withFileTypes: true });
    } catch (error) {
      if (folder === "") throw fileUnreadable(this.root, errorCode(error));
      // Listed as a file, so that whoever needs it gets the reason from read().
      files.push(folder);
      return [];
    }
  }
}

export function readFailure(path: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  const code = errorCode(error);
  if (code === "ENOENT" || code === "ENOTDIR") return fileMissing(path);
  return fileUnreadable(path, code);
}

export function readRegularFile(real: string, path: string): Uint8Array {
  const descriptor = fs.openSync(real, READING);
  try {
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) throw notRegularFile(path);
    if (stats.size > LIMITS.fileBytes) throw fileTooLarge(path);
    const bytes = Buffer.allocUnsafe(stats.size);
    const length = fs.readSync(descriptor, bytes, 0, stats.size, 0);
    return length === stats.size ? bytes : bytes.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Undefined for a file that does not fit, or cannot be read. */
function readInto(room: Buffer, real: string): Buffer | undefined {
  try {
    const descriptor = fs.openSync(real, READING);
    try {
      const length = fs.readSync(descriptor, room, 0, room.length, 0);
      return length < room.length ? room.subarray(0, length) : undefined;
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}
