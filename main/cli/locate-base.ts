import type { Base } from "../../shared/review/comparison";
import type { Located } from "../repositories/located";
import { findBase } from "../review/find-base";
import { withRepositories } from "./locate";
import { usageError, type Invocation } from "./parse-command";
import { printNote } from "./terminal";

export function baseOf({ options }: Invocation): Base | undefined {
  const mergeBase = options["merge-base"] === true;
  if (options.base) return { ref: options.base, mergeBase };
  if (mergeBase || options.base === "") throw usageError("--base needs a branch, tag or commit.");
  return undefined;
}

export function locateBase(head: Located, asked: Base, invocation: Invocation): Promise<Located> {
  return withRepositories(invocation, async (repositories, networkFor) =>
    findBase(repositories, head, asked, await networkFor(head.origin), printNote),
  );
}
