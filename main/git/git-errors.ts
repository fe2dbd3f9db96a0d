import { redact } from "../../shared/address/redact";
import { UserError } from "../../shared/errors/user-error";
import { errorCode } from "../../shared/errors/error-code";

/** Git ended with an error. `explainRemoteFailure` knows the common ones. */
export class GitFailure extends UserError {
  /** Git's own words, safe to show. */
  readonly reason: string;
  readonly lines: readonly string[];

  constructor(stderr: string) {
    const lines = stderr.split(/[\r\n]+/).map((line) => redact(line).trim());
    const fatal = lines.find((line) => /^(fatal|error): /.test(line)) ?? lines.findLast(Boolean);
    const reason = (fatal ?? "no reason given").replace(/^(fatal|error): |\.$/g, "").slice(0, 300);
    super("git-failed", `Git failed: ${reason}. Check the repository with git, then try again.`);
    this.reason = reason;
    this.lines = lines;
  }
}

export function cancelled(): UserError {
  return new UserError("cancelled", "Cancelled. Nothing was changed.");
}

export function stalled(milliseconds: number): UserError {
  return new UserError(
    "timed-out",
    `No answer came for ${Math.ceil(milliseconds / 1000)} seconds. Check your connection or proxy, then try again.`,
  );
}

function gitMissing(): UserError {
  return new UserError(
    "git-missing",
    "Git is needed for addresses, branches and tags, and was not found. Install it from https://git-scm.com/downloads, then start Demo Browser again. Folders open without it.",
  );
}

/** On macOS without the developer tools, `git` is a stand-in that fails. */
export function endedBadly(stderr: string): UserError {
  return /^(xcode-select|xcrun): /m.test(stderr) ? gitMissing() : new GitFailure(stderr);
}

export function notStarted(error: unknown): UserError {
  return errorCode(error) === "ENOENT"
    ? gitMissing()
    : new UserError(
        "git-failed",
        `Git could not be started (${errorCode(error) ?? "unknown cause"}). Check that "git --version" works in a terminal.`,
      );
}

export function diskFull(): UserError {
  return new UserError(
    "disk-full",
    "The disk is full, so nothing new was stored. Free some space, then try again.",
  );
}

export function noSuchRef(ref: string, repository: string): UserError {
  return new UserError(
    "no-such-ref",
    `${repository} has no branch, tag or commit "${redact(ref)}". Check the name, or choose another.`,
  );
}

export function emptyRepository(repository: string): UserError {
  return new UserError(
    "empty-repository",
    `${repository} has no commits yet. Push one, then try again.`,
  );
}
