import type { BuildFolder } from "../build-files/build-source";
import { joinInside } from "../files/paths";
import { isJavaSource, SourceRoots, type SourceRoot } from "../java/source-root";
import type { RepositoryFiles } from "./repository-files";

const MOVES_SOURCES = /<(s|testS)ourceDirectory>|<sources>|[sS]rcDir/;
const MOVES_RESOURCES =
  /esource>|<frontendDirectory>(?!(\.\/|\$\{project\.basedir\}\/)?(src\/main\/)?frontend<)|warSourceDirectory|<resourceBases>|<sources>|[sS]rcDir|frontendDirectory[ .=]|webAppDir/;

export async function findSourceRoots({ paths, builds }: RepositoryFiles): Promise<SourceRoots> {
  const hasStrays = paths.some((path) => path.endsWith(".java") && !isJavaSource(path));
  const roots: SourceRoot[] = [];
  for (const module of hasStrays ? await builds.mentioning(MOVES_SOURCES) : []) {
    for (const { holds, scope, folder } of await builds.folders(module)) {
      const path = holds === "java" ? joinInside(module, folder) : null;
      if (path !== null)
        roots.push({ prefix: path && `${path}/`, module, isTest: scope === "test" });
    }
  }
  return new SourceRoots(roots);
}

/** Tells `files` which folders stand in for the usual ones. */
export async function mountResources(files: RepositoryFiles): Promise<void> {
  const { builds } = files;
  for (const module of await builds.mentioning(MOVES_RESOURCES)) {
    for (const named of await builds.folders(module)) {
      const [usual, actual] = [usualPlace(named), named.folder].map((folder) =>
        joinInside(module, folder),
      );
      if (named.holds === "java" || !usual || typeof actual !== "string") continue;
      if (usual !== actual) files.mounts.push({ module, usual, actual });
    }
  }
}

function usualPlace({ holds, scope, target = "" }: BuildFolder): string {
  return `src/${scope}/${holds}/${target}`;
}
