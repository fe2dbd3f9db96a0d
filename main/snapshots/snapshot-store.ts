import { createHash } from "node:crypto";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import * as v from "valibot";
import writeFileAtomic from "write-file-atomic";
import { PictureSchema, type Snapshot } from "../../shared/live/snapshot";
import type { RepositoryKey } from "../../shared/repositories/repository";
import { UserError } from "../../shared/errors/user-error";
import { describeWriteFailure } from "../storage/json-store";

const VERSION = 1;

const StoredSchema = v.object({
  light: PictureSchema,
  dark: PictureSchema,
  takenAt: v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15)),
  commit: v.nullable(v.string()),
  attached: v.boolean(),
  fingerprint: v.string(),
});
const Current = v.object({ version: v.literal(VERSION), ...StoredSchema.entries });
const Newer = v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) });

export type StoredSnapshot = v.InferOutput<typeof StoredSchema>;

/** Ids and refs hold characters that a file name cannot. */
function fileNameFor(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 24);
}

async function readJson(file: string): Promise<unknown> {
  try {
    return JSON.parse(await fs.readFile(file, "utf8"));
  } catch {
    return null;
  }
}

/** One file a demo and ref, with both pictures in it, so that a snapshot is replaced whole. */
export class SnapshotStore {
  constructor(private readonly home: string) {}

  /** Null also for a file that is damaged or from a newer release. */
  async read(key: RepositoryKey, demoId: string, fingerprint: string): Promise<Snapshot | null> {
    const stored = v.safeParse(Current, await readJson(this.file(key, demoId)));
    if (!stored.success) return null;
    const { version, fingerprint: captured, ...snapshot } = stored.output;
    return { ...snapshot, sourceChanged: captured !== fingerprint };
  }

  async write(key: RepositoryKey, demoId: string, snapshot: StoredSnapshot): Promise<void> {
    const file = this.file(key, demoId);
    if (v.is(Newer, await readJson(file))) {
      throw new UserError(
        "newer-snapshot",
        "Its snapshot is from a newer release, and is left untouched. Update Demo Browser.",
      );
    }
    try {
      await fs.mkdir(path.dirname(file), { recursive: true });
      await writeFileAtomic(file, JSON.stringify({ version: VERSION, ...snapshot }));
    } catch (error) {
      throw new UserError("not-saved", describeWriteFailure(file, error));
    }
  }

  forget(id: string): Promise<void> {
    return fs.rm(this.folder(id), { recursive: true, force: true });
  }

  private folder(id: string): string {
    return path.join(this.home, "snapshots", fileNameFor(id));
  }

  private file({ id, ref }: RepositoryKey, demoId: string): string {
    return path.join(this.folder(id), `${fileNameFor(JSON.stringify([ref, demoId]))}.json`);
  }
}
