import * as fs from "node:fs/promises";
import * as path from "node:path";
import { mergeNotes } from "../../shared/review/notes/merge";
import { emptyReview, ReviewSchema, type Review } from "../../shared/review/notes/review";
import { JsonStore } from "../storage/json-store";

const FORMAT = { version: 1, schema: ReviewSchema, empty: emptyReview };

/** Notes and ticks: `reviews/ID.json` in the data folder, a file for each repository. */
export class ReviewStore {
  private readonly stores = new Map<string, JsonStore<Review>>();

  constructor(
    private readonly home: string,
    private readonly report: (message: string) => void,
  ) {}

  read(id: string): Review {
    return this.storeOf(id).value;
  }

  /** A write that fails is reported, and the review lives on in memory. */
  async write(id: string, review: Review): Promise<void> {
    await this.storeOf(id).set(review);
  }

  /** For a folder that has moved. The old file goes only once the new one is written. */
  async move(from: string, to: string): Promise<void> {
    const [moved, there] = [this.read(from), this.read(to)];
    const { review } = mergeNotes(moved, there.notes);
    if (from !== to && (await this.storeOf(to).set(review))) await this.remove(from);
  }

  async remove(id: string): Promise<void> {
    await this.stores.get(id)?.flush();
    this.stores.delete(id);
    await fs.rm(this.fileOf(id), { force: true });
  }

  async flush(): Promise<void> {
    await Promise.all([...this.stores.values()].map((store) => store.flush()));
  }

  private storeOf(id: string): JsonStore<Review> {
    const store = this.stores.get(id) ?? new JsonStore(this.fileOf(id), FORMAT, this.report);
    this.stores.set(id, store);
    return store;
  }

  private fileOf(id: string): string {
    return path.join(this.home, "reviews", `${encodeURIComponent(id)}.json`);
  }
}
