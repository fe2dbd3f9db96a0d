import { existsSync } from "node:fs";
import * as path from "node:path";
import { isBareRepository, workTreeGitDir } from "../git/git-facts";

const BUILD_FILES = [
  "pom.xml",
  "build.gradle",
  "build.gradle.kts",
  "settings.gradle",
  "settings.gradle.kts",
];

/** The repository that a folder belongs to. */
export function findRoot(folder: string): string {
  const chain = selfAndParents(folder);
  const gitAt = chain.findIndex(isGitRoot);
  const gitRoot = chain[gitAt];
  if (gitRoot === undefined) return outermostProject(chain) ?? aboveSources(chain) ?? folder;
  if (isProject(gitRoot)) return gitRoot;
  // A project that merely lies in a repository of something else, such as a home folder.
  return outermostProject(chain.slice(0, gitAt)) ?? gitRoot;
}

function selfAndParents(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...selfAndParents(parent)];
}

function isGitRoot(folder: string): boolean {
  if (workTreeGitDir(folder) !== null) return true;
  return isBareRepository(folder) && path.basename(folder) !== ".git";
}

function isProject(folder: string): boolean {
  return BUILD_FILES.some((name) => existsSync(path.join(folder, name)));
}

function outermostProject(chain: readonly string[]): string | undefined {
  let project: string | undefined;
  for (const folder of chain) {
    if (isProject(folder)) project = folder;
    else if (project !== undefined) break;
  }
  return project;
}

function aboveSources(chain: readonly string[]): string | undefined {
  const at = chain.findIndex(
    (folder, index) =>
      /^(main|test)$/.test(path.basename(folder)) &&
      path.basename(chain[index + 1] ?? "") === "src",
  );
  return at < 0 ? undefined : chain[at + 2];
}
