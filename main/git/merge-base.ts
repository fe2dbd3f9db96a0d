import { GitFailure } from "./git-errors";
import { runGit } from "./run-git";

/** The last commit that two full commit ids share, if they share any. */
export async function mergeBaseOf(
  gitDir: string,
  one: string,
  other: string,
): Promise<string | null> {
  try {
    return (await runGit(["merge-base", one, other], { gitDir })).trim();
  } catch (error) {
    // Git fails without a word where there is none.
    if (error instanceof GitFailure && error.lines.every((line) => line === "")) return null;
    throw error;
  }
}

export async function isShallow(gitDir: string): Promise<boolean> {
  return (await runGit(["rev-parse", "--is-shallow-repository"], { gitDir })).trim() === "true";
}

/** The branch that a checkout's `origin` names as its default, such as `origin/main`. */
export async function remoteDefault(gitDir: string): Promise<string | null> {
  const args = ["symbolic-ref", "--quiet", "--short", "refs/remotes/origin/HEAD"];
  return (await runGit(args, { gitDir }).catch(() => "")).trim() || null;
}
