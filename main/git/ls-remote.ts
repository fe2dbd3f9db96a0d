import { parseRefs, type RefTip } from "./ref-list";
import { runOnRemote, type Remote } from "./remote";

export interface RemoteRefs {
  refs: RefTip[];
  /** Undefined for a repository with no branch. */
  defaultRef: RefTip | undefined;
}

export async function lsRemote(remote: Remote): Promise<RemoteRefs> {
  remote.onProgress?.({ phase: "Connecting", percent: null });
  const output = await runOnRemote(["ls-remote", "--symref", "--", remote.url], remote, null);
  const refs = parseRefs(output).filter(({ fullName }) => !fullName.startsWith("refs/remotes/"));
  const branches = refs.filter(({ kind }) => kind === "branch");
  const headName = /^ref: (\S+)\tHEAD$/m.exec(output)?.[1];
  const headCommit = /^([0-9a-f]{40,64})\tHEAD$/m.exec(output)?.[1];
  const named = branches.find(({ fullName }) => fullName === headName);
  const detached: RefTip | undefined = headCommit
    ? { name: "HEAD", kind: "branch", fullName: "HEAD", commit: headCommit }
    : undefined;
  // A bare repository's HEAD often names a branch that was never pushed.
  const likely = branches.find(({ name }) => name === "main" || name === "master") ?? branches[0];
  const atHead = branches.find(({ commit }) => commit === headCommit);
  return { refs, defaultRef: named ?? atHead ?? detached ?? likely };
}
