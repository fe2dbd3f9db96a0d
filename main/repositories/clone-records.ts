import * as fs from "node:fs/promises";
import * as path from "node:path";
import * as v from "valibot";
import writeFileAtomic from "write-file-atomic";
import { isFullCommitId } from "../../shared/address/ref-name";
import { UserError } from "../../shared/errors/user-error";

const VERSION = 1;

const named = { name: v.string(), kind: v.picklist(["branch", "tag", "commit", "pull"]) };

/** `clone.json`: the remote, and its branches and tags when it was last asked. */
export const CloneSchema = v.object({ url: v.string(), refs: v.array(v.object(named)) });

/** `refs/HASH.json`: a ref that opens with no network. */
export const StoredRefSchema = v.object({
  ...named,
  commit: v.pipe(v.string(), v.check(isFullCommitId)),
  isDefault: v.boolean(),
  fetchedAt: v.number(),
});

/** `merge-bases/HASH.json`: where a commit parted from a named ref, while that ref was at `tip`. */
export const MergeBaseSchema = v.object({
  tip: v.string(),
  commit: v.pipe(v.string(), v.check(isFullCommitId)),
});

export type MergeBaseRecord = v.InferOutput<typeof MergeBaseSchema>;
export type CloneRecord = v.InferOutput<typeof CloneSchema>;
export type StoredRef = v.InferOutput<typeof StoredRefSchema>;

/** Null for a missing or damaged record: all that it held can be fetched again. */
export async function readRecord<T>(
  file: string,
  schema: v.GenericSchema<unknown, T>,
): Promise<T | null> {
  const json = await fs
    .readFile(file, "utf8")
    .then((text): unknown => JSON.parse(text))
    .catch(() => null);
  if (v.is(v.object({ version: v.number() }), json) && json.version > VERSION) {
    throw new UserError(
      "newer-format",
      `${file} is from a newer release, and is left untouched. Update Demo Browser to open this repository.`,
    );
  }
  const parsed = v.safeParse(schema, json);
  return parsed.success ? parsed.output : null;
}

export async function writeRecord(
  file: string,
  record: CloneRecord | StoredRef | MergeBaseRecord,
): Promise<void> {
  await fs.mkdir(path.dirname(file), { recursive: true });
  await writeFileAtomic(file, `${JSON.stringify({ version: VERSION, ...record }, null, 2)}\n`);
}
