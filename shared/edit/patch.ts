import { fromBase64url, toBase64url } from "@exodus/bytes/base64.js";
import { applyPatch, formatPatch, structuredPatch, type StructuredPatchHunk } from "diff";
import { unzlibSync, zlibSync } from "fflate";
import * as v from "valibot";
import { UserError } from "../errors/user-error";
import { MOST_EDIT_CHARACTERS } from "../places/place";
import type { Draft } from "./draft";
import { withLineEnds, type LineEnds } from "./line-ends";
import { EditablePath } from "../schemas/draft";

export function hunksOf({ base, text }: Pick<Draft, "base" | "text">): StructuredPatchHunk[] {
  return structuredPatch("", "", base ?? "", text, undefined, undefined, { context: 3 }).hunks;
}

/** As `git apply` and `patch -p1` read it, which is with each file's own line ends. */
export function patchOf(drafts: readonly (Draft & { lineEnds?: LineEnds | null })[]): string {
  const headers = { includeIndex: false, includeUnderline: false, includeFileHeaders: true };
  return drafts
    .map((draft) => {
      const oldFileName = draft.base === null ? "/dev/null" : `a/${draft.path}`;
      const names = { oldFileName, newFileName: `b/${draft.path}` };
      const times = { oldHeader: undefined, newHeader: undefined };
      const asSaved = (text: string): string =>
        withLineEnds(draft.base ?? "", text, draft.lineEnds);
      const hunks = hunksOf({ base: asSaved(draft.base ?? ""), text: asSaved(draft.text) });
      return formatPatch({ ...names, ...times, hunks }, headers);
    })
    .join("");
}

const Count = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(1e6));

const LinkedFileSchema = v.object({
  path: EditablePath,
  isNew: v.boolean(),
  hunks: v.array(
    v.object({
      oldStart: Count,
      oldLines: Count,
      newStart: Count,
      newLines: Count,
      lines: v.pipe(v.array(v.pipe(v.string(), v.regex(/^[-+ \\][^\r\n]*$/))), v.minLength(1)),
    }),
  ),
});

/** One file of the edit that a link carries. */
export type LinkedFile = v.InferOutput<typeof LinkedFileSchema>;

/** A short link can unpack to a million lines, which nobody would read and no window could draw. */
const MOST_LINES = 5000;

function isShort(files: LinkedFile[]): boolean {
  const lines = files.flatMap(({ hunks }) => hunks).flatMap((hunk) => hunk.lines);
  return (
    files.length <= 100 && lines.length <= MOST_LINES && lines.join("").length <= 100 * MOST_LINES
  );
}

const LinkedEdit = v.pipe(
  v.array(LinkedFileSchema),
  v.minLength(1),
  v.check(isShort),
  v.check((files) => new Set(files.map(({ path }) => path)).size === files.length),
);

const VERSION = "1.";

/** The value of a link's `edit`: its version, and the changed lines as deflated JSON. */
export function packEdit(drafts: readonly Draft[]): string {
  const files = drafts.map((draft): LinkedFile => ({
    path: draft.path,
    isNew: draft.base === null,
    hunks: hunksOf(draft),
  }));
  const json = new TextEncoder().encode(JSON.stringify(files));
  const packed = VERSION + toBase64url(zlibSync(json));
  if (packed.length <= MOST_EDIT_CHARACTERS && isShort(files)) return packed;
  throw new UserError("edit-too-long", "This edit is too long for a link. Copy it as a patch.");
}

export function unpackEdit(packed: string): LinkedFile[] {
  if (/^\d+\./.test(packed) && !packed.startsWith(VERSION))
    throw new UserError(
      "link-newer",
      "The edit in this link is from a newer release. Update Demo Browser to see it.",
    );
  try {
    const bytes = fromBase64url(packed.slice(VERSION.length, MOST_EDIT_CHARACTERS));
    const json = new TextDecoder().decode(unzlibSync(bytes));
    return v.parse(LinkedEdit, JSON.parse(json));
  } catch {
    throw new UserError(
      "link-malformed",
      "The edit in this link cannot be read. The link may have been cut short, so ask for it again.",
    );
  }
}

/** Null if the lines that it changes are not in the saved file. */
export function linkedDraft(
  { path, isNew, hunks }: LinkedFile,
  saved: string | null,
): Draft | null {
  if (isNew ? saved !== null || !path.endsWith(".java") : saved === null) return null;
  const names = { oldFileName: "", newFileName: "", oldHeader: "", newHeader: "" };
  const text = applyPatch(saved ?? "", { ...names, hunks });
  return text === false ? null : { path, base: saved, text };
}
