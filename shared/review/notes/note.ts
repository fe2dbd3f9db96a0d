import * as v from "valibot";
import { Line, Text } from "../../schemas/call";

export const LONGEST_NOTE = 20_000;

const Lines = v.array(v.string());
const Time = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** Lines of a file as they were when the note was written, with enough to find them again. */
const AnchorSchema = v.looseObject({
  side: v.picklist(["base", "head"]),
  path: Text,
  line: Line,
  quote: v.pipe(Lines, v.minLength(1)),
  above: Lines,
  below: Lines,
  /** How often the file held the quote. */
  copies: Line,
});

/** Loose, so that fields of a later release survive a write. */
export const NoteSchema = v.looseObject({
  id: v.pipe(Text, v.nonEmpty()),
  demoId: Text,
  demoLabel: Text,
  /** Finds the demo again once its class has another name. */
  demoRoute: v.optional(Text),
  author: v.optional(Text),
  /** The id of the note that this one answers. */
  answers: v.optional(Text),
  /** Null for a note on the whole demo. For a component, the line that makes it. */
  anchor: v.nullable(AnchorSchema),
  /** Such as `Button “Save”`. */
  component: v.nullable(Text),
  /** The branch, tag or commit that was under review. */
  ref: v.nullable(Text),
  text: v.pipe(v.string(), v.maxLength(LONGEST_NOTE)),
  resolved: v.boolean(),
  /** It was written elsewhere, and imported. */
  imported: v.boolean(),
  /** When it was written, and each time it changed. Two copies compare these to see which is ahead. */
  versions: v.pipe(v.array(Time), v.minLength(1)),
});

export type Anchor = v.InferOutput<typeof AnchorSchema>;
export type Note = v.InferOutput<typeof NoteSchema>;

/** Whether one copy of a note knows of every edit to the other. */
export function covers({ versions }: { versions: number[] }, other: Note): boolean {
  return other.versions.every((version) => versions.includes(version));
}

export function revised(
  note: Note,
  change: Partial<Pick<Note, "text" | "resolved" | "ref">>,
  now: number,
): Note {
  const latest = Math.max(...note.versions);
  return { ...note, ...change, versions: [...note.versions, Math.max(now, latest + 1)] };
}
