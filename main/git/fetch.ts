import * as fs from "node:fs/promises";
import * as path from "node:path";
import { noSuchRef } from "./git-errors";
import { runOnRemote, type Remote } from "./remote";
import { resolveCommit } from "./rev-parse";

const FETCH = ["fetch", "--progress", "--no-tags", "--no-recurse-submodules", "--no-prune"];
const STORED_REF = "refs/stored";

/** Written here and not by `git init`, so that no template, hook or user default gets in. */
export async function createBareRepository(gitDir: string, idLength: number): Promise<void> {
  const config =
    idLength === 64
      ? "[core]\n\trepositoryformatversion = 1\n\tbare = true\n[extensions]\n\tobjectformat = sha256\n"
      : "[core]\n\trepositoryformatversion = 0\n\tbare = true\n";
  await fs.mkdir(path.join(gitDir, "objects"), { recursive: true });
  await fs.mkdir(path.join(gitDir, "refs"));
  await fs.writeFile(path.join(gitDir, "config"), config);
  await fs.writeFile(path.join(gitDir, "HEAD"), `ref: ${STORED_REF}\n`);
}

/** Fetches one commit with no history into an empty repository, and gives its id. */
export async function fetchCommit(remote: Remote, gitDir: string, from: string): Promise<string> {
  const refspec = `${from}:${STORED_REF}`;
  await runOnRemote([...FETCH, "--depth=1", "--", remote.url, refspec], remote, gitDir);
  // It holds the address after `insteadOf`, which is the user's business.
  await fs.rm(path.join(gitDir, "FETCH_HEAD"), { force: true });
  const commit = await resolveCommit(gitDir, STORED_REF);
  if (!commit) throw noSuchRef(from, remote.url);
  return commit;
}

/** Fetches the history of some commits, without its files where the server can leave them out. */
export async function fetchHistory(
  remote: Remote,
  gitDir: string,
  commits: readonly string[],
  depth?: number,
): Promise<void> {
  const refspecs = commits.map((commit, index) => `${commit}:refs/history/${index}`);
  const limits = ["--filter=tree:0", ...(depth ? [`--depth=${depth}`] : [])];
  await runOnRemote([...FETCH, ...limits, "--", remote.url, ...refspecs], remote, gitDir);
}

/** A server takes only full ids. Expanding a short one needs the history, but not its files. */
export async function expandCommitId(remote: Remote, gitDir: string, id: string): Promise<string> {
  const everything = ["refs/heads/*:refs/heads/*", "refs/tags/*:refs/tags/*"];
  await runOnRemote([...FETCH, "--filter=tree:0", "--", remote.url, ...everything], remote, gitDir);
  const commit = await resolveCommit(gitDir, id);
  if (!commit) throw noSuchRef(id, remote.url);
  return commit;
}
