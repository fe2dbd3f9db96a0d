import { findDemo } from "../../../shared/catalog/find-demo";
import { UserError } from "../../../shared/errors/user-error";
import { anchorAt } from "../../../shared/review/notes/anchor";
import { revised, type Anchor, type Note } from "../../../shared/review/notes/note";
import type { Draft, SideLines } from "../../../shared/review/notes/review";
import { mention } from "../../state/notices";
import { savedLines } from "../../state/review/place-notes";
import type { Review } from "../../state/review/review";
import { randomId } from "../review-actions";

export async function saveNote(review: Review, draft: Draft): Promise<void> {
  const { editing, answering } = draft;
  const text = draft.text.trim();
  const note = editing
    ? revised(editing, { text }, Date.now())
    : await newNote(review, { ...draft, text });
  const putting = review.edit({ kind: "put", note });
  review.discardDraft(draft);
  if ((await putting) && !editing) mention(`Added the ${answering ? "answer" : "note"}.`);
}

async function newNote(review: Review, draft: Draft): Promise<Note> {
  const { answering, component, demoId, demoLabel, lines, text } = draft;
  const catalog = review.leading().repository()?.catalog;
  const demoRoute = (catalog && findDemo(catalog, demoId))?.demo.route ?? undefined;
  const author = await review.author();
  return {
    id: randomId(),
    demoId,
    demoLabel,
    ...(demoRoute !== undefined && { demoRoute }),
    ...(author !== "" && { author }),
    ...(answering && { answers: answering.answers ?? answering.id }),
    // An answer knows its lines too, in case the note is deleted while the answer is on its way.
    anchor: lines ? await anchorOf(review, lines) : (answering?.anchor ?? null),
    component: component ?? null,
    ref: answering ? answering.ref : draft.ref,
    text,
    resolved: false,
    imported: false,
    versions: [Date.now()],
  };
}

async function anchorOf({ sides }: Review, { side, path, ...range }: SideLines): Promise<Anchor> {
  const view = sides[side].repository();
  const saved = view ? await savedLines(view, path) : [];
  if (range.from <= range.to && range.to <= saved.length) return anchorAt(side, path, saved, range);
  throw new UserError("no-such-lines", `${path} has ${saved.length} lines. Choose some of those.`);
}
