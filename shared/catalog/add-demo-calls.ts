import { findDefinition, typeNameOf } from "../java/definitions";
import type { JavaIndex } from "../java/java-index";
import { TYPE_DECLARATIONS, type JavaType } from "../java/java-type";
import { lineage, resolveType } from "../java/resolve-type";
import { argumentsOf, field, parts, simpleName, type SyntaxNode } from "../java/syntax";
import { LIMITS } from "../files/limits";
import { listedElements, loopElements } from "./listed-demos";

/** An expression with the class that it is written in. */
export interface Argument {
  node: SyntaxNode;
  owner: JavaType;
}

/** The demo, then any label and source URL. */
export type AddDemoCall = Argument[];

/** What a helper method's parameters stand for in one call of it. */
type Bindings = ReadonlyMap<string | undefined, Argument | undefined>;

/** Helpers that each call the next twice would otherwise take for ever. */
const MOST_CALLS = 100_000;

export function isTabbedDemoName(name: string | null): boolean {
  return /^TabbedDemo(Impl)?$/.test(simpleName(name ?? ""));
}

export function extendsTabbedDemo(java: JavaIndex, type: JavaType): boolean {
  return lineage(java, type).some((ancestor) => isTabbedDemoName(ancestor.superclassName));
}

/** A class's `addDemo` calls in the order that they run: superclasses first, helpers in place. */
export function addDemoCalls(java: JavaIndex, type: JavaType): AddDemoCall[] {
  const owners = lineage(java, type).filter((owner) => !isTabbedDemoName(owner.name));
  if (!owners.some(({ file }) => file.text.includes("addDemo"))) return [];
  const isTabbed = extendsTabbedDemo(java, type);
  const found: AddDemoCall[] = [];
  const entered = new Set<SyntaxNode>();
  const visits = new Set<string>();
  let calls = 0;

  const visit = (member: SyntaxNode, owner: JavaType, bindings: Bindings, depth: number): void => {
    const key = [member, ...[...bindings.values()].map((bound) => bound?.node)]
      .map((node) => node?.id)
      .join();
    if (visits.has(key) || depth > LIMITS.nesting || calls > MOST_CALLS) return;
    visits.add(key);
    entered.add(member);
    const bind = (node: SyntaxNode): Argument =>
      (node.type === "identifier" && bindings.get(node.text)) || { node, owner };
    for (const call of invocationsIn(member)) {
      calls++;
      const name = field(call, "name")?.text ?? "";
      const receiver = field(call, "object");
      const onSelf = !receiver || receiver.type === "this" || receiver.type === "super";
      const values = argumentsOf(call);
      const [first, ...rest] = values;
      if (
        first &&
        name === "addDemo" &&
        (onSelf ? isTabbed : isTabbedVariable(java, receiver, owner))
      ) {
        for (const demo of loopElements(java, first, owner) ?? [first]) {
          found.push([demo, ...rest].map(bind));
        }
      } else if (
        name === "forEach" &&
        isTabbed &&
        /^this\s*::\s*addDemo$/.test(first?.text ?? "")
      ) {
        for (const demo of listedElements(java, receiver, owner) ?? [call])
          found.push([bind(demo)]);
      } else if (onSelf) {
        const candidates =
          receiver?.type === "super" ? owners.slice(owners.indexOf(owner) + 1) : owners;
        const declaring =
          candidates.find((candidate) => candidate.methods(name).length > 0) ?? owner;
        for (const method of declaring.methods(name)) {
          const names = parts(field(method, "parameters")).map((each) => field(each, "name")?.text);
          if (names.length !== values.length) continue;
          const bound = new Map(values.map((value, index) => [names[index], bind(value)]));
          visit(method, declaring, bound, depth + 1);
        }
      }
    }
  };

  for (const { member, owner } of entryPoints(owners)) {
    if (!entered.has(member)) visit(member, owner, new Map(), 0);
  }
  return found;
}

/** Constructors and initialisers, then the methods that Vaadin or Spring may call later. */
function entryPoints(owners: readonly JavaType[]): { member: SyntaxNode; owner: JavaType }[] {
  const members = owners
    .toReversed()
    .flatMap((owner) => owner.members.map((member) => ({ member, owner })))
    .filter(({ member }) => !TYPE_DECLARATIONS.has(member.type));
  const methods = members.filter(({ member, owner }) => {
    const name = member.type === "method_declaration" && field(member, "name")?.text;
    // An override of addDemo passes demos on; it adds none of its own.
    if (!name || name === "addDemo") return false;
    return owners.find((other) => other.methods(name).length > 0) === owner;
  });
  const takesValues = ({ member }: { member: SyntaxNode }): number =>
    Number(parts(field(member, "parameters")).length > 0);
  return [
    ...members.filter(({ member }) => member.type !== "method_declaration"),
    // A helper comes after its callers, which say what its parameters are.
    ...methods.toSorted((a, b) => takesValues(a) - takesValues(b)),
  ];
}

/** A chain's outer call starts where its inner one does, but runs after it. */
function invocationsIn(member: SyntaxNode): SyntaxNode[] {
  return member.descendantsOfType("method_invocation").toSorted((a, b) => a.endIndex - b.endIndex);
}

function isTabbedVariable(java: JavaIndex, receiver: SyntaxNode, owner: JavaType): boolean {
  const definition = findDefinition(java, receiver, owner);
  const name = definition && typeNameOf(definition);
  if (!name) return false;
  const type = resolveType(java, name, definition.owner);
  return isTabbedDemoName(name) || (type !== undefined && extendsTabbedDemo(java, type));
}
