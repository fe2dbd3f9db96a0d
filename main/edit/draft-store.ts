import * as fs from "node:fs/promises";
import * as path from "node:path";
import * as v from "valibot";
import { remembered } from "../../shared/collections/remembered";
import {
  DRAFTS_VERSION,
  isInSlot,
  StoredDraftSchema,
  type DraftSlot,
  type StoredDraft,
} from "../../shared/edit/stored-drafts";
import { JsonStore } from "../storage/json-store";

const FORMAT = {
  version: DRAFTS_VERSION,
  schema: v.looseObject({ drafts: v.array(StoredDraftSchema) }),
  empty: () => ({ drafts: [] }),
};

/** The reader's edits: `drafts/ID.json` in the data folder, a file for each repository. */
export class DraftStore {
  private readonly stores = new Map<string, JsonStore<{ drafts: StoredDraft[] }>>();

  constructor(
    private readonly home: string,
    private readonly report: (message: string) => void,
  ) {}

  read(id: string): StoredDraft[] {
    return this.storeOf(id).value.drafts;
  }

  /** A write that fails is reported, and the draft lives on in memory. */
  async keep(id: string, slot: DraftSlot, draft: StoredDraft | null): Promise<void> {
    const store = this.storeOf(id);
    const others = store.value.drafts.filter((each) => !isInSlot(each, slot));
    await store.set({ ...store.value, drafts: draft ? [...others, draft] : others });
  }

  /** For a folder that has moved. The old file goes only if the new one has all that it had. */
  async move(from: string, to: string): Promise<void> {
    const [moving, there] = [this.read(from), this.read(to)];
    if (from === to || moving.length === 0) return;
    const free = moving.filter((draft) => !there.some((other) => isInSlot(other, draft)));
    const isWritten = await this.storeOf(to).set({ drafts: [...there, ...free] });
    if (!isWritten || free.length < moving.length) return;
    this.stores.delete(from);
    await fs.rm(this.fileOf(from), { force: true });
  }

  async flush(): Promise<void> {
    await Promise.all([...this.stores.values()].map((store) => store.flush()));
  }

  private storeOf(id: string): JsonStore<{ drafts: StoredDraft[] }> {
    return remembered(this.stores, id, () => new JsonStore(this.fileOf(id), FORMAT, this.report));
  }

  private fileOf(id: string): string {
    return path.join(this.home, "drafts", `${encodeURIComponent(id)}.json`);
  }
}
