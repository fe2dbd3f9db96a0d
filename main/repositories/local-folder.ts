import * as fs from "node:fs";
import * as path from "node:path";
import { checkRefName } from "../../shared/address/ref-name";
import type { GitRef } from "../../shared/repositories/repository";
import { UserError } from "../../shared/errors/user-error";
import { errorCode } from "../../shared/errors/error-code";
import { emptyRepository, noSuchRef } from "../git/git-errors";
import { findRef, parseRefs, type RefTip } from "../git/ref-list";
import { resolveCommit } from "../git/rev-parse";
import { runGit } from "../git/run-git";
import {
  isBareRepository,
  readHead,
  readWebUrl,
  workTreeGitDir,
  type Head,
} from "../git/git-facts";
import type { Located } from "./located";
import { folderUnreadable } from "./read-input";
import { sortRefs } from "./sort-refs";

/** A folder of the user's, with or without git. It is only ever read. */
export class LocalFolder {
  private readonly gitDir: string | null;

  constructor(private readonly root: string) {
    checkFolder(root);
    this.gitDir = workTreeGitDir(root) ?? (isBareRepository(root) ? root : null);
  }

  async at(ref: string | null): Promise<Located> {
    const { root, gitDir } = this;
    const bare = gitDir === root;
    const common = {
      origin: { kind: "folder", path: root },
      name: (bare ? path.basename(root, ".git") : path.basename(root)) || root,
      ref,
      webUrl: gitDir && readWebUrl(gitDir),
      fetchedAt: null,
      focus: null,
    } as const;

    if (ref !== null) {
      if (!gitDir) throw notInGit(root);
      const { branch, commit } = await resolveRef(gitDir, ref);
      if (!commit) throw noSuchRef(ref, root);
      return { ...common, refName: branch, commit, source: { kind: "commit", gitDir, commit } };
    }
    const { branch = null, commit = null } = gitDir ? await headOf(gitDir) : {};
    const facts = { ...common, refName: branch ?? commit, commit };
    if (!bare) return { ...facts, source: { kind: "folder", root } };
    if (commit) return { ...facts, source: { kind: "commit", gitDir, commit } };
    // A bare repository's HEAD often names a branch that was never pushed.
    const refs = await this.refs();
    const first = refs.find(({ kind }) => kind === "branch") ?? refs[0];
    if (!first) throw emptyRepository(root);
    return { ...(await this.at(first.name)), ref: null };
  }

  async refs(): Promise<GitRef[]> {
    if (!this.gitDir) return [];
    const refs = await listRefs(this.gitDir);
    const { branch } = await headOf(this.gitDir);
    return sortRefs(refs, branch).map(({ name, kind }) => ({ name, kind, stored: true }));
  }
}

async function listRefs(gitDir: string): Promise<RefTip[]> {
  const format = "--format=%(objectname)%09%(refname)";
  const namespaces = ["refs/heads", "refs/tags", "refs/remotes"];
  return parseRefs(await runGit(["for-each-ref", format, ...namespaces], { gitDir }));
}

async function resolveRef(gitDir: string, ref: string): Promise<Head> {
  // A local repository has history, so HEAD~2 and its like work too.
  checkRefName(ref.replace(/[~^][~^\d]*$/, ""));
  const refs = await listRefs(gitDir);
  // A fresh clone has most branches only under its remote's name.
  const named = findRef(refs, ref) ?? findRef(refs, `origin/${ref}`);
  const commit = await resolveCommit(gitDir, named?.fullName ?? ref);
  const branch = named?.fullName.replace(
    /^refs\/(heads|tags|remotes(?=\/pull\/\d)|remotes\/[^/]+)\//,
    "",
  );
  return { branch: branch ?? commit, commit };
}

async function headOf(gitDir: string): Promise<Head> {
  const head = readHead(gitDir);
  if (head) return head;
  const answer = await runGit(["rev-parse", "HEAD", "--abbrev-ref", "HEAD"], { gitDir }).catch(
    () => "",
  );
  const [commit, branch] = answer.split("\n");
  return { branch: branch && branch !== "HEAD" ? branch : null, commit: commit || null };
}

function checkFolder(root: string): void {
  try {
    fs.opendirSync(root).closeSync();
  } catch (error) {
    const code = errorCode(error);
    if (code !== "ENOENT" && code !== "ENOTDIR") throw folderUnreadable(root, code);
    throw new UserError(
      "folder-missing",
      `${root} is no longer there. Locate the folder if it has moved, or remove it from the library.`,
    );
  }
}

function notInGit(root: string): UserError {
  return new UserError(
    "no-such-ref",
    `${root} is not the root of a git repository, so it has no branches or tags. Open it without a ref.`,
  );
}
