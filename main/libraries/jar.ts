import { inflateRawSync } from "node:zlib";
import { fileMissing, fileTooLarge } from "../../shared/files/file-source";
import { LIMITS } from "../../shared/files/limits";
import { badArchive } from "./library-errors";

const UNPACKED_MEGABYTES = 500;
const OUTSIDE = /^[/\\]|^[a-z]:|(^|[/\\])\.\.([/\\]|$)/i;
const END_RECORD = Buffer.from("PK\x05\x06", "latin1");
const ENTRY_RECORD = 0x02014b50;

interface Entry {
  name: string;
  isStored: boolean;
  packedSize: number;
  size: number;
  /** Of its header in the jar. */
  start: number;
}

/** A jar in memory. An entry is unpacked when it is read, and never to the disk. */
export class Jar {
  readonly names: string[];
  private readonly entries: Map<string, Entry>;

  constructor(
    private readonly what: string,
    private readonly bytes: Buffer,
  ) {
    const entries = directoryOf(what, bytes);
    if (typeof entries === "number") throw badArchive(what, "is no zip file");
    const outside = entries.find(({ name }) => OUTSIDE.test(name));
    if (outside) throw badArchive(what, `has a file outside its folder (${outside.name})`);
    const size = entries.reduce((sum, entry) => sum + entry.size, 0);
    if (size > UNPACKED_MEGABYTES * 2 ** 20 || entries.length > LIMITS.fileCount) {
      const files = LIMITS.fileCount.toLocaleString("en");
      throw badArchive(what, `unpacks to over ${UNPACKED_MEGABYTES} MB or ${files} files`);
    }
    this.entries = new Map(entries.map((entry) => [entry.name, entry]));
    this.names = [...this.entries.keys()];
  }

  read(name: string): Uint8Array {
    const { bytes } = this;
    const entry = this.entries.get(name);
    if (!entry) throw fileMissing(name);
    if (Math.max(entry.size, entry.packedSize) > LIMITS.fileBytes) throw fileTooLarge(name);
    try {
      const { start, packedSize, size, isStored } = entry;
      const from = start + 30 + bytes.readUInt16LE(start + 26) + bytes.readUInt16LE(start + 28);
      const packed = bytes.subarray(from, from + packedSize);
      // A copy, as a message to another thread would take along all that lies behind a view.
      return new Uint8Array(
        isStored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 }),
      );
    } catch {
      throw badArchive(this.what, `is damaged at ${name}`);
    }
  }
}

/** The names in a jar, from its last bytes. A number says how many of those it takes. */
export function namesFromEnd(what: string, end: Buffer): string[] | number {
  const entries = directoryOf(what, end);
  return typeof entries === "number" ? entries : entries.map(({ name }) => name);
}

/**
 * Reads the directory at a zip file's end. fflate needs the whole file for that, and goes through
 * the directory again for each entry that it reads, which takes minutes for a large library.
 */
function directoryOf(what: string, end: Buffer): Entry[] | number {
  const record = end.lastIndexOf(END_RECORD);
  if (record < 0 || record + 22 > end.length) throw badArchive(what, "is no zip file");
  // A jar of over 65,535 files has two more records before the last.
  const isLong = record >= 20 && end.readUInt32LE(record - 20) === 0x07064b50;
  const last = record - (isLong ? 76 : 0);
  let at = last - end.readUInt32LE(record + 12);
  if (at < 0) return end.length - at;
  const entries: Entry[] = [];
  while (at < last) {
    if (at + 46 > last || end.readUInt32LE(at) !== ENTRY_RECORD)
      throw badArchive(what, "is no zip file");
    const nameEnd = at + 46 + end.readUInt16LE(at + 28);
    entries.push({
      name: end.toString("utf8", at + 46, nameEnd),
      isStored: end.readUInt16LE(at + 10) === 0,
      packedSize: end.readUInt32LE(at + 20),
      size: end.readUInt32LE(at + 24),
      start: end.readUInt32LE(at + 42),
    });
    at = nameEnd + end.readUInt16LE(at + 30) + end.readUInt16LE(at + 32);
  }
  return entries.filter(({ name }) => !name.endsWith("/"));
}
