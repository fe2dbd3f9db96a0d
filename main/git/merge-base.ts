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

/**
 * Where `commit` left the history of `tip`. Once it has been merged there, their merge base is the
 * commit itself, so the question is put to the branch as it was just before that merge.
 */
export async function partingOf(
  gitDir: string,
  commit: string,
  tip: string,
): Promise<string | null> {
  const shared = await mergeBaseOf(gitDir, commit, tip);
  const before = shared === commit ? await beforeMerge(gitDir, commit, tip) : undefined;
  return (before && (await mergeBaseOf(gitDir, commit, before))) ?? shared;
}

/** The first parent of the merge that brought `commit` in. None if it is on `tip`'s own line. */
export async function beforeMerge(
  gitDir: string,
  commit: string,
  tip: string,
): Promise<string | undefined> {
  const listed = await runGit(["rev-list", "--parents", "--ancestry-path", `${commit}..${tip}`], {
    gitDir,
  });
  const parentsOf = new Map(
    listed.split("\n").map((line) => [line.split(" ")[0], line.split(" ").slice(1)]),
  );
  const holdsIt = (id: string): boolean => id === commit || parentsOf.has(id);
  // A branch may have been merged into another one first. The innermost merge is its own.
  let before: string | undefined;
  for (let at: string | undefined = tip; at && at !== commit;) {
    const parents: string[] = parentsOf.get(at) ?? [];
    at = parents.find(holdsIt);
    if (at !== parents[0]) before = parents[0];
  }
  return before;
}

export async function isShallow(gitDir: string): Promise<boolean> {
  return (await runGit(["rev-parse", "--is-shallow-repository"], { gitDir })).trim() === "true";
}

/** The branch that a checkout's `origin` names as its default, such as `origin/main`. */
export async function remoteDefault(gitDir: string): Promise<string | null> {
  const args = ["symbolic-ref", "--quiet", "--short", "refs/remotes/origin/HEAD"];
  return (await runGit(args, { gitDir }).catch(() => "")).trim() || null;
}
