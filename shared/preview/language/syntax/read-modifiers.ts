import { field, nameOf, parts, type SyntaxNode } from "../../../java/syntax";
import type { AnnotationNode, Declared, Expression } from "./ast";
import { once, type Reader } from "./reader";

export function readAnnotation(reader: Reader, node: SyntaxNode): AnnotationNode {
  const attribute = (argument: SyntaxNode): [string, Expression] =>
    argument.type === "element_value_pair"
      ? [field(argument, "key")?.text ?? "", reader.expression(field(argument, "value"))]
      : ["value", reader.expression(argument)];
  return {
    name: nameOf(field(node, "name") ?? node),
    attributes: once(() => new Map(parts(field(node, "arguments")).map(attribute))),
    site: reader.site(node),
  };
}

/** What every declaration has. `named` is the part of it that holds the name. */
export function readDeclared(reader: Reader, node: SyntaxNode, named: SyntaxNode = node): Declared {
  const first = node.firstNamedChild;
  const modifiers = new Set<string>();
  const annotations: AnnotationNode[] = [];
  for (const child of first?.type === "modifiers" ? first.children : []) {
    if (child.type.endsWith("annotation")) annotations.push(readAnnotation(reader, child));
    else if (!child.type.endsWith("comment")) modifiers.add(child.type);
  }
  return {
    name: field(named, "name")?.text ?? "",
    modifiers,
    annotations,
    site: reader.site(node),
  };
}
