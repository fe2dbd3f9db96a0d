import type { Location } from "../errors/problem";
import type { JavaIndex } from "../java/java-index";
import { field, lineOf } from "../java/syntax";

/** Whether `@SuppressWarnings("demo-browser:CODE")` stands on a declaration around a line. */
export function isSuppressed(java: JavaIndex, { path, line }: Location, code: string): boolean {
  const literal = `"demo-browser:${code}"`;
  if (!java.text(path)?.includes(literal)) return false;
  const annotations = java.file(path)?.tree.rootNode.descendantsOfType("annotation") ?? [];
  return annotations.some((annotation) => {
    const declaration = annotation.parent?.parent;
    return (
      /(^|\.)SuppressWarnings$/.test(field(annotation, "name")?.text ?? "") &&
      annotation.descendantsOfType("string_literal").some(({ text }) => text === literal) &&
      !!declaration &&
      lineOf(declaration) <= line &&
      line <= declaration.endPosition.row + 1
    );
  });
}
