import type { JavaFile } from "../../java/java-file";
import { argumentsOf, field, type SyntaxNode } from "../../java/syntax";

/** A call that ran on a component, or the `new` that made it, in one of the demo's files. */
export interface SourceCall {
  file: JavaFile;
  node: SyntaxNode;
  /** `new` for the creation. */
  name: string;
  givesSelf: boolean;
  /** It ran after the turn that made the component. */
  isLate: boolean;
}

const CALL = /^(method_invocation|object_creation_expression)$/;

/** The call whose name, or the `new` whose class, starts at an offset. */
export function callAt(file: JavaFile, offset: number): SyntaxNode | undefined {
  let node = file.tree.rootNode.descendantForIndex(offset, offset + 1);
  while (node && !CALL.test(node.type)) node = node.parent;
  return node ?? undefined;
}

export function soleArgument({ node }: SourceCall): SyntaxNode | undefined {
  const [only, other] = argumentsOf(node);
  return other ? undefined : only;
}

/** What a chain such as `a.b().c()` starts with, as far as its calls gave the component itself. */
export function chainStart(node: SyntaxNode, calls: readonly SourceCall[]): SyntaxNode | null {
  const receiver = node.type === "method_invocation" ? field(node, "object") : node;
  const call = calls.find((each) => each.node.id === receiver?.id);
  const goesOn = receiver && receiver !== node && call?.givesSelf;
  return goesOn ? chainStart(receiver, calls) : receiver;
}

/** The longest chain from an expression that still gives the component. */
export function chainEnd(node: SyntaxNode, calls: readonly SourceCall[]): SyntaxNode {
  const next = calls.find((each) => each.givesSelf && field(each.node, "object")?.id === node.id);
  return next ? chainEnd(next.node, calls) : node;
}

/** The name of a variable or field, with `this.` if it is written so. */
export function variableNamed(node: SyntaxNode | null): string | undefined {
  const isField = node?.type === "field_access" && field(node, "object")?.type === "this";
  return isField || node?.type === "identifier" ? node.text : undefined;
}

/** The variable that an expression is stored in. */
export function variableHolding(node: SyntaxNode): string | undefined {
  const { parent } = node;
  if (parent?.type === "variable_declarator") return field(parent, "name")?.text;
  const isAssigned =
    parent?.type === "assignment_expression" && field(parent, "right")?.id === node.id;
  return isAssigned ? variableNamed(field(parent, "left")) : undefined;
}
