import * as v from "valibot";
import { LIMITS } from "../files/limits";
import { joinInside } from "../files/paths";
import { KeySchema, Text } from "./call";

/** No build file is among them, so an edit cannot change where libraries and packages come from. */
const EDITABLE = /\.(java|css|s[ac]ss|[cm]?[jt]sx?|html?|json|properties|csv|txt|md)$/i;
const SETS_UP = /(^|\/)(\.|package(-lock)?\.json$|gradle\.properties$)/;

export function isEditable(path: string): boolean {
  return EDITABLE.test(path) && !SETS_UP.test(path) && joinInside(path) === path;
}

export const EditablePath = v.pipe(Text, v.check(isEditable, "This file cannot be edited"));
export const FileText = v.pipe(v.string(), v.maxLength(LIMITS.fileBytes));

export const DraftSchema = v.object({
  path: EditablePath,
  /** The file as it was when the edit began; null for a new demo. */
  base: v.nullable(FileText),
  text: FileText,
});

/** Only the calls that take this key see drafts. `KeySchema` drops them from every other. */
export const EditedKeySchema = v.object({
  ...KeySchema.entries,
  drafts: v.optional(v.array(DraftSchema)),
});
