import type { Suggestion } from "../../shared/review/comparison";
import { remoteDefault } from "../git/merge-base";
import { pullRequestOf } from "../git/ref-list";
import { workTreeGitDir } from "../git/git-facts";
import type { Located, NetworkOptions } from "../repositories/located";
import type { Repositories } from "../repositories/repositories";

const USUAL_DEFAULTS = ["main", "master", "trunk", "develop"].flatMap((name) => [
  name,
  `origin/${name}`,
]);

/** The likeliest first. `hasUncommittedWork` is asked only where that decides the order. */
export async function suggestBases(
  repositories: Repositories,
  head: Located,
  network: NetworkOptions,
  hasUncommittedWork: () => Promise<boolean>,
): Promise<Suggestion[]> {
  const { origin, source, commit, refName } = head;
  if (commit === null) return [];
  const refs = await repositories.refs(origin, { offline: true });
  const isTag = refs.some(({ name, kind }) => kind === "tag" && name === refName);
  const gitDir = origin.kind === "folder" ? (workTreeGitDir(origin.path) ?? origin.path) : null;
  const main =
    (await (origin.kind === "clone"
      ? repositories.defaultBranch(origin.url, network)
      : remoteDefault(gitDir ?? ""))) ??
    USUAL_DEFAULTS.find((usual) => refs.some(({ name }) => name === usual));
  const suggestions: Suggestion[] = [];
  const pull = pullRequestOf(refName);
  const target =
    pull && origin.kind === "clone"
      ? await repositories.pullTarget(origin.url, pull, network).catch(() => undefined)
      : undefined;
  if (target) {
    const base = { ref: target, mergeBase: true };
    suggestions.push({ base, reason: "What this pull request changes" });
  } else if (main && !isTag && main.replace(/^origin\//, "") !== refName) {
    const reason = pull ? `If this pull request goes into ${main}` : "What this branch changes";
    suggestions.push({ base: { ref: main, mergeBase: true }, reason });
  }
  if (source.kind !== "folder") return suggestions;
  const uncommitted = { base: { ref: "HEAD", mergeBase: false }, reason: "Uncommitted work" };
  return suggestions.length > 0 && (await hasUncommittedWork())
    ? [uncommitted, ...suggestions]
    : [...suggestions, uncommitted];
}
