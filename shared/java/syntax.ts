import type { Node, Tree } from "web-tree-sitter";

export type SyntaxNode = Node;
export type SyntaxTree = Tree;
export type JavaParser = (text: string) => SyntaxTree;

export function lineOf(node: SyntaxNode): number {
  return node.startPosition.row + 1;
}

export function field(node: SyntaxNode | null | undefined, name: string): SyntaxNode | null {
  return node?.childForFieldName(name) ?? null;
}

/** Named children without comments, which the grammar lets stand anywhere. */
export function parts(node: SyntaxNode | null | undefined): SyntaxNode[] {
  return node?.namedChildren.filter((child) => !child.type.endsWith("_comment")) ?? [];
}

export function argumentsOf(call: SyntaxNode): SyntaxNode[] {
  return parts(field(call, "arguments"));
}

/** A dotted name as written, without type arguments, comments or white space. */
export function nameOf(node: SyntaxNode): string {
  let name = node.text;
  if (/^[\w.$]*$/.test(name)) return name;
  name = name.replace(/\/\*[^]*?\*\/|\/\/.*|@[\w.]+|\s+/g, "");
  const generic = name.indexOf("<");
  return generic < 0 ? name : name.slice(0, generic) + name.slice(name.lastIndexOf(">") + 1);
}

export function simpleName(dotted: string): string {
  return dotted.slice(dotted.lastIndexOf(".") + 1);
}

/** The type that `X.class` names, as written. */
export function classLiteralName(node: SyntaxNode | null | undefined): string | null {
  const type = node?.type === "class_literal" ? parts(node)[0] : undefined;
  return type ? nameOf(type) : null;
}

export function firstSyntaxError(root: SyntaxNode): SyntaxNode | null {
  if (!root.hasError) return null;
  let node = root;
  for (;;) {
    const inner = node.children.find((child) => child.hasError || child.isMissing);
    if (!inner) return node;
    node = inner;
  }
}
