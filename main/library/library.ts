import { compareText } from "../../shared/text/compare-text";
import { existsSync } from "node:fs";
import * as path from "node:path";
import * as v from "valibot";
import { UserError } from "../../shared/errors/user-error";
import type { LibraryEntry } from "../../shared/contract/views";
import { JsonStore } from "../storage/json-store";

const Titled = { id: v.string(), title: v.string() };
const EntrySchema = v.looseObject({
  id: v.string(),
  origin: v.variant("kind", [
    v.object({ kind: v.literal("folder"), path: v.string() }),
    v.object({ kind: v.literal("clone"), url: v.string() }),
  ]),
  ref: v.nullable(v.string()),
  name: v.string(),
  pinned: v.boolean(),
  openedAt: v.number(),
  fetchedAt: v.nullable(v.number()),
  bytes: v.nullable(v.number()),
  variables: v.record(v.string(), v.string()),
  encoding: v.optional(v.string()),
  groups: v.array(
    v.object({
      ...Titled,
      kind: v.picklist(["tabbed", "routes"]),
      demos: v.array(v.object(Titled)),
    }),
  ),
});
const LibrarySchema = v.looseObject({ entries: v.array(EntrySchema) });

export type StoredEntry = Omit<LibraryEntry, "missing" | "origin"> & {
  origin: NonNullable<LibraryEntry["origin"]>;
};

/** The repositories that the user has opened, with enough of each to fill the sidebar unread. */
export class Library {
  private readonly store: JsonStore<{ entries: StoredEntry[] }>;

  constructor(
    home: string,
    report: (message: string) => void,
    private readonly onChange: () => void,
  ) {
    const format = { version: 1, schema: LibrarySchema, empty: () => ({ entries: [] }) };
    this.store = new JsonStore<{ entries: StoredEntry[] }>(
      path.join(home, "library.json"),
      format,
      report,
    );
  }

  get entries(): readonly StoredEntry[] {
    return this.store.value.entries;
  }

  /** Pinned ones first, then by name, so that opening one does not move it. */
  list(): LibraryEntry[] {
    return this.entries
      .map((entry) => ({
        ...entry,
        missing: entry.origin.kind === "folder" && !existsSync(entry.origin.path),
      }))
      .toSorted(
        (a, b) =>
          Number(b.pinned) - Number(a.pinned) ||
          compareText(a.name.toLowerCase(), b.name.toLowerCase()),
      );
  }

  find(id: string): StoredEntry | undefined {
    return this.entries.find((entry) => entry.id === id);
  }

  require(id: string): StoredEntry {
    const entry = this.find(id);
    if (entry) return entry;
    throw new UserError(
      "not-in-library",
      "That repository is no longer in the library. Open it again.",
    );
  }

  /** Keeps what the user has set on an entry that is already there. */
  record(entry: Omit<StoredEntry, "pinned" | "variables" | "bytes">): void {
    if (this.find(entry.id)) this.change(entry.id, entry);
    else this.save([...this.entries, { pinned: false, variables: {}, bytes: null, ...entry }]);
  }

  change(id: string, change: Partial<StoredEntry>): void {
    this.save(this.entries.map((entry) => (entry.id === id ? { ...entry, ...change } : entry)));
  }

  remove(id: string): void {
    this.save(this.entries.filter((entry) => entry.id !== id));
  }

  flush(): Promise<void> {
    return this.store.flush();
  }

  private save(entries: StoredEntry[]): void {
    void this.store.set({ ...this.store.value, entries });
    this.onChange();
  }
}
