import * as v from "valibot";
import { DraftSchema } from "../schemas/draft";

export const DRAFTS_VERSION = 1;

export const StoredDraftSchema = v.looseObject({
  ...DraftSchema.entries,
  ref: v.nullable(v.string()),
  /** It came with a link. Such drafts lie over the reader's own, which wait beneath them. */
  linked: v.boolean(),
});

export type StoredDraft = v.InferOutput<typeof StoredDraftSchema>;

/** What tells one stored draft from another. */
export type DraftSlot = Pick<StoredDraft, "ref" | "path" | "linked">;

export function isInSlot(draft: DraftSlot, { ref, path, linked }: DraftSlot): boolean {
  return draft.ref === ref && draft.path === path && draft.linked === linked;
}
