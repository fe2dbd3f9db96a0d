import * as fs from "node:fs/promises";
import * as path from "node:path";
import { UserError } from "../../shared/errors/user-error";
import { CommitTree, type PlacedEntry } from "../files/commit-tree";
import { errorCode } from "../../shared/errors/error-code";
import type { FileSourceSpec } from "../files/file-source-spec";
import { cancelled } from "../git/git-errors";
import { withScratch } from "./scratch";
import { writingTo } from "./store-errors";

/** A build may need a jar or a video that is far over the limit for reading. */
const MOST_FILE_BYTES = 1024 * 1024 * 1024;
const AT_ONCE = 16;
/** What Windows would take for a separator, a stream, a device, a parent or `.git`. */
const UNSAFE_ON_WINDOWS =
  /[\\:*?"<>|\p{Cc}]|[. ](\/|$)|(^|\/)(git~1|con|prn|aux|nul|com\d|lpt\d)(\.|\/|$)/iu;

/**
 * Writes a commit's files for Live mode. `target` is replaced, and appears whole or not at all.
 * Git checks nothing out, so no hook or filter runs. Links that leave the commit are left out.
 */
export async function writeWorkFolder(
  source: FileSourceSpec & { kind: "commit" },
  target: string,
  signal?: AbortSignal,
): Promise<void> {
  const tree = new CommitTree(source.gitDir, source.commit);
  const parent = path.dirname(target);
  try {
    await writingTo(parent, () =>
      withScratch(path.join(parent, ".incoming"), async (scratch) => {
        const folder = path.join(scratch, "new");
        await writeTree(tree, folder, signal);
        await fs.rename(target, path.join(scratch, "old")).catch(unless("ENOENT"));
        await fs.rename(folder, target);
      }),
    );
  } finally {
    tree.close();
  }
}

async function writeTree(tree: CommitTree, root: string, signal?: AbortSignal): Promise<void> {
  const entries = (await tree.entries(() => false)).filter(
    (entry) => entry.kind !== "submodule" && isWritable(entry),
  );
  // Folders first and links last: nothing can then be written through a link, in any letter case.
  for (const folder of new Set([".", ...entries.map((entry) => path.dirname(entry.path))])) {
    await fs.mkdir(path.join(root, folder), { recursive: true });
  }
  const files = entries.filter(({ kind }) => kind !== "link");
  for (let at = 0; at < files.length; at += AT_ONCE) {
    if (signal?.aborted) throw cancelled();
    const batch = files.slice(at, at + AT_ONCE).map((file) => writeFile(tree, root, file));
    await Promise.allSettled(batch);
    await Promise.all(batch);
  }
  for (const link of entries) if (link.kind === "link") await writeLink(tree, root, link);
}

function isWritable(entry: PlacedEntry): boolean {
  return process.platform !== "win32" || !UNSAFE_ON_WINDOWS.test(entry.path);
}

async function writeFile(tree: CommitTree, root: string, file: PlacedEntry): Promise<void> {
  const bytes = await tree.bytes(file, file.path, MOST_FILE_BYTES);
  const mode = file.kind === "executable" ? 0o755 : 0o644;
  await fs
    .writeFile(path.join(root, file.path), bytes, { mode, flag: "wx" })
    .catch(unless("EEXIST"));
}

async function writeLink(tree: CommitTree, root: string, link: PlacedEntry): Promise<void> {
  const target = await tree.resolve(link.path).catch((error: unknown) => {
    if (error instanceof UserError) return null;
    throw error;
  });
  if (!target || !isWritable(target)) return;
  const file = path.join(root, link.path);
  const real = path.join(root, target.path);
  const type = target.kind === "folder" ? "dir" : "file";
  await fs
    .symlink(path.relative(path.dirname(file), real) || ".", file, type)
    .catch(async (error: unknown) => {
      // Windows makes links only for privileged users.
      if (errorCode(error) === "EPERM") await fs.cp(real, file, { recursive: true });
      else unless("EEXIST")(error);
    });
}

/** EEXIST comes from names that differ only in case: the first one stays. */
function unless(code: string): (error: unknown) => void {
  return (error) => {
    if (errorCode(error) !== code) throw error;
  };
}
