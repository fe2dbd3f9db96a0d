import * as v from "valibot";
import { Text } from "../../schemas/call";
import { BaseSchema } from "../comparison";
import { NoteSchema } from "./note";

/** A demo ticked as seen, in the state that the fingerprint stands for. */
const TickSchema = v.looseObject({ demoId: Text, fingerprint: Text });

/** All that a reviewer has done in one repository. */
export const ReviewSchema = v.looseObject({
  notes: v.array(NoteSchema),
  /** So that an import does not bring a deleted note back. */
  deleted: v.array(v.looseObject({ id: Text, versions: v.array(v.number()) })),
  ticks: v.array(TickSchema),
  /** What each ref was last compared with. */
  bases: v.array(v.looseObject({ ref: v.nullable(Text), base: BaseSchema })),
});

export const ReviewEditSchema = v.variant("kind", [
  v.object({ kind: v.literal("put"), note: NoteSchema }),
  v.object({ kind: v.literal("delete"), id: Text }),
  v.object({ kind: v.literal("tick"), tick: TickSchema, seen: v.boolean() }),
  v.object({ kind: v.literal("compared"), ref: v.nullable(Text), base: BaseSchema }),
]);

export type Review = v.InferOutput<typeof ReviewSchema>;
export type ReviewEdit = v.InferOutput<typeof ReviewEditSchema>;

const KEPT = { ticks: 5_000, bases: 50 };

export function emptyReview(): Review {
  return { notes: [], deleted: [], ticks: [], bases: [] };
}

export function edited(review: Review, edit: ReviewEdit): Review {
  const { notes, deleted, ticks, bases } = review;
  switch (edit.kind) {
    case "put": {
      const at = notes.findIndex(({ id }) => id === edit.note.id);
      return { ...review, notes: at < 0 ? [...notes, edit.note] : notes.with(at, edit.note) };
    }
    case "delete": {
      const gone = notes.filter(({ id }) => id === edit.id);
      return {
        ...review,
        notes: notes.filter(({ id }) => id !== edit.id),
        deleted: [...deleted, ...gone.map(({ id, versions }) => ({ id, versions }))],
      };
    }
    case "tick": {
      const others = ticks.filter(
        ({ demoId, fingerprint }) =>
          demoId !== edit.tick.demoId || fingerprint !== edit.tick.fingerprint,
      );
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
