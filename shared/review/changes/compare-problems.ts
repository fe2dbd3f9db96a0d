import { groupBy } from "../../collections/group-by";
import type { Problem } from "../../errors/problem";

export interface ProblemChanges {
  brought: Problem[];
  /** As the base has them. */
  mended: Problem[];
  old: Problem[];
}

/** A problem that has only moved to another line is an old one. */
export function compareProblems(
  base: readonly Problem[],
  head: readonly Problem[],
): ProblemChanges {
  const keyOf = ({ path, code, message }: Problem): string =>
    `${path}\n${code}\n${message.replace(/(lines? |:)\d+/g, "")}`;
  const unmatched = groupBy(base, keyOf);
  const old = new Set(head.filter((problem) => unmatched.get(keyOf(problem))?.shift()));
  return {
    brought: head.filter((problem) => !old.has(problem)),
    mended: [...unmatched.values()].flat(),
    old: [...old],
  };
}
