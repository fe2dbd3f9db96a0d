import { existsSync, type Stats } from "node:fs";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import * as v from "valibot";
import writeFileAtomic from "write-file-atomic";
import { tooManyFiles } from "../../shared/files/file-source";
import { LIMITS } from "../../shared/files/limits";
import { errorCode } from "../../shared/errors/error-code";
import { cancelled } from "../git/git-errors";
import { discard } from "../repositories/scratch";
import { writingTo } from "../repositories/store-errors";

/** For each file that was copied, how its original looked then. */
const RecordSchema = v.object({ version: v.literal(1), files: v.record(v.string(), v.string()) });

const NEVER_COPIED = /^(\.git|node_modules|\.demo-browser-.*\.xml)$/;
/** Vaadin writes these itself, with absolute paths, and an IDE's run would hand them to ours. */
const GENERATED = /(^|\/)(frontend\/generated|vite\.generated\.ts|webpack\.generated\.js)$/;

/**
 * A copy of a working tree, in which a build may write what it likes. Ignored files are copied too,
 * as they may hold local settings. What the build made stays, so that the next one is quick.
 */
export class Mirror {
  private readonly recordFile: string;

  /** `apart` is a folder to leave out: the app's data may lie inside the working tree. */
  constructor(
    private readonly original: string,
    private readonly copy: string,
    private readonly apart: string,
  ) {
    this.recordFile = `${copy}.json`;
  }

  /** Copies what has changed since the last time, and deletes what is gone. */
  update(signal: AbortSignal): Promise<void> {
    return writingTo(this.copy, async () => {
      const known = await this.readRecord();
      const present = new Map<string, Stats>();
      await this.list("", present, signal);
      const sound = new Set<string>();
      const clear = async (file: string): Promise<void> => {
        await this.ensureFolder(path.posix.dirname(file), sound);
        await discard(path.join(this.copy, file));
        sound.delete(file);
      };
      try {
        for (const file of [...known.keys()].filter((one) => !present.has(one))) {
          await clear(file);
          known.delete(file);
        }
        for (const [file, stats] of present) {
          if (signal.aborted) throw cancelled();
          const stamp = `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
          if (known.get(file) === stamp && existsSync(path.join(this.copy, file))) continue;
          known.set(file, "");
          await clear(file);
          if (await this.copyFile(file, stats)) known.set(file, stamp);
        }
      } finally {
        await fs.mkdir(this.copy, { recursive: true });
        const files = Object.fromEntries(known);
        await writeFileAtomic(this.recordFile, JSON.stringify({ version: 1, files }));
      }
    });
  }

  /** With no record, a deleted file cannot be told from the build's output, so the copy starts anew. */
  private async readRecord(): Promise<Map<string, string>> {
    try {
      const stored: unknown = JSON.parse(await fs.readFile(this.recordFile, "utf8"));
      return new Map(Object.entries(v.parse(RecordSchema, stored).files));
    } catch {
      await discard(this.copy);
      return new Map();
    }
  }

  private async list(
    folder: string,
    found: Map<string, Stats>,
    signal: AbortSignal,
  ): Promise<void> {
    if (signal.aborted) throw cancelled();
    const place = path.join(this.original, folder);
    const names = place === this.apart ? [] : await fs.readdir(place).catch((): string[] => []);
    const visits = names.map(async (name) => {
      const file = path.posix.join(folder, name);
      const isOutput = name === "target" && names.includes("pom.xml");
      if (isOutput || NEVER_COPIED.test(name) || GENERATED.test(file)) return;
      const stats = await fs.lstat(path.join(place, name)).catch(() => null);
      if (stats?.isDirectory()) await this.list(file, found, signal);
      else if (stats?.isFile() || stats?.isSymbolicLink()) found.set(file, stats);
      if (found.size > LIMITS.fileCount) throw tooManyFiles();
    });
    await Promise.all(visits);
  }

  /** A link in a folder's place would lead a write, or a deletion, out of the copy. */
  private async ensureFolder(folder: string, sound: Set<string>): Promise<void> {
    if (sound.has(folder)) return;
    if (folder !== ".") await this.ensureFolder(path.posix.dirname(folder), sound);
    const place = path.join(this.copy, folder);
    const stats = await fs.lstat(place).catch(() => null);
    if (stats && !stats.isDirectory()) await discard(place);
    await fs.mkdir(place, { recursive: true });
    sound.add(folder);
  }

  /** False for a file that has just gone or is closed to us. The build says so if it needs it. */
  private async copyFile(file: string, stats: Stats): Promise<boolean> {
    const [from, to] = [path.join(this.original, file), path.join(this.copy, file)];
    try {
      if (stats.isSymbolicLink()) await this.copyLink(from, to);
      else await fs.copyFile(from, to, fs.constants.COPYFILE_FICLONE);
      // Maven and Vite go by the time, which macOS and Windows keep in a copy.
      await fs.lutimes(to, new Date(), new Date());
      return true;
    } catch (error) {
      if (["ENOENT", "EACCES", "EBUSY"].includes(errorCode(error) ?? "")) return false;
      throw error;
    }
  }

  /** A link into the working tree leads into the copy, so that no build writes back through it. */
  private async copyLink(from: string, to: string): Promise<void> {
    const real = await fs.realpath(from).catch(() => null);
    if (real === null) return;
    const inside = path.relative(await fs.realpath(this.original), real);
    const leaves = inside.split(path.sep)[0] === ".." || path.isAbsolute(inside);
    const type = (await fs.stat(real)).isDirectory() ? "junction" : "file";
    await fs
      .symlink(leaves ? real : path.join(this.copy, inside), to, type)
      .catch(async (error: unknown) => {
        // Windows makes links to files only for privileged users.
        if (errorCode(error) !== "EPERM") throw error;
        await fs.copyFile(real, to);
      });
  }
}
