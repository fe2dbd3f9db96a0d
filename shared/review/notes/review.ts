import * as v from "valibot";
import { Line, Text } from "../../schemas/call";
import { BaseSchema } from "../comparison";
import { LONGEST_NOTE, NoteSchema } from "./note";

/** A demo ticked as seen, in the state that the fingerprint stands for. */
export const TickSchema = v.looseObject({
  demoId: Text,
  fingerprint: Text,
  author: v.optional(Text),
});

const SideLinesSchema = v.object({
  side: v.picklist(["base", "head"]),
  path: Text,
  from: Line,
  to: Line,
});

/** A note that is being written, edited or answered. It never leaves the place where it is typed. */
export const DraftSchema = v.looseObject({
  id: Text,
  ref: v.nullable(Text),
  demoId: Text,
  demoLabel: Text,
  text: v.pipe(v.string(), v.maxLength(LONGEST_NOTE)),
  lines: v.optional(SideLinesSchema),
  component: v.optional(Text),
  /** The note as it was when the edit began, so that a change made meanwhile is not overwritten. */
  editing: v.optional(NoteSchema),
  answering: v.optional(NoteSchema),
});

/** So that an import does not bring a deleted note back. */
export const DeletedSchema = v.looseObject({ id: Text, versions: v.array(v.number()) });

/** What a ref was last compared with. */
export const UsedBaseSchema = v.looseObject({ ref: v.nullable(Text), base: BaseSchema });

export const ReviewEditSchema = v.variant("kind", [
  v.object({ kind: v.literal("put"), note: NoteSchema }),
  v.object({ kind: v.literal("delete"), id: Text }),
  v.object({ kind: v.literal("draft"), draft: DraftSchema }),
  v.object({ kind: v.literal("discard"), id: Text }),
  v.object({ kind: v.literal("sign"), author: Text }),
  v.object({ kind: v.literal("tick"), tick: TickSchema, seen: v.boolean() }),
  v.object({ kind: v.literal("compared"), ref: v.nullable(Text), base: BaseSchema }),
]);

export type Tick = v.InferOutput<typeof TickSchema>;
export type SideLines = v.InferOutput<typeof SideLinesSchema>;
export type Draft = v.InferOutput<typeof DraftSchema>;
export type ReviewEdit = v.InferOutput<typeof ReviewEditSchema>;

/** All that a reviewer has done in one repository. */
export interface Review {
  notes: v.InferOutput<typeof NoteSchema>[];
  deleted: v.InferOutput<typeof DeletedSchema>[];
  drafts: Draft[];
  ticks: Tick[];
  bases: v.InferOutput<typeof UsedBaseSchema>[];
  /** The name under the reviewer's notes, once they have given one. */
  author?: string | undefined;
  /** The ids of the moved folders whose notes were taken over. */
  adopted?: string[] | undefined;
  /** Stored notes that could not be read as they were. */
  damaged: unknown[];
}

export function emptyReview(): Review {
  return { notes: [], deleted: [], drafts: [], ticks: [], bases: [], damaged: [] };
}

export function isSameTick(one: Tick, other: Tick): boolean {
  return one.demoId === other.demoId && one.fingerprint === other.fingerprint;
}
