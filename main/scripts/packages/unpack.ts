import * as fs from "node:fs";
import * as path from "node:path";
import { Parser, type ReadEntry } from "tar";
import { badArchive } from "./package-errors";

const MOST_MEGABYTES = 1024;
const MOST_FILES = 100_000;

/** No bundle needs these, and they are most of many a package. */
const UNUSED = /\.(map|d\.[cm]?ts)$/;

/** An entry's path below the archive's one top folder; null if it could lead anywhere else. */
function pathInside(entry: ReadEntry): string[] | null {
  const segments = entry.path.split(/[\\/]/);
  const leaves = segments[0] === "" || segments.some((name) => name === ".." || name.includes(":"));
  return leaves ? null : segments.slice(1);
}

export function unpack(what: string, archive: Buffer, folder: string): Promise<void> {
  return readArchive(what, archive, (inside, content) => {
    const file = path.join(folder, inside);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  });
}

/** Whether all that a folder holds is in the archive too. */
export async function holdsAllOf(what: string, archive: Buffer, folder: string): Promise<boolean> {
  const stored = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  const unmatched = new Set(
    stored.flatMap((entry) => (entry.isFile() ? path.join(entry.parentPath, entry.name) : [])),
  );
  await readArchive(what, archive, (inside, content) => {
    const file = path.join(folder, inside);
    if (unmatched.has(file) && content.equals(fs.readFileSync(file))) unmatched.delete(file);
  });
  return unmatched.size === 0;
}

/** Gives a package's plain files. Links and devices are left out, as npm does. */
function readArchive(
  what: string,
  archive: Buffer,
  onFile: (inside: string, content: Buffer) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let [files, bytes] = [0, 0];
    const parser = new Parser({ strict: true });
    const fail = (error: unknown): void => {
      reject(error);
      parser.abort(new Error("stopped"));
    };
    parser.on("entry", (entry: ReadEntry) => {
      const inside = pathInside(entry);
      bytes += entry.size;
      if (!inside) return fail(badArchive(what, "has a file that lies outside its own folder"));
      if (++files > MOST_FILES || bytes > MOST_MEGABYTES * 2 ** 20) {
        return fail(
          badArchive(what, `unpacks to over ${MOST_MEGABYTES} MB or ${MOST_FILES} files`),
        );
      }
      if (!/^(Old|Contiguous)?File$/.test(entry.type) || !inside[0] || UNUSED.test(entry.path)) {
        entry.resume();
        return;
      }
      const chunks: Buffer[] = [];
      entry.on("end", () => {
        try {
          onFile(path.join(...inside), Buffer.concat(chunks));
        } catch (error) {
          fail(error);
        }
      });
      entry.on("data", (chunk) => chunks.push(chunk));
    });
    parser.on("error", () => reject(badArchive(what, "is damaged")));
    parser.on("end", resolve);
    // In slices, so that no more than a slice's worth is inflated before the limits are checked.
    for (let at = 0; at < archive.length; at += 2 ** 16) {
      parser.write(archive.subarray(at, at + 2 ** 16));
    }
    parser.end();
  });
}
