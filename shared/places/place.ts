import * as v from "valibot";
import { KeySchema, Line, Text } from "../schemas/call";

/** A link reaches the app on its command line, which Windows ends at 32,767 characters. */
export const MOST_EDIT_CHARACTERS = 28_000;

export const PlaceSchema = v.object({
  repository: KeySchema,
  demoId: v.nullable(Text),
  /** The source tab; the demo's first if absent. */
  file: v.optional(Text),
  /** A line or a fragment to highlight. */
  line: v.optional(Line),
  fragment: v.optional(Text),
  /** The file's line at the top of the viewer. */
  topLine: v.optional(Line),
  /** In a link: the choice of the version picker. */
  vaadin: v.optional(Text),
  /** A page in the demo's place: `overview`, `api`, or a class's full name. */
  page: v.optional(Text),
  /** The id of a member of that class. */
  member: v.optional(Text),
  /** In a link: what to compare the repository with. */
  base: v.optional(v.object({ ref: Text, mergeBase: v.boolean() })),
  /** The demo, file and line are those of the comparison's older side. */
  side: v.optional(v.literal("base")),
  /** In a link: an edit to offer. See `packEdit`. */
  edit: v.optional(v.pipe(v.string(), v.maxLength(MOST_EDIT_CHARACTERS))),
});

/** Where a reader is. History, links, search hits and the restored start all use it. */
export type Place = v.InferOutput<typeof PlaceSchema>;
