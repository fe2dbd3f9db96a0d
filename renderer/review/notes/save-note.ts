import { UserError } from "../../../shared/errors/user-error";
import { anchorAt } from "../../../shared/review/notes/anchor";
import { revised, type Anchor } from "../../../shared/review/notes/note";
import { mention } from "../../state/notices";
import { savedLines } from "../../state/review/place-notes";
import type { Draft, Review, SideLines } from "../../state/review/review";

export async function saveNote(
  review: Review,
  { editing, lines, component, ...draft }: Draft,
): Promise<void> {
  const text = draft.text.trim();
  if (editing) return review.edit({ kind: "put", note: revised(editing, { text }, Date.now()) });
  const demo = review.leading().selected()?.demo;
  const note = {
    id: randomId(),
    demoId: demo?.id ?? "",
    demoLabel: demo?.label ?? "The repository",
    anchor: lines ? await anchorOf(review, lines) : null,
    component: component ?? null,
    ref: review.sides.head.repository()?.refName ?? null,
    text,
    resolved: false,
    imported: false,
    versions: [Date.now()],
  };
  review.edit({ kind: "put", note });
  mention("Added the note.");
}

async function anchorOf({ sides }: Review, { side, path, ...range }: SideLines): Promise<Anchor> {
  const view = sides[side].repository();
  const saved = view ? await savedLines(view, path) : [];
  if (range.from <= range.to && range.to <= saved.length) return anchorAt(side, path, saved, range);
  throw new UserError("no-such-lines", `${path} has ${saved.length} lines. Choose some of those.`);
}

/** A page from a plain http host has no `crypto.randomUUID`. */
function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join(
    "-",
  );
}
