import { UserError } from "../errors/user-error";
import { redact } from "./redact";

/** What `git check-ref-format` refuses, and a start that reads as an option or a forced refspec. */
const NOT_A_REF = /^$|^@$|^[-+/.]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/[/.]|\.lock(\/|$)|[/.]$/u;

export function isRefName(ref: string): boolean {
  return ref.length <= 1024 && !NOT_A_REF.test(ref);
}

export function checkRefName(ref: string): void {
  if (isRefName(ref)) return;
  throw new UserError(
    "bad-ref",
    `"${redact(ref.slice(0, 200))}" cannot be the name of a branch, tag or commit. Give one such as main, v1.2.0 or a commit's id.`,
  );
}

export function isCommitId(ref: string): boolean {
  return /^[0-9a-f]{7,64}$/i.test(ref);
}

export function isFullCommitId(ref: string): boolean {
  return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(ref);
}
