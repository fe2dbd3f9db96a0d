import { fetchHistory } from "./fetch";
import type { RemoteRefs } from "./ls-remote";
import { beforeMerge } from "./merge-base";
import type { Remote } from "./remote";
import { resolveCommit } from "./rev-parse";

/** Their ids go on one command line. */
const MOST_BRANCHES = 200;

/**
 * The branch, or else the commit, that a pull request goes into. Git alone does not record it, but
 * the host's trial merge shows it while the request is open, and the real merge does afterwards.
 * `gitDir` is an empty repository to fetch into.
 */
export async function pullTarget(
  remote: Remote,
  gitDir: string,
  { refs, defaultRef }: RemoteRefs,
  pull: string,
): Promise<string | undefined> {
  const commitOf = (wanted: string): string | undefined =>
    refs.find(({ name, kind }) => kind === "pull" && name === wanted)?.commit;
  const [head, trial] = [commitOf(pull), commitOf(`${pull}/merge`)];
  const branches = [...(defaultRef ? [defaultRef] : []), ...refs].filter(
    ({ kind }) => kind === "branch",
  );
  if (trial) {
    await fetchHistory(remote, gitDir, [trial], 2);
    const parent = await resolveCommit(gitDir, `${trial}^1`);
    return branches.find(({ commit }) => commit === parent)?.name ?? parent ?? undefined;
  }
  if (!head) return undefined;
  const likely = branches.slice(0, MOST_BRANCHES);
  await fetchHistory(remote, gitDir, [...new Set([head, ...likely.map(({ commit }) => commit)])]);
  for (const { name, commit } of likely) if (await beforeMerge(gitDir, head, commit)) return name;
  return undefined;
}
