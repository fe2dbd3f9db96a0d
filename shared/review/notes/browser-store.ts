import * as v from "valibot";
import { isFullCommitId } from "../../address/ref-name";
import { hashOf } from "../changes/essence";
import { mergeReviews } from "./merge";
import type { Subject } from "./notes-file";
import { emptyReview, type Review } from "./review";
import { describeDamage, listOf, REVIEW_VERSION, storedReview } from "./stored-review";
import { isAbout, threadsOf, type Head } from "./threads";

const PREFIX = "demo-browser review";

/** The browser's local storage. Any use of it may throw. */
export interface Shelf {
  entries: () => [key: string, text: string][];
  set: (key: string, text: string) => void;
}

export interface Page {
  subject: Subject;
  head: Head;
  /** Without the query and the hash. */
  address: string;
}

const BookkeepingSchema = v.object({
  name: v.fallback(v.string(), ""),
  /** The refs that were reviewed, each at a hash of its page's address. */
  pages: v.optional(listOf(v.object({ address: v.string(), ref: v.nullable(v.string()) })), []),
  /** A hash of each other entry that was merged into this one, as it was then. */
  taken: v.optional(listOf(v.string()), []),
});

type Stored = Review & v.InferOutput<typeof BookkeepingSchema>;

/**
 * An exported page's notes in the browser: one entry for each repository, in which each note names
 * its branch. Version 1 had an entry for each base. Those are merged in, and left for the older pages.
 */
export class BrowserStore {
  private readonly key: string;
  private readonly address: string;
  /** Set while the browser refuses to store. */
  private unstored: Stored | undefined;

  constructor(
    private readonly shelf: Shelf,
    private readonly page: Page,
    private readonly report: (message: string) => void,
  ) {
    const { webUrl, id } = page.subject;
    this.key = `${PREFIX} ${REVIEW_VERSION} ${webUrl?.toLowerCase() ?? id}`;
    this.address = hashOf(page.address);
  }

  /** This review's part. It is read anew each time, as the page may be open twice. */
  read(): Review {
    const { notes, drafts, pages, ...rest } = this.load();
    const { head } = this.page;
    // A page of a bare commit has no branch to go by, so its address says which review it goes on with.
    const isEarlier = (ref: string | null): boolean =>
      isUnnamed(head.refName) &&
      isUnnamed(ref) &&
      pages.some((page) => page.ref === ref && page.address === this.address);
    // Version 1 kept no address. Its notes on a bare commit are offered until a page takes them.
    const isStray = (ref: string | null): boolean =>
      isUnnamed(ref) && !pages.some((page) => page.ref === ref);
    const shown = <T extends { ref: string | null }>(each: T, ref = each.ref): T[] => {
      if (isEarlier(ref)) return [{ ...each, ref: head.refName }];
      return isAbout({ ref }, head) || isStray(ref) ? [each] : [];
    };
    return {
      ...rest,
      notes: threadsOf(notes).flatMap(({ note, answers }) =>
        [note, ...answers].flatMap((each) => shown(each, note.ref)),
      ),
      drafts: drafts.flatMap((draft) => shown(draft)),
    };
  }

  /** False if the browser refuses. The change then lasts while the page is open. */
  change(apply: (review: Review) => Review): boolean {
    const before = this.load();
    const here = { address: this.address, ref: this.page.head.refName };
    const others = before.pages.filter(
      ({ address, ref }) => address !== here.address || ref !== here.ref,
    );
    const stored = { ...before, ...apply(before), pages: [...others, here] };
    try {
      const text = this.entries().get(this.key);
      if (text !== undefined && !parse(text, () => {}))
        this.shelf.set(`${PREFIX} damaged ${hashOf(text)}`, text);
      this.shelf.set(this.key, JSON.stringify({ ...stored, name: this.page.subject.name }));
      this.unstored = undefined;
    } catch {
      this.unstored = stored;
    }
    return !this.unstored;
  }

  private load(): Stored {
    const entries = this.entries();
    const own = this.parsed(entries.get(this.key));
    let stored = this.unstored ?? own ?? { ...emptyReview(), name: "", pages: [], taken: [] };
    if (this.unstored && own) stored = { ...stored, ...withoutRevivals(stored, own) };
    for (const [key, text] of entries) {
      if (!this.isForerunner(key, text) || stored.taken.includes(hashOf(text))) continue;
      const other = this.parsed(text);
      if (!other) continue;
      stored = {
        ...stored,
        ...mergeReviews(stored, other),
        pages: [...stored.pages, ...other.pages],
        taken: [...stored.taken, hashOf(text)],
      };
    }
    return stored;
  }

  /** An entry of version 1, or this page's own from before its folder moved or got a remote. */
  private isForerunner(key: string, text: string): boolean {
    const { id, name } = this.page.subject;
    if (key.startsWith(`${PREFIX} 1 ${id} `)) return true;
    if (key === this.key || !key.startsWith(`${PREFIX} ${REVIEW_VERSION} `)) return false;
    if (key === `${PREFIX} ${REVIEW_VERSION} ${id}`) return true;
    const other = text.includes(this.address) ? parse(text, () => {}) : undefined;
    return other?.name === name && other.pages.some(({ address }) => address === this.address);
  }

  private parsed(text: string | undefined): Stored | undefined {
    if (text === undefined) return undefined;
    const place = "this browser's storage";
    const stored = parse(text, (count) => this.report(describeDamage(count, place)));
    if (!stored) this.report(`Notes in ${place} are damaged, and cannot be shown. They are kept.`);
    return stored;
  }

  private entries(): Map<string, string> {
    try {
      return new Map(this.shelf.entries());
    } catch {
      return new Map();
    }
  }
}

function parse(text: string, onDamage: (count: number) => void): Stored | undefined {
  const read = v.safeParse(v.pipe(v.string(), v.parseJson(), storedReview(onDamage)), text);
  return read.success ? { ...read.output, ...v.parse(BookkeepingSchema, read.output) } : undefined;
}

/** Takes in another tab's notes, but no draft or tick that this one has dropped since. */
function withoutRevivals(unstored: Review, stored: Review): Review {
  return mergeReviews(unstored, { ...stored, drafts: [], ticks: [] });
}

function isUnnamed(ref: string | null): boolean {
  return ref === null || isFullCommitId(ref);
}
