import { isCommitId } from "../../shared/address/ref-name";
import type { Target } from "../../shared/address/web-page";
import { joinInside } from "../../shared/files/paths";
import { findRef, type NamedRef } from "../git/ref-list";
import type { Located } from "./located";

export interface Choice {
  /** Null for the default branch. */
  ref: NamedRef | null;
  focus: Located["focus"];
}

/** What a link means, given a repository's refs. Undefined if it names none of them. */
export function chooseRef(target: Target | null, refs: readonly NamedRef[]): Choice | undefined {
  if (!target) return { ref: null, focus: null };
  const segments = target.kind === "ref" ? [target.ref] : target.segments;
  for (let length = segments.length; length > 0; length--) {
    const ref = meaningOf(segments.slice(0, length).join("/"), refs);
    if (ref === undefined) continue;
    const path = joinInside(...segments.slice(length));
    return { ref, focus: path && target.kind === "path" ? { path, line: target.line } : null };
  }
  return undefined;
}

function meaningOf(text: string, refs: readonly NamedRef[]): NamedRef | null | undefined {
  if (text === "HEAD") return null;
  const named = findRef(refs, text);
  return named ?? (isCommitId(text) ? { name: text.toLowerCase(), kind: "commit" } : undefined);
}

/** For a message: all that might be the ref, without what is plainly a path. */
export function describeTarget(target: Target | null): string {
  if (!target) return "HEAD";
  if (target.kind === "ref") return target.ref.replace(/^tags\//, "");
  return target.segments.join("/").replace(/\/src(\/.*)?$|\/[^/]*\.[a-z]{2,}$/s, "");
}
