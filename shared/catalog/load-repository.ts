import type { FileSource } from "../file-source";
import { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { isJavaSource } from "../java/source-root";
import type { JavaParser } from "../java/syntax";
import { LIMITS } from "../limits";
import { errorAt, tidyProblems, warningAt, type Problem } from "../problem";
import { toFailure, UserError } from "../user-error";
import { Discovery } from "./discovery";
import { readBuild } from "./modules";
import type { Repository } from "./repository";
import { RepositoryFiles } from "./repository-files";
import { findRoutesGroups } from "./routes-groups";
import { findTabbedGroups } from "./tabbed-groups";
import type { Group } from "./types";

/** Enough to keep git's pipe full, and few enough to notice the size limit in time. */
const READ_BATCH = 64;

export async function loadRepository(source: FileSource, parser: JavaParser): Promise<Repository> {
  const files = new RepositoryFiles(source, await source.list());
  const problems: Problem[] = [];
  const java = new JavaIndex(await readJava(files, problems), parser);

  const discovery = new Discovery({ files, java });
  const claimed = new Set<JavaType>();
  const groups = [...findTabbedGroups(discovery, claimed), ...findRoutesGroups(discovery, claimed)];
  makeIdsUnique(groups);
  makeIdsUnique(groups.flatMap((group) => group.demos));

  const build = await readBuild(files, groups, problems);
  const unreadable = await unreadableSources(files, java, groups);
  const reported = new Set(unreadable.map(({ path }) => path));
  const all = [
    ...problems.filter(({ path }) => !reported.has(path)),
    ...unreadable,
    ...discovery.problems,
    ...java.trees.problems(),
  ];
  return { files, java, catalog: { ...build, groups, problems: tidyProblems(all) } };
}

export function closeRepository({ files, java }: Repository): void {
  java.trees.dispose();
  files.close();
}

async function readJava(files: RepositoryFiles, problems: Problem[]): Promise<Map<string, string>> {
  const paths = files.paths.filter((path) => isJavaSource(path) || isLockedFolder(path));
  const texts = new Map<string, string>();
  let total = 0;
  for (let start = 0; start < paths.length; start += READ_BATCH) {
    const batch = paths.slice(start, start + READ_BATCH);
    const results = await Promise.all(batch.map((path) => files.text(path).catch(toFailure)));
    for (const [index, result] of results.entries()) {
      const path = batch[index] ?? "";
      if (typeof result !== "string") {
        if (path.endsWith(".java") || result.code === "file-unreadable") {
          problems.push(warningAt({ path, line: 1 }, result.code, result.message));
        }
      } else if (path.endsWith(".java")) {
        texts.set(path, result);
        total += result.length;
      }
    }
    if (total > LIMITS.javaBytes) {
      const limit = `${LIMITS.javaBytes / 1024 / 1024} MB of Java source`;
      throw new UserError(
        "too-much-java",
        `This repository is over the limit of ${limit}. Open a smaller one.`,
      );
    }
  }
  return texts;
}

/** A folder that cannot be entered is listed as a file, and reading it gives the reason. */
function isLockedFolder(path: string): boolean {
  return /(^|\/)src\/(test|main)(\/java(\/[^.]+)?)?$/.test(path);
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
