import { unwrap } from "solid-js/store";
import { createResolver } from "../../../shared/address/source-url";
import type { RepositoryView } from "../../../shared/contract/views";
import { groupBy } from "../../../shared/collections/group-by";
import type { FileLines } from "../../../shared/places/highlight";
import { describeBase, shortRef } from "../../../shared/review/comparison";
import { plainLine } from "../../../shared/review/markdown";
import { notesMarkdown, type PlacedNote } from "../../../shared/review/notes/notes-markdown";
import { changesetMarkdown } from "../../../shared/review/summary";
import { placeAnchor } from "../../state/review/place-notes";
import type { Review } from "../../state/review/review";
import { settings } from "../../state/settings";

/** The changeset and the notes, to paste into a pull request. */
export async function reviewMarkdown({
  changeset,
  comparedWith,
  notes,
  sides,
}: Review): Promise<string> {
  const [base, changes] = [comparedWith(), changeset()];
  const views = { base: sides.base.repository(), head: sides.head.repository() };
  const pages = new Map<PlacedNote, string | null>();
  for (const placed of notes()) {
    const view = placed.note.anchor && views[placed.note.anchor.side];
    const lines = view && (await committedLines(view, placed));
    pages.set(placed, lines && pageOf(view, lines));
  }
  const summary =
    base && changes
      ? changesetMarkdown(changes, describeBase(base), ({ path, status }) =>
          pageOf(views[status === "removed" ? "base" : "head"], { path, ranges: [] }),
        )
      : [];
  const byRef = groupBy(pages.keys(), ({ note }) => note.ref);
  const written = [...byRef].flatMap(([ref, ofRef]) => [
    ref === null || ref === views.head?.refName
      ? "### Notes"
      : `### Notes on ${plainLine(shortRef(ref))}`,
    "",
    ...notesMarkdown(ofRef, (placed) => pages.get(placed) ?? null),
  ]);
  return `${[...summary, "", ...written].join("\n").trim()}\n`;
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
