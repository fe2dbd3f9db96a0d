import * as v from "valibot";
import { LIMITS } from "../files/limits";
import { joinInside } from "../files/paths";
import { KeySchema, Text } from "../schemas/call";

/** No build file is among them, so an edit cannot change where libraries and packages come from. */
const EDITABLE = /\.(java|css|s[ac]ss|[cm]?[jt]sx?|html?|json|properties|csv|txt|md)$/i;
const SETS_UP = /(^|\/)(\.|package(-lock)?\.json$|gradle\.properties$)/;

export function isEditable(path: string): boolean {
  return EDITABLE.test(path) && !SETS_UP.test(path) && joinInside(path) === path;
}

/** An export has no bundler and no server, so only these take effect in it. */
export function runsInExport(path: string): boolean {
  return /\.(java|css)$/.test(path);
}

export const EditablePath = v.pipe(Text, v.check(isEditable, "This file cannot be edited"));
export const FileText = v.pipe(v.string(), v.maxLength(LIMITS.fileBytes));

export const DraftSchema = v.object({
  path: EditablePath,
  /** The file as it was when the edit began; null for a new demo. */
  base: v.nullable(FileText),
  text: FileText,
});

/** The whole text of an edited file, with LF line ends. It lies over the repository's. */
export type Draft = v.InferOutput<typeof DraftSchema>;

/** Only the calls that take this key see drafts. `KeySchema` drops them from every other. */
export const EditedKeySchema = v.object({
  ...KeySchema.entries,
  drafts: v.optional(v.array(DraftSchema)),
});

export type EditedKey = v.InferOutput<typeof EditedKeySchema>;

export function withDrafts({ id, ref }: EditedKey, drafts: readonly Draft[]): EditedKey {
  if (drafts.length === 0) return { id, ref };
  return { id, ref, drafts: drafts.map(({ path, base, text }) => ({ path, base, text })) };
}

export function draftAt<T extends Draft>(
  drafts: readonly T[] | undefined,
  path: string,
): T | undefined {
  return drafts?.find((draft) => draft.path === path);
}

/** Replaces the text from one offset up to another. */
export interface TextChange {
  from: number;
  to: number;
  insert: string;
}

/** The changes' offsets are all in `text`, and they do not overlap. */
export function changed(text: string, changes: readonly TextChange[]): string {
  return changes
    .toSorted((a, b) => a.from - b.from)
    .reduceRight((all, { from, to, insert }) => all.slice(0, from) + insert + all.slice(to), text);
}
