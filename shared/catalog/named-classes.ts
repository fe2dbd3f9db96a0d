import type { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { codeOf } from "../java/outline";
import { candidateNames } from "../java/resolve-type";

const WORD = String.raw`[\w$\u0080-\uffff]`;
const NAME = new RegExp(String.raw`(?<![\w$.\u0080-\uffff])(?:[a-z_][\w$]*\.){0,20}${WORD}+`, "g");
/** Several times faster, and enough where no class or import starts in lower case. */
const CAPITAL_NAME = new RegExp(
  String.raw`(?<![\w$.\u0080-\uffff])(?:[a-z_][\w$]*\.){0,20}(?![a-z\d])${WORD}+`,
  "g",
);

/** The files of the repository's classes that a class names, in the order of first use. */
export function namedClassFiles(java: JavaIndex, type: JavaType): string[] {
  const { file, head } = type;
  // A file's only top-level class runs to its end, so its body need not be parsed.
  const end = type.outer || file.types.length > 1 ? type.node.endIndex : undefined;
  const isPlain = !java.hasLowerCaseFiles && !file.text.includes("import static");
  const names = new Set(
    codeOf(file.text.slice(head.startIndex, end)).match(isPlain ? CAPITAL_NAME : NAME),
  );
  const paths = Array.from(names, (name) => pathOfName(java, name, type));
  return [...new Set(paths.filter((path) => path !== undefined))];
}

function pathOfName(java: JavaIndex, name: string, { file }: JavaType): string | undefined {
  if (name.includes(".")) return java.pathOf(name, file.path);
  const imported = file.imports.single.get(name);
  // An import may name a nested class or a static member; the file is the top-level class's.
  for (let rest = imported; rest; rest = rest.slice(0, Math.max(0, rest.lastIndexOf(".")))) {
    const path = java.pathOf(rest, file.path);
    if (path !== undefined) return path;
  }
  if (imported || !java.hasFileNamed(name)) return undefined;
  return candidateNames(name, file)
    .map((candidate) => java.pathOf(candidate, file.path))
    .find((path) => path !== undefined);
}
