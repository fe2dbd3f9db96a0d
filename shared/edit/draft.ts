import type * as v from "valibot";
import type { DraftSchema, EditedKeySchema } from "../schemas/draft";

/** An export has no bundler and no server, so only these take effect in it. */
export function runsInExport(path: string): boolean {
  return /\.(java|css)$/.test(path);
}

/** The whole text of an edited file, with LF line ends. It lies over the repository's. */
export type Draft = v.InferOutput<typeof DraftSchema>;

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
