import { createHash } from "node:crypto";
import * as path from "node:path";
import { readRegularFile } from "./regular-file";

const POINTER =
  /^version https:\/\/git-lfs\.github\.com\/spec\/v1\n(?:.*\n)*?oid sha256:([0-9a-f]{64})\nsize (\d+)\n/;
const MOST_POINTER_BYTES = 1024;

/** What Git LFS commits in a file's place. */
export interface Pointer {
  bytes: Buffer;
  /** The file's SHA-256. */
  id: string;
  size: number;
}

export function pointerIn(bytes: Buffer): Pointer | undefined {
  const [, id, size] = (bytes.length <= MOST_POINTER_BYTES && POINTER.exec(bytes.toString())) || [];
  return id ? { bytes, id, size: Number(size) } : undefined;
}

/**
 * What a checkout has in place of a Git LFS pointer, if this computer has that. Nothing is fetched.
 * `checkedOut` is the file's place in the working tree.
 */
export function behindPointer(
  { bytes, id }: Pointer,
  gitDir: string,
  checkedOut: string | null,
): Uint8Array {
  const stored = path.join(gitDir, "lfs", "objects", id.slice(0, 2), id.slice(2, 4), id);
  for (const file of checkedOut ? [checkedOut, stored] : [stored]) {
    const found = readIfThere(file);
    // A checkout without LFS has the pointer itself.
    if (found && (bytes.equals(found) || createHash("sha256").update(found).digest("hex") === id))
      return found;
  }
  return bytes;
}

function readIfThere(file: string): Uint8Array | undefined {
  try {
    return readRegularFile(file, file);
  } catch {
    return undefined;
  }
}
