import * as v from "valibot";
import { Text } from "../../schemas/call";
import { counted } from "../../text/counted";
import { hashOf } from "../changes/essence";
import { NoteSchema, type Note } from "./note";
import { DeletedSchema, DraftSchema, TickSchema, UsedBaseSchema, type Review } from "./review";

/** Version 1 lacks drafts, authors and answers, and reads as it is. */
export const REVIEW_VERSION = 2;

/** A list of which each entry stands or falls alone. */
export function listOf<T>(entry: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T[]> {
  return v.pipe(
    v.fallback(v.array(v.unknown()), []),
    v.transform((entries) => entries.filter((each): each is T => v.is(entry, each))),
  );
}

/** Reads a stored review. `onDamage` hears how many notes were not as they should be. */
export function storedReview(onDamage: (count: number) => void): v.GenericSchema<unknown, Review> {
  return v.pipe(
    v.looseObject({
      notes: v.array(v.unknown()),
      deleted: v.optional(listOf(DeletedSchema), []),
      drafts: v.optional(listOf(DraftSchema), []),
      ticks: v.optional(listOf(TickSchema), []),
      bases: v.optional(listOf(UsedBaseSchema), []),
      author: v.fallback(v.optional(Text), undefined),
      adopted: v.optional(listOf(Text)),
      damaged: v.optional(listOf(v.unknown()), []),
    }),
    v.transform((review) => {
      const broken = review.notes.filter((entry) => !v.is(NoteSchema, entry));
      if (broken.length > 0) onDamage(broken.length);
      const notes = review.notes.flatMap((entry) => mended(entry) ?? []);
      return { ...review, notes, damaged: [...review.damaged, ...broken] };
    }),
  );
}

export function describeDamage(count: number, place: string): string {
  return `${counted(count, "note")} in ${place} had a missing or wrong field. Whatever has a text is shown, and the originals are kept there under "damaged".`;
}

/** A note with stand-ins for its missing or wrong fields. Null if it has no text. */
export function mended(entry: unknown): Note | null {
  const read = v.safeParse(NoteSchema, entry);
  if (read.success) return read.output;
  if (!v.is(v.looseObject({ text: v.string() }), entry)) return null;
  const wrong = read.issues.map(({ path }) => path?.[0].key);
  const standIns = {
    id: hashOf(JSON.stringify(entry)),
    demoId: "",
    demoLabel: "The repository",
    anchor: null,
    component: null,
    ref: null,
    resolved: false,
    imported: false,
    versions: [0],
  };
  const sound = Object.entries(entry).filter(([field]) => !wrong.includes(field));
  const again = v.safeParse(NoteSchema, { ...standIns, ...Object.fromEntries(sound) });
  return again.success ? again.output : null;
}
