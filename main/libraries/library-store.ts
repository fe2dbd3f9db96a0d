import { createHash, randomUUID } from "node:crypto";
import * as fs from "node:fs";
import * as path from "node:path";
import type { Remote } from "../../shared/maven/settings";
import { storeFailure } from "./library-errors";

const HOUR = 60 * 60 * 1000;

export function libraryStoreFolder(home: string): string {
  return path.join(home, "packages", "maven", "v1");
}

/**
 * The files that came from one Maven repository, laid out as they are there. Each repository has
 * its own, so that a host which one build names cannot supply another build's Guava.
 */
export class LibraryStore {
  readonly folder: string;
  private readonly scratch: string;

  constructor(home: string, { url, login }: Remote) {
    const hash = createHash("sha256").update(url).digest("hex").slice(0, 12);
    const access = Object.keys(login).length > 0 ? "login" : "open";
    this.folder = path.join(libraryStoreFolder(home), `${access}-${hash}`);
    this.scratch = path.join(libraryStoreFolder(home), "scratch");
  }

  find(file: string): string | undefined {
    const stored = path.join(this.folder, file);
    return fs.existsSync(stored) ? stored : undefined;
  }

  /** Whether a file was stored within the last day, which is how often Maven asks again. */
  isFresh(file: string): boolean {
    return ageOf(path.join(this.folder, file)) < 24 * HOUR;
  }

  /** A file is either there whole, or not there. Also clears away what a killed process left. */
  add(file: string, content: Uint8Array | string): string {
    const [stored, partial] = [path.join(this.folder, file), path.join(this.scratch, randomUUID())];
    try {
      fs.mkdirSync(path.dirname(stored), { recursive: true });
      fs.mkdirSync(this.scratch, { recursive: true });
      for (const left of fs.readdirSync(this.scratch).map((it) => path.join(this.scratch, it))) {
        if (ageOf(left) > HOUR) fs.rmSync(left, { force: true });
      }
      fs.writeFileSync(partial, content);
      fs.renameSync(partial, stored);
      return stored;
    } catch (error) {
      throw storeFailure(this.folder, error);
    }
  }
}

function ageOf(file: string): number {
  return Date.now() - (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);
}
