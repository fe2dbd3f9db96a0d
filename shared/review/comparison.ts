import * as v from "valibot";
import { Text } from "../schemas/call";

/** What to compare with: a ref itself, or the commit where the head parted from it. */
export const BaseSchema = v.object({ ref: Text, mergeBase: v.boolean() });
export type Base = v.InferOutput<typeof BaseSchema>;

export interface Suggestion {
  base: Base;
  reason: string;
}

export type SideName = "base" | "head";

export function shortRef(ref: string): string {
  return ref.replace(/^([0-9a-f]{7})[0-9a-f]{33,}$/, "$1");
}

export function describeBase({ ref, mergeBase }: Base): string {
  return mergeBase ? `the merge base with ${shortRef(ref)}` : shortRef(ref);
}
