import { runGit } from "./run-git";

/**
 * The untracked files below `folder` that git ignores, from the working tree's root. A folder that
 * is ignored whole stands for its files, with no closing slash.
 */
export async function listIgnored(
  gitDir: string,
  workTree: string,
  folder: string,
): Promise<string[]> {
  const which = ["--others", "--ignored", "--exclude-standard", "--directory"];
  const below = folder === "" ? ":(top)" : `:(top,literal)${folder}/`;
  const output = await runGit(["ls-files", "-z", "--full-name", ...which, "--", below], {
    gitDir,
    env: { GIT_WORK_TREE: workTree },
  });
  return output
    .split("\0")
    .filter(Boolean)
    .map((path) => path.replace(/\/$/, ""));
}

/** The tracked files that a sparse checkout leaves out of the working tree. */
export async function listLeftOut(gitDir: string, workTree: string): Promise<string[]> {
  const output = await runGit(["ls-files", "-z", "--full-name", "-t", "--", ":(top)"], {
    gitDir,
    env: { GIT_WORK_TREE: workTree },
  });
  return output.split("\0").flatMap((entry) => (entry.startsWith("S ") ? [entry.slice(2)] : []));
}
