import { unwrap } from "solid-js/store";
import { createResolver } from "../../../shared/address/source-url";
import type { RepositoryView } from "../../../shared/contract/views";
import type { FileLines } from "../../../shared/places/highlight";
import { describeBase } from "../../../shared/review/comparison";
import { notesMarkdown, type PlacedNote } from "../../../shared/review/notes/notes-markdown";
import { changesetMarkdown } from "../../../shared/review/summary";
import { placeAnchor } from "../../state/review/place-notes";
import type { Review } from "../../state/review/review";
import { settings } from "../../state/settings";

/** The changeset and this review's notes, to paste into a pull request. */
export async function reviewMarkdown(review: Review): Promise<string> {
  const { changeset, comparedWith, freshNotes, otherFiles, sides } = review;
  const [base, changes] = [comparedWith(), changeset()];
  const summary =
    base && changes
      ? changesetMarkdown(
          changes,
          describeBase(base),
          ({ path, status }) =>
            pageOf(sides[status === "removed" ? "base" : "head"].repository(), {
              path,
              ranges: [],
            }),
          otherFiles(),
        )
      : [];
  const notes = await placedNotesMarkdown(review, await freshNotes());
  return `${[...summary, "", notes].join("\n").trim()}\n`;
}

export async function placedNotesMarkdown(
  { sides }: Review,
  notes: readonly PlacedNote[],
): Promise<string> {
  if (notes.length === 0) return "";
  const pages = new Map<PlacedNote, string | null>();
  for (const placed of notes) {
    const view = placed.note.anchor && sides[placed.note.anchor.side].repository();
    const lines = view && (await committedLines(view, placed));
    pages.set(placed, lines && pageOf(view, lines));
  }
  const items = notesMarkdown(notes, (placed) => pages.get(placed) ?? null);
  return ["### Notes", "", ...items].join("\n");
}

/** A link names a commit, in which a working tree's lines may stand elsewhere, or nowhere. */
async function committedLines(
  view: RepositoryView,
  { note, lines }: PlacedNote,
): Promise<FileLines | null> {
  if (view.webRef !== null || view.commit === null || !note.anchor) return lines;
  return placeAnchor({ ...view, key: { id: view.key.id, ref: view.commit } }, note.anchor);
}

function pageOf(view: RepositoryView | null, { path, ranges: [range] }: FileLines): string | null {
  if (!view?.webUrl || !view.commit) return null;
  const file = { webUrl: view.webUrl, ref: view.commit, path, line: range?.from };
  const page = createResolver(unwrap(settings.urlRewrites)).pageUrl(file);
  return range && range.to > range.from ? page.replace(/#L\d+$/, `$&-L${range.to}`) : page;
}
