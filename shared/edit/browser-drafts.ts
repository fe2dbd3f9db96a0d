import * as v from "valibot";
import { UserError } from "../errors/user-error";
import {
  DRAFTS_VERSION,
  StoredDraftSchema,
  type DraftSlot,
  type StoredDraft,
} from "./stored-drafts";

export interface KeyValues {
  entries: () => [key: string, text: string][];
  /** Null removes the key. */
  set: (key: string, text: string | null) => void;
}

const Entry = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ version: v.literal(DRAFTS_VERSION), draft: StoredDraftSchema }),
);

/** An export's drafts. Each has a key of its own, so that two tabs do not undo each other's work. */
export class BrowserDrafts {
  private readonly prefix: string;

  constructor(
    private readonly storage: KeyValues,
    address: string,
    repositoryId: string,
  ) {
    this.prefix = `demo-browser:draft:${JSON.stringify([address, repositoryId])}:`;
  }

  /** A browser that allows no storage has none. `keep` says so. */
  read(): StoredDraft[] {
    return this.entries().flatMap(([, text]) => {
      const entry = v.safeParse(Entry, text);
      return entry.success ? entry.output.draft : [];
    });
  }

  keep({ ref, linked, path }: DraftSlot, draft: StoredDraft | null): void {
    const key = this.prefix + JSON.stringify([ref, linked, path]);
    const [, earlier] = this.entries().find(([other]) => other === key) ?? [];
    if (earlier !== undefined && !v.safeParse(Entry, earlier).success)
      throw notKept("its storage has a draft of this file that this page cannot read");
    try {
      this.storage.set(key, draft && JSON.stringify({ version: DRAFTS_VERSION, draft }));
    } catch {
      throw notKept("its storage is full or turned off");
    }
  }

  private entries(): [key: string, text: string][] {
    try {
      return this.storage.entries().filter(([key]) => key.startsWith(this.prefix));
    } catch {
      return [];
    }
  }
}

function notKept(cause: string): UserError {
  return new UserError(
    "draft-not-kept",
    `The browser did not keep your edit, as ${cause}. Copy it as a patch or a link before you leave.`,
  );
}
