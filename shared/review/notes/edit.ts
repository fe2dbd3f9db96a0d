import { mergeNote } from "./merge";
import { isSameTick, type Review, type ReviewEdit } from "./review";

const KEPT = { ticks: 5_000, bases: 50 };

export function edited(review: Review, edit: ReviewEdit): Review {
  const { notes, deleted, drafts, ticks, bases } = review;
  switch (edit.kind) {
    case "put":
      // Another tab or an import may have changed the note since this edit began.
      return mergeNote(review, edit.note, "own").review;
    case "delete": {
      const gone = notes.filter(({ id, answers }) => id === edit.id || answers === edit.id);
      return {
        ...review,
        notes: notes.filter((note) => !gone.includes(note)),
        deleted: [...deleted, ...gone.map(({ id, versions }) => ({ id, versions }))],
      };
    }
    case "draft":
      return {
        ...review,
        drafts: [...drafts.filter(({ id }) => id !== edit.draft.id), edit.draft],
      };
    case "discard":
      return { ...review, drafts: drafts.filter(({ id }) => id !== edit.id) };
    case "sign":
      return { ...review, author: edit.author };
    case "tick": {
      const others = ticks.filter((tick) => !isSameTick(tick, edit.tick));
      return { ...review, ticks: edit.seen ? [...others, edit.tick].slice(-KEPT.ticks) : others };
    }
    case "compared": {
      const others = bases.filter(({ ref }) => ref !== edit.ref);
      return {
        ...review,
        bases: [...others, { ref: edit.ref, base: edit.base }].slice(-KEPT.bases),
      };
    }
  }
}
