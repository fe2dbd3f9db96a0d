import type { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { candidateNames } from "../java/resolve-type";

const NAME = /(?<![\p{L}\p{N}_$.])(?:[a-z_][\w$]*\.){0,20}[\p{L}_$][\p{L}\p{N}_$]*/gu;

/**
 * The files of the repository's classes that a class names, in the order of first use. Words
 * propose and the tree confirms, which is several times faster than a walk over every identifier.
 */
export function namedClassFiles(java: JavaIndex, type: JavaType): string[] {
  const { file, node } = type;
  const paths = new Set<string>();
  const settled = new Set<string>();
  const start = node.startIndex;
  for (const { 0: name, index } of file.text.slice(start, node.endIndex).matchAll(NAME)) {
    if (settled.has(name)) continue;
    const path = pathOfName(java, name, type);
    if (path !== undefined) {
      const at = start + index;
      if (!node.descendantForIndex(at, at + 1)?.type.endsWith("identifier")) continue;
      paths.add(path);
    }
    settled.add(name);
  }
  return [...paths];
}

function pathOfName(java: JavaIndex, name: string, { file }: JavaType): string | undefined {
  if (name.includes(".")) return java.pathOf(name, file.path);
  const imported = file.imports.single.get(name)?.split(".");
  // An import may name a nested class or a static member; the file is the top-level class's.
  for (let count = imported?.length ?? 0; count > 1; count--) {
    const path = java.pathOf(imported?.slice(0, count).join(".") ?? "", file.path);
    if (path !== undefined) return path;
  }
  if (imported || !java.hasFileNamed(name)) return undefined;
  return candidateNames(name, file)
    .map((candidate) => java.pathOf(candidate, file.path))
    .find((path) => path !== undefined);
}
