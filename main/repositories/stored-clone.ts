import { existsSync } from "node:fs";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import { holdsWholeCommit } from "../git/whole-commit";
import {
  CloneSchema,
  MergeBaseSchema,
  readRecord,
  StoredRefSchema,
  writeRecord,
  type CloneRecord,
  type MergeBaseRecord,
  type StoredRef,
} from "./clone-records";
import { discard, untouchedForADay, withScratch } from "./scratch";
import { shortHash } from "./short-hash";
import { writingTo } from "./store-errors";

/**
 * One remote's files on disk. Each commit is a bare repository that never changes, and each write
 * is one rename. So no lock is needed, and a kill or a second process can break nothing.
 */
export class StoredClone {
  private readonly folder: string;
  private readonly incoming: string;

  constructor(home: string, identity: string) {
    this.folder = path.join(home, "clones", shortHash(identity));
    this.incoming = path.join(home, "clones", "incoming");
  }

  gitDir(commit: string): string {
    return path.join(this.folder, "commits", commit);
  }

  record(): Promise<CloneRecord | null> {
    return readRecord(path.join(this.folder, "clone.json"), CloneSchema);
  }

  /** The most recently fetched first. Of a remote's successive default branches, the last counts. */
  async refs(): Promise<StoredRef[]> {
    const files = (await this.entries("refs")).filter((file) => file.endsWith(".json"));
    const refs = await Promise.all(files.map((file) => readRecord(file, StoredRefSchema)));
    const whole = refs
      .filter((ref) => ref !== null)
      .filter((ref) => existsSync(path.join(this.gitDir(ref.commit), "HEAD")))
      .toSorted((a, b) => b.fetchedAt - a.fetchedAt);
    const defaultRef = whole.find(({ isDefault }) => isDefault);
    return whole.map((ref) => ({ ...ref, isDefault: ref === defaultRef }));
  }

  async holds(commit: string): Promise<boolean> {
    return existsSync(this.gitDir(commit)) && holdsWholeCommit(this.gitDir(commit), commit);
  }

  saveRecord(record: CloneRecord): Promise<void> {
    return writingTo(this.folder, () => writeRecord(path.join(this.folder, "clone.json"), record));
  }

  async saveRef(ref: StoredRef): Promise<void> {
    const earlier = (await this.refs()).find(({ name }) => name === ref.name);
    await writingTo(this.folder, async () => {
      // A window may still be showing the earlier commit: its day of grace starts now.
      const now = new Date();
      for (const { commit } of earlier ? [earlier, ref] : [ref]) {
        await fs.utimes(this.gitDir(commit), now, now);
      }
      await writeRecord(path.join(this.folder, "refs", `${shortHash(ref.name)}.json`), ref);
    });
    await this.dropUnusedCommits();
  }

  mergeBase(commit: string, refName: string): Promise<MergeBaseRecord | null> {
    return readRecord(this.mergeBaseFile(commit, refName), MergeBaseSchema);
  }

  saveMergeBase(commit: string, refName: string, record: MergeBaseRecord): Promise<void> {
    return writingTo(this.folder, () => writeRecord(this.mergeBaseFile(commit, refName), record));
  }

  /** Lends a path for a repository that is thrown away unless `keep` takes it. */
  withRepository<T>(work: (gitDir: string) => Promise<T>): Promise<T> {
    return writingTo(this.incoming, () =>
      withScratch(this.incoming, (scratch) => work(path.join(scratch, "git"))),
    );
  }

  async keep(gitDir: string, commit: string): Promise<void> {
    const target = this.gitDir(commit);
    await fs.mkdir(path.dirname(target), { recursive: true });
    try {
      await fs.rename(gitDir, target);
    } catch (error) {
      if (!existsSync(target)) throw error;
      // Either another process was quicker, or the copy that is there is damaged.
      if (await this.holds(commit)) return;
      await this.delete(target);
      await fs.rename(gitDir, target);
    }
  }

  async size(): Promise<number | null> {
    const names = await fs.readdir(this.folder, { recursive: true }).catch(() => null);
    if (!names) return null;
    const stats = await Promise.all(
      names.map((name) => fs.lstat(path.join(this.folder, name)).catch(() => null)),
    );
    return stats.reduce((sum, each) => sum + (each?.isFile() ? each.size : 0), 0);
  }

  async remove(): Promise<void> {
    if (!existsSync(this.folder)) return;
    await writingTo(this.folder, () =>
      // A full disk has no room even for a scratch folder, and removing is the way out of it.
      this.delete(this.folder).catch(() => fs.rm(this.folder, { recursive: true, force: true })),
    );
  }

  private mergeBaseFile(commit: string, refName: string): string {
    return path.join(this.folder, "merge-bases", `${shortHash(`${commit} ${refName}`)}.json`);
  }

  private async dropUnusedCommits(): Promise<void> {
    const used = new Set((await this.refs()).map(({ commit }) => this.gitDir(commit)));
    for (const gitDir of await this.entries("commits")) {
      if (used.has(gitDir) || !(await untouchedForADay(gitDir))) continue;
      await this.delete(gitDir).catch(() => discard(gitDir));
    }
  }

  /** Renamed away first, so that a kill leaves no half of it in place. */
  private delete(folder: string): Promise<void> {
    return withScratch(this.incoming, (scratch) => fs.rename(folder, path.join(scratch, "old")));
  }

  private async entries(subfolder: string): Promise<string[]> {
    const names = await fs.readdir(path.join(this.folder, subfolder)).catch(() => []);
    return names.map((name) => path.join(this.folder, subfolder, name));
  }
}
