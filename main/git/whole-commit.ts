import * as fs from "node:fs/promises";
import * as path from "node:path";
import { GitFailure } from "./git-errors";
import { runGit } from "./run-git";

/** Whether one of the app's own repositories is undamaged. Several times quicker than `git fsck`. */
export async function holdsWholeCommit(gitDir: string, commit: string): Promise<boolean> {
  try {
    await runGit(["rev-list", "--objects", "--quiet", commit], { gitDir });
  } catch (error) {
    if (error instanceof GitFailure) return false;
    throw error;
  }
  const folder = path.join(gitDir, "objects", "pack");
  for (const name of await fs.readdir(folder).catch(() => [])) {
    if (!name.endsWith(".pack")) continue;
    if (!(await checksumHolds(path.join(folder, name), commit.length / 2).catch(() => false)))
      return false;
  }
  return true;
}

/** A pack ends with the hash of all that comes before it. */
async function checksumHolds(file: string, idBytes: number): Promise<boolean> {
  const pack = await fs.open(file);
  try {
    const end = (await pack.stat()).size - idBytes;
    const { buffer: expected } = await pack.read(Buffer.alloc(idBytes), 0, idBytes, end);
    // Not imported, since every command would then wait for it to load.
    const { createHash } = process.getBuiltinModule("node:crypto");
    const hash = createHash(idBytes === 32 ? "sha256" : "sha1");
    const chunks: AsyncIterable<Buffer> = pack.createReadStream({
      start: 0,
      end: end - 1,
      autoClose: false,
    });
    for await (const chunk of chunks) hash.update(chunk);
    return hash.digest().equals(expected);
  } finally {
    await pack.close();
  }
}
