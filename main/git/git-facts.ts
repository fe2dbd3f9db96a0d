import * as fs from "node:fs";
import * as path from "node:path";
import { parseAddress } from "../../shared/address/parse-address";
import { isFullCommitId, isRefName } from "../../shared/address/ref-name";

// Read from git's files and not by git: opening a folder must be instant and work without it.

const MOST_BYTES = 32 * 1024 * 1024;

export interface Head {
  branch: string | null;
  commit: string | null;
}

export function isBareRepository(folder: string): boolean {
  return ["HEAD", "objects", "refs"].every((name) => fs.existsSync(path.join(folder, name)));
}

/** In a linked work tree or a submodule, `.git` is a file that names the real folder. */
export function workTreeGitDir(root: string): string | null {
  const dotGit = path.join(root, ".git");
  if (!fs.existsSync(dotGit)) return null;
  const named = /^gitdir: (.+)$/m.exec(readText(dotGit))?.[1];
  const gitDir = named ? path.resolve(root, named) : dotGit;
  return fs.existsSync(path.join(gitDir, "HEAD")) ? gitDir : null;
}

/** Null where the refs are kept in a reftable, which only git can read. */
export function readHead(gitDir: string): Head | null {
  const head = readText(path.join(gitDir, "HEAD"));
  if (head === "ref: refs/heads/.invalid") return null;
  const branch = /^ref: refs\/heads\/(.+)$/.exec(head)?.[1];
  if (!branch || !isRefName(branch)) {
    return { branch: null, commit: isFullCommitId(head) ? head : null };
  }
  const commit =
    readCommon(gitDir, `refs/heads/${branch}`) ||
    readCommon(gitDir, "packed-refs")
      .split("\n")
      .find((line) => line.endsWith(` refs/heads/${branch}`))
      ?.split(" ")[0];
  return { branch, commit: commit && isFullCommitId(commit) ? commit : null };
}

/** The web page of `origin`, else of the first remote that has one. */
export function readWebUrl(gitDir: string): string | null {
  const sections = readCommon(gitDir, "config").split(/^\s*\[/m);
  const remotes = sections.filter((section) => /^remote\s/i.test(section));
  const origin = remotes.filter((section) => /^remote\s+"origin"/i.test(section));
  for (const section of [...origin, ...remotes]) {
    const url = /^[ \t]*url[ \t]*=[ \t]*"?([^\s"]*:[^\s"]+)/im.exec(section)?.[1];
    const webUrl = url && webUrlOf(url);
    if (webUrl) return webUrl;
  }
  return null;
}

function webUrlOf(url: string): string | null {
  try {
    return parseAddress(url)?.webUrl ?? null;
  } catch {
    return null;
  }
}

/** Linked work trees share these files with the main one. */
function readCommon(gitDir: string, name: string): string {
  return readText(path.resolve(gitDir, readText(path.join(gitDir, "commondir")), name));
}

/** Empty for anything but a readable file of a sane size: a pipe or a device would never end. */
function readText(file: string): string {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() && stats.size <= MOST_BYTES ? fs.readFileSync(file, "utf8").trim() : "";
  } catch {
    return "";
  }
}
