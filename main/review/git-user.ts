import { runGit } from "../git/run-git";
import { workTreeGitDir } from "../git/git-facts";
import type { Located } from "../repositories/located";

/** The name that the user's commits to a repository would have. Empty if git knows none. */
export async function gitUserName({ origin }: Located): Promise<string> {
  const gitDir = origin.kind === "folder" ? workTreeGitDir(origin.path) : null;
  const name = await runGit(["config", "--get", "user.name"], { gitDir }).catch(() => "");
  return name.trim().slice(0, 200);
}
