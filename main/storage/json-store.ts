import * as fs from "node:fs";
import * as path from "node:path";
import * as v from "valibot";
import writeFileAtomic from "write-file-atomic";

import { errorCode } from "../../shared/errors/error-code";

export interface StoreFormat<T> {
  version: number;
  /** Use loose objects, so that fields added by a later release survive a write. */
  schema: v.GenericSchema<unknown, T>;
  empty: () => T;
}

const Versioned = v.looseObject({ version: v.pipe(v.number(), v.integer(), v.minValue(1)) });

/**
 * One versioned JSON file, written atomically. Trouble never throws: it is reported,
 * and the value lives on in memory.
 */
export class JsonStore<T extends object> {
  private current: T;
  private writable = true;
  private failing = false;
  private writing: Promise<void> = Promise.resolve();

  constructor(
    private readonly file: string,
    private readonly format: StoreFormat<T>,
    private readonly report: (message: string) => void,
  ) {
    this.current = this.load() ?? format.empty();
  }

  get value(): T {
    return this.current;
  }

  /** Resolves to whether the value reached the disk. */
  async set(value: T): Promise<boolean> {
    this.current = value;
    if (!this.writable) return false;
    this.writing = this.writing.then(() => (this.current === value ? this.write() : undefined));
    await this.writing;
    return !this.failing;
  }

  flush(): Promise<void> {
    return this.writing;
  }

  private load(): T | null {
    let bytes: Uint8Array;
    try {
      bytes = fs.readFileSync(this.file);
    } catch (error) {
      const code = errorCode(error);
      if (code === "ENOENT" || code === "ENOTDIR") return null;
      return this.leaveUntouched(`cannot be read (${code}). Check its permissions`);
    }
    const stored = v.safeParse(Versioned, parseJson(bytes));
    if (stored.success && stored.output.version > this.format.version) {
      return this.leaveUntouched("is from a newer release. Update Demo Browser to use it");
    }
    const parsed = stored.success ? v.safeParse(this.format.schema, stored.output) : stored;
    return parsed.success ? parsed.output : this.setAside();
  }

  private leaveUntouched(reason: string): null {
    this.writable = false;
    this.report(`${this.file} ${reason}. It is left untouched, and changes are not saved.`);
    return null;
  }

  private setAside(): null {
    const aside = `${this.file}.damaged-${Date.now()}`;
    try {
      fs.renameSync(this.file, aside);
    } catch {
      return this.leaveUntouched("is damaged and cannot be moved. Repair or delete it");
    }
    this.report(`${this.file} was damaged. It is kept as ${aside}, and a new one is started.`);
    return null;
  }

  private async write(): Promise<void> {
    const text = JSON.stringify({ ...this.current, version: this.format.version }, null, 2);
    try {
      await fs.promises.mkdir(path.dirname(this.file), { recursive: true });
      await writeFileAtomic(this.file, `${text}\n`);
      this.failing = false;
    } catch (error) {
      if (!this.failing) this.report(describeWriteFailure(this.file, error));
      this.failing = true;
    }
  }
}

function parseJson(bytes: Uint8Array): unknown {
  // An editor may have saved it with a byte order mark, or as UTF-16.
  const decoder = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8");
  try {
    return JSON.parse(decoder.decode(bytes));
  } catch {
    return null;
  }
}

export function describeWriteFailure(file: string, error: unknown): string {
  const code = errorCode(error);
  return code === "ENOSPC" || code === "EDQUOT"
    ? `${file} was not saved: the disk is full. Free some space.`
    : `${file} was not saved (${code ?? String(error)}). Check that its folder exists and can be written to.`;
}
