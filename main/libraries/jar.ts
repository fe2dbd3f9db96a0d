import { unzipSync, type UnzipFileInfo } from "fflate";
import { fileMissing, fileTooLarge } from "../../shared/files/file-source";
import { LIMITS } from "../../shared/files/limits";
import { badArchive } from "./library-errors";

const UNPACKED_MEGABYTES = 500;
const OUTSIDE = /^[/\\]|^[a-z]:|(^|[/\\])\.\.([/\\]|$)/i;
/** The signature of the record that ends a zip file, and says where its directory starts. */
const END_RECORD = Buffer.from("PK\x05\x06", "latin1");

/** A jar in memory. An entry is unpacked when it is read, and never to the disk. */
export class Jar {
  readonly names: string[];
  private readonly sizes: Map<string, number>;

  constructor(
    private readonly what: string,
    private readonly bytes: Uint8Array,
  ) {
    const entries = entriesOf(what, bytes);
    const outside = entries.find(({ name }) => OUTSIDE.test(name));
    if (outside) throw badArchive(what, `has a file outside its folder (${outside.name})`);
    const size = entries.reduce((sum, { originalSize }) => sum + originalSize, 0);
    if (size > UNPACKED_MEGABYTES * 2 ** 20 || entries.length > LIMITS.fileCount) {
      const files = LIMITS.fileCount.toLocaleString("en");
      throw badArchive(what, `unpacks to over ${UNPACKED_MEGABYTES} MB or ${files} files`);
    }
    this.sizes = new Map(entries.map(({ name, originalSize }) => [name, originalSize]));
    this.names = [...this.sizes.keys()];
  }

  read(name: string): Uint8Array {
    const size = this.sizes.get(name);
    if (size === undefined) throw fileMissing(name);
    if (size > LIMITS.fileBytes) throw fileTooLarge(name);
    try {
      const filter = (entry: UnzipFileInfo): boolean =>
        entry.name === name && entry.originalSize === size;
      return unzipSync(this.bytes, { filter })[name] ?? new Uint8Array();
    } catch {
      throw badArchive(this.what, `is damaged at ${name}`);
    }
  }
}

/** The names in a jar, from its last bytes. A number says how many of those it takes. */
export function namesFromEnd(what: string, end: Buffer): string[] | number {
  const record = end.lastIndexOf(END_RECORD);
  if (record < 0 || record + 22 > end.length) throw badArchive(what, "is no zip file");
  const [size, start] = [end.readUInt32LE(record + 12), end.readUInt32LE(record + 16)];
  if (size > record) return size + end.length - record;
  const skipped = Math.max(0, start + size - record);
  if (skipped > UNPACKED_MEGABYTES * 2 ** 20) throw badArchive(what, "is too large");
  // With zeros in place of its files, a zip file can still be listed.
  const whole = Buffer.alloc(skipped + end.length);
  end.copy(whole, skipped);
  return entriesOf(what, whole).map(({ name }) => name);
}

function entriesOf(what: string, bytes: Uint8Array): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  try {
    unzipSync(bytes, {
      filter: (entry) => {
        if (!entry.name.endsWith("/")) entries.push(entry);
        return false;
      },
    });
  } catch {
    throw badArchive(what, "is no zip file");
  }
  return entries;
}
