import type { FileSource } from "../files/file-source";
import { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import type { JavaParser } from "../java/syntax";
import { errorAt, tidyProblems, type Problem } from "../errors/problem";
import { toFailure } from "../errors/user-error";
import { requireEncoding } from "../pipeline/decode";
import { Discovery } from "./discovery";
import { readBuild } from "./modules";
import { findSourceRoots, mountResources } from "./moved-folders";
import { viewsInOtherLanguages } from "./other-languages";
import { readJava } from "./read-java";
import type { Repository } from "./repository";
import { RepositoryFiles } from "./repository-files";
import { findRoutesGroups } from "./routes-groups";
import { findTabbedGroups } from "./tabbed-groups";
import type { Group } from "./types";

export async function loadRepository(
  source: FileSource,
  parser: JavaParser,
  encoding?: string,
): Promise<Repository> {
  if (encoding !== undefined) requireEncoding(encoding);
  const files = new RepositoryFiles(source, await source.list(), encoding);
  const roots = await findSourceRoots(files);
  const problems: Problem[] = [];
  const java = new JavaIndex(await readJava(files, roots, problems), parser, roots);
  await mountResources(files);

  const discovery = new Discovery({ files, java });
  const claimed = new Set<JavaType>();
  const groups = [...findTabbedGroups(discovery, claimed), ...findRoutesGroups(discovery, claimed)];
  makeIdsUnique(groups);
  makeIdsUnique(groups.flatMap((group) => group.demos));

  const build = await readBuild({ files, java }, groups);
  const unreadable = await unreadableSources(files, java, groups);
  const reported = new Set(unreadable.map(({ path }) => path));
  const all = [
    ...problems.filter(({ path }) => !reported.has(path)),
    ...unreadable,
    ...(await viewsInOtherLanguages(files, groups.length > 0)),
    ...discovery.problems,
    ...files.builds.problems,
    ...files.encodingProblems.values(),
    ...java.trees.problems(),
  ];
  return { files, java, catalog: { ...build, groups, problems: tidyProblems(all) } };
}

export function closeRepository({ files, java }: Repository): void {
  java.trees.dispose();
  files.close();
}

async function unreadableSources(
  files: RepositoryFiles,
  java: JavaIndex,
  groups: readonly Group[],
): Promise<Problem[]> {
  const paths = groups
    .flatMap((group) => group.demos.flatMap((demo) => demo.sources))
    .filter(({ path, missing }) => !missing && java.text(path) === undefined)
    .map(({ path }) => path);
  const problems: Problem[] = [];
  for (const path of new Set(paths)) {
    const result = await files.text(path).catch(toFailure);
    if (typeof result !== "string")
      problems.push(errorAt({ path, line: 1 }, result.code, result.message));
  }
  return problems;
}

/** Two modules may hold one class name, and a class may be added twice. */
function makeIdsUnique(items: readonly { id: string }[]): void {
  const uses = new Map<string, number>();
  for (const item of items) {
    const count = (uses.get(item.id) ?? 0) + 1;
    uses.set(item.id, count);
    if (count > 1) item.id += `~${count}`;
  }
}
