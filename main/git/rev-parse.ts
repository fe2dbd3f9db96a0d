import { GitFailure } from "./git-errors";
import { runGit } from "./run-git";

/** The full id of the commit that a checked ref name or id stands for, if there is one. */
export async function resolveCommit(gitDir: string, revision: string): Promise<string | null> {
  try {
    return (await runGit(["rev-parse", "--verify", `${revision}^{commit}`], { gitDir })).trim();
  } catch (error) {
    const unknown = error instanceof GitFailure && !/not a git repo|config/i.test(error.reason);
    if (unknown) return null;
    throw error;
  }
}
