import { findDefinition } from "../java/definitions";
import type { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { argumentsOf, field, parts, type SyntaxNode } from "../java/syntax";

/** The values that a for-each loop's variable takes, where the loop lists them. */
export function loopElements(
  java: JavaIndex,
  variable: SyntaxNode,
  owner: JavaType,
): SyntaxNode[] | null {
  const loop = variable.type === "identifier" && findDefinition(java, variable, owner)?.declarator;
  if (!loop || loop.type !== "enhanced_for_statement") return null;
  return listedElements(java, field(loop, "value"), owner);
}

/** The elements of `List.of(…)` and its kin, or of an array, written here or in a constant. */
export function listedElements(
  java: JavaIndex,
  node: SyntaxNode | null,
  owner: JavaType,
): SyntaxNode[] | null {
  const definition = node?.type === "identifier" ? findDefinition(java, node, owner) : undefined;
  const list = definition?.owner === owner ? definition.value : node;
  if (list?.type === "array_initializer") return parts(list);
  if (list?.type === "array_creation_expression") return parts(field(list, "value"));
  const isList =
    list?.type === "method_invocation" && /^(of|asList)$/.test(field(list, "name")?.text ?? "");
  return isList ? argumentsOf(list) : null;
}
