import * as v from "valibot";
import type { Handlers } from "../../shared/contract/contract";
import type { ExportData } from "../../shared/export/export-data";
import { mergeNotes } from "../../shared/review/notes/merge";
import { edited, emptyReview, ReviewSchema, type Review } from "../../shared/review/notes/review";

const StoredReview = v.pipe(v.string(), v.parseJson(), ReviewSchema);

/** A comparison's calls. What the reader writes stays in the browser's storage, to outlast a reload. */
export function reviewHandlers({ review: exported, repositories }: ExportData): Partial<Handlers> {
  const base = repositories[1]?.view;
  if (!exported || !base) return {};
  const key = `demo-browser review 1 ${exported.subject.id} ${exported.subject.commit}`;
  /** Set while the browser refuses to store. */
  let unstored: Review | undefined;
  addEventListener("beforeunload", (event) => unstored && event.preventDefault());

  // Read anew each time, as the page may be open twice.
  const read = (): Review => {
    const stored = v.safeParse(StoredReview, storedText(key));
    const own = unstored ?? (stored.success ? stored.output : emptyReview());
    return mergeNotes(own, exported.notes).review;
  };
  return {
    "review.compare": () => base,
    "review.changes": () => exported.changeset,
    "review.read": read,
    "review.edit": ({ edit }) => {
      const review = edited(read(), edit);
      try {
        localStorage.setItem(key, JSON.stringify(review));
        unstored = undefined;
      } catch {
        unstored = review;
      }
    },
  };
}

function storedText(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}
