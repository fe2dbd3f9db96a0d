import * as fs from "node:fs/promises";
import * as path from "node:path";
import { mergeReviews } from "../../shared/review/notes/merge";
import { emptyReview, type Review } from "../../shared/review/notes/review";
import {
  describeDamage,
  REVIEW_VERSION,
  storedReview,
} from "../../shared/review/notes/stored-review";
import { JsonStore } from "../storage/json-store";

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

  /** False if the write fails. That is reported, and the review lives on in memory. */
  write(id: string, review: Review): Promise<boolean> {
    return this.storeOf(id).set(review);
  }

  /** For a folder that has moved. The old file goes only once the new one is written. */
  async move(from: string, to: string): Promise<void> {
    if (from === to) return;
    if (await this.write(to, mergeReviews(this.read(to), this.read(from)))) await this.remove(from);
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
    const file = this.fileOf(id);
    const schema = storedReview((count) => this.report(describeDamage(count, file)));
    const format = { version: REVIEW_VERSION, schema, empty: emptyReview };
    const store = this.stores.get(id) ?? new JsonStore(file, format, this.report);
    this.stores.set(id, store);
    return store;
  }

  private fileOf(id: string): string {
    return path.join(this.home, "reviews", `${encodeURIComponent(id)}.json`);
  }
}
