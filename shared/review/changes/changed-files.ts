import type { Side } from "./side";
import type { ChangedFile } from "./types";

/** Enough to keep git's pipe full, and few enough to hold in memory. */
const BATCH = 64;

/** Every file that differs between two sides, by path. Line ends and encodings are no difference. */
export async function changedFiles(base: Side, head: Side): Promise<Map<string, ChangedFile>> {
  const [before, after] = [base.repository.files, head.repository.files];
  const paths = [...new Set([...after.paths, ...before.paths])].sort();
  const statusOf = async (path: string): Promise<ChangedFile["status"] | undefined> => {
    if (!before.has(path)) return "added";
    if (!after.has(path)) return "removed";
    if (head.repository.java.text(path) === undefined) {
      const [old, now] = await Promise.all(
        [before, after].map((files) => files.bytes(path).catch(() => null)),
      );
      if (old && now && old.length === now.length && old.every((byte, at) => byte === now[at]))
        return undefined;
    }
    return (await base.content(path)) === (await head.content(path)) ? undefined : "changed";
  };
  const changed = new Map<string, ChangedFile>();
  for (let start = 0; start < paths.length; start += BATCH) {
    const batch = paths.slice(start, start + BATCH);
    for (const [index, status] of (await Promise.all(batch.map(statusOf))).entries()) {
      const path = batch[index] ?? "";
      if (status) changed.set(path, { path, status });
    }
  }
  return changed;
}
