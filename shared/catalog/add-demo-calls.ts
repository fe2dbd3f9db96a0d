import { findDefinition } from "../java/constants";
import type { JavaIndex } from "../java/java-index";
import { TYPE_DECLARATIONS, type JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { argumentsOf, field, nameOf, parts, simpleName, type SyntaxNode } from "../java/syntax";
import { LIMITS } from "../limits";

export interface AddDemoCall {
  owner: JavaType;
  /** The demo, then any label and source URL. */
  arguments: SyntaxNode[];
}

export function isTabbedDemoName(name: string | null): boolean {
  return /^TabbedDemo(Impl)?$/.test(simpleName(name ?? ""));
}

export function extendsTabbedDemo(java: JavaIndex, type: JavaType): boolean {
  return lineage(java, type).some((ancestor) => isTabbedDemoName(ancestor.superclassName));
}

/** A class's `addDemo` calls in the order that they run: superclasses first, helpers in place. */
export function addDemoCalls(java: JavaIndex, type: JavaType): AddDemoCall[] {
  const owners = lineage(java, type).filter((owner) => !isTabbedDemoName(owner.name));
  const isTabbed = extendsTabbedDemo(java, type);
  const calls: AddDemoCall[] = [];
  const visited = new Set<number>();

  const visit = (member: SyntaxNode, owner: JavaType, depth: number): void => {
    if (visited.has(member.id) || depth > LIMITS.nesting) return;
    visited.add(member.id);
    // A chain's outer call starts where its inner one does, but runs after it.
    const invocations = member
      .descendantsOfType("method_invocation")
      .toSorted((a, b) => a.endIndex - b.endIndex);
    for (const call of invocations) {
      const name = field(call, "name")?.text ?? "";
      const receiver = field(call, "object");
      const onSelf = !receiver || receiver.type === "this" || receiver.type === "super";
      if (name === "addDemo" && (onSelf ? isTabbed : isTabbedVariable(receiver, owner))) {
        for (const list of unrolled(java, call, owner)) calls.push({ owner, arguments: list });
      } else if (
        name === "forEach" &&
        isTabbed &&
        /^this\s*::\s*addDemo$/.test(argumentsOf(call)[0]?.text ?? "")
      ) {
        for (const demo of listed(java, receiver, owner) ?? [call])
          calls.push({ owner, arguments: [demo] });
      } else if (onSelf) {
        const candidates =
          receiver?.type === "super" ? owners.slice(owners.indexOf(owner) + 1) : owners;
        const declaring = candidates.find((candidate) => candidate.methods(name).length > 0);
        for (const method of declaring?.methods(name) ?? [])
          visit(method, declaring ?? owner, depth + 1);
      }
    }
  };

  const overridden = (member: SyntaxNode, owner: JavaType): boolean => {
    const name = field(member, "name")?.text ?? "";
    // An override of addDemo passes demos on; it adds none of its own.
    return name === "addDemo" || owners.find((other) => other.methods(name).length > 0) !== owner;
  };
  for (const methods of [false, true]) {
    for (const owner of owners.toReversed()) {
      for (const member of owner.members) {
        if (TYPE_DECLARATIONS.has(member.type)) continue;
        if ((member.type === "method_declaration") !== methods) continue;
        if (!methods || !overridden(member, owner)) visit(member, owner, 0);
      }
    }
  }
  return calls;
}

/** The declared type of a field, parameter or local variable of the class. */
export function declaredTypeName(variable: SyntaxNode, owner: JavaType): string | null {
  const name = simpleName(nameOf(variable));
  const declarations = owner.node
    .descendantsOfType(["variable_declarator", "formal_parameter"])
    .filter((node) => field(node, "name")?.text === name);
  const declaration =
    declarations.findLast((node) => node.startIndex < variable.startIndex) ?? declarations[0];
  const value = field(declaration, "value");
  const type =
    value?.type === "object_creation_expression"
      ? field(value, "type")
      : (field(declaration, "type") ?? field(declaration?.parent, "type"));
  return type && nameOf(type);
}

function isTabbedVariable(receiver: SyntaxNode, owner: JavaType): boolean {
  return isTabbedDemoName(declaredTypeName(receiver, owner));
}

/** The call's arguments, once for each round of a for-each loop over listed demos. */
function unrolled(java: JavaIndex, call: SyntaxNode, owner: JavaType): SyntaxNode[][] {
  const [demo, ...rest] = argumentsOf(call);
  if (!demo) return [];
  let loop = call.parent;
  while (
    loop &&
    (loop.type !== "enhanced_for_statement" || field(loop, "name")?.text !== demo.text)
  ) {
    loop = loop.parent;
  }
  return (listed(java, field(loop, "value"), owner) ?? [demo]).map((each) => [each, ...rest]);
}

/** The elements of `List.of(…)` and its kin, or of an array, written here or in a constant. */
function listed(java: JavaIndex, node: SyntaxNode | null, owner: JavaType): SyntaxNode[] | null {
  const definition = node?.type === "identifier" ? findDefinition(java, node, owner) : undefined;
  const list = definition?.owner === owner ? definition.value : node;
  if (list?.type === "array_initializer") return parts(list);
  if (list?.type === "array_creation_expression") return parts(field(list, "value"));
  const isList =
    list?.type === "method_invocation" && /^(of|asList)$/.test(field(list, "name")?.text ?? "");
  return isList ? argumentsOf(list) : null;
}
