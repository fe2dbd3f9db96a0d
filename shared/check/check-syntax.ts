import type { JavaIndex } from "../java/java-index";
import type { Demo } from "../catalog/types";
import type { Problem } from "../errors/problem";

/** Nearly every add-on has less Java than this, which parses in a quarter of a second. */
const SMALL_REPOSITORY = 1024 * 1024;

/** The files whose syntax is worth checking: all of a small repository's, else those of `demos`. */
export function filesToParse(java: JavaIndex, demos: readonly Demo[]): string[] {
  const { paths } = java;
  const size = paths.reduce((sum, path) => sum + (java.text(path)?.length ?? 0), 0);
  if (size <= SMALL_REPOSITORY) return paths;
  const places = demos.flatMap((demo) => [demo.declaredAt, ...demo.sources]);
  return [...new Set(places.map(({ path }) => path))];
}

/** The catalog reads only the heads of most files, and so misses an error in a body. */
export function syntaxProblems(java: JavaIndex, path: string): Problem[] {
  const file = java.file(path);
  return file ? java.trees.problemsOf(file, file.tree) : [];
}
