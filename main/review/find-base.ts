import { toFailure, UserError } from "../../shared/errors/user-error";
import { shortRef, type Base } from "../../shared/review/comparison";
import { isShallow, partingOf } from "../git/merge-base";
import { isBareRepository, workTreeGitDir } from "../git/git-facts";
import { withEncoding, type Located, type NetworkOptions } from "../repositories/located";
import type { Repositories } from "../repositories/repositories";

/**
 * The commit that `head` is compared with, stored and ready to be read. Its `ref` is its full id,
 * so it stays the same while branches move. `note` hears what the user should know of it.
 */
export async function findBase(
  repositories: Repositories,
  head: Located,
  base: Base,
  network: NetworkOptions,
  note: (message: string) => void,
): Promise<Located> {
  const { origin } = head;
  if (origin.kind === "folder" && !workTreeGitDir(origin.path) && !isBareRepository(origin.path)) {
    throw new UserError(
      "not-in-git",
      `${origin.path} is not the root of a git repository, so there is nothing to compare it with. Open the repository's root folder, or run "git init" here and commit.`,
    );
  }
  const read = async (commit: string | null): Promise<Located> =>
    withEncoding(await repositories.at(origin, commit, network), head.source.encoding);
  const startedAt = Date.now();
  let named = await repositories.at(origin, base.ref, network);
  const isOld = named.fetchedAt !== null && named.fetchedAt < startedAt;
  let reach = network;
  if (isOld && named.refName !== named.commit && !network.offline) {
    named = await repositories.update(origin, base.ref, network).catch((error: unknown) => {
      if (network.signal?.aborted) throw error;
      note(`${toFailure(error).message} Comparing with the stored copy instead.`);
      reach = { offline: true };
      return named;
    });
  }
  // A clone has no history, and is not made to fetch one unless the merge base is wanted.
  if (origin.kind === "clone" && !base.mergeBase) return read(named.commit);

  const shared = await sharedCommit(repositories, head, named, reach);
  if (shared === null) {
    const failure = await noSharedCommit(head, named);
    if (base.mergeBase) throw failure;
    if (failure.code === "unrelated-histories")
      note(
        `${bothNames(head, named)} have unrelated histories. They are compared as they stand; if you meant another base, choose that.`,
      );
  }
  return read(base.mergeBase ? shared : named.commit);
}

async function sharedCommit(
  repositories: Repositories,
  { origin, commit }: Located,
  { source, ref }: Located,
  network: NetworkOptions,
): Promise<string | null> {
  if (commit === null || source.kind !== "commit") return null;
  if (commit === source.commit) return commit;
  if (origin.kind === "folder") return partingOf(source.gitDir, commit, source.commit);
  return repositories.mergeBase(
    origin.url,
    commit,
    { name: ref ?? "", commit: source.commit },
    network,
  );
}

async function noSharedCommit(head: Located, other: Located): Promise<UserError> {
  const { origin, source, ref } = other;
  const [names, name] = [bothNames(head, other), shortRef(ref ?? "")];
  if (origin.kind === "folder" && source.kind === "commit" && (await isShallow(source.gitDir))) {
    return new UserError(
      "shallow-history",
      `This checkout is shallow, and has too little history to tell where ${names} parted. Run "git fetch --unshallow" in it, or compare with ${name} itself.`,
    );
  }
  return new UserError(
    "unrelated-histories",
    `${names} have unrelated histories, so they have no merge base. Compare with ${name} itself, or choose another base.`,
  );
}

function bothNames(head: Located, other: Located): string {
  return `${shortRef(head.refName ?? head.name)} and ${shortRef(other.ref ?? "")}`;
}
