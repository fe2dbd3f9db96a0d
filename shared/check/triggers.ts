import { demoType, groupType, type Sources } from "../catalog/repository";
import type { Demo, Group } from "../catalog/types";
import { namedClassFiles } from "../catalog/named-classes";
import { constantValue } from "../java/constants";
import type { JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { argumentsOf, field, nameOf, parts, simpleName, type SyntaxNode } from "../java/syntax";
import { HIGHLIGHT_METHODS } from "../pipeline/boilerplate";
import type { Location } from "../errors/problem";

export interface Trigger {
  /** Null where the source does not tell. */
  target: string | null;
  at: Location;
  /** Written in the demo's own class, so that it surely belongs to this demo. */
  own: boolean;
  /** Behind an `if` or a `switch`, which may test the version. */
  guarded: boolean;
}

const MOST_HELPERS = 5;

/** The targets that a demo's code passes to SourceCodeViewer, also through helper methods. */
export function triggersOf(sources: Sources, group: Group, demo: Demo): Trigger[] {
  const { java } = sources;
  const type = demoType(sources, demo);
  if (!type) return [];
  const layout = groupType(sources, group);
  const helpers = [...namedClassFiles(java, type), ...demo.sources.map(({ path }) => path)]
    .filter((path) => java.text(path)?.includes("SourceCodeViewer"))
    .flatMap((path) => java.file(path)?.types ?? []);
  const ancestors = lineage(java, type);
  const owners = new Set([...ancestors, ...(layout ? lineage(java, layout) : []), ...helpers]);
  const callsOf = (name: string): { call: SyntaxNode; owner: JavaType }[] =>
    [...owners].flatMap((owner) => owner.calls(name).map((call) => ({ call, owner })));
  const followed = new Set<number>();

  const follow = (argument: SyntaxNode | undefined, owner: JavaType, depth: number): Trigger[] => {
    if (!argument || argument.type === "null_literal" || followed.has(argument.id)) return [];
    followed.add(argument.id);
    const value = constantValue(java, argument, owner);
    const helper = depth < MOST_HELPERS && value === undefined ? parameterOf(argument) : null;
    if (!helper) {
      const target = typeof value === "string" ? value : null;
      return [
        { target, at: owner.at(argument), own: owner === type, guarded: isGuarded(argument) },
      ];
    }
    // Overloads of one length differ by type, which the tree does not tell.
    const ambiguous =
      owner
        .methods(helper.name)
        .filter((method) => parts(field(method, "parameters")).length === helper.count).length > 1;
    return callsOf(helper.name)
      .filter(({ call }) => argumentsOf(call).length === helper.count)
      .filter(({ call }) => !ancestors.includes(owner) || isOnSelf(call, owner))
      .flatMap((use) => follow(argumentsOf(use.call)[helper.index], use.owner, depth + 1))
      .map((trigger) =>
        Object.assign(trigger, {
          own: trigger.own && !ambiguous,
          guarded: trigger.guarded || isGuarded(argument),
        }),
      );
  };
  return HIGHLIGHT_METHODS.flatMap(callsOf)
    .filter(({ call, owner }) => isHighlightCall(call, owner))
    .flatMap(({ call, owner }) => follow(argumentsOf(call).at(-1), owner, 0));
}

/** `other.add("x")` is no call of the demo's own `add`. */
function isOnSelf(call: SyntaxNode, declaring: JavaType): boolean {
  return ["this", "super", declaring.name].includes(field(call, "object")?.text ?? "this");
}

function isHighlightCall(call: SyntaxNode, { file }: JavaType): boolean {
  const name = field(call, "name")?.text ?? "";
  const receiver = field(call, "object");
  if (receiver) return simpleName(nameOf(receiver)) === "SourceCodeViewer";
  const imports = [file.imports.single.get(name), ...file.imports.wildcards];
  return imports.some((imported) => imported?.includes(".SourceCodeViewer"));
}

/** The method of which an expression is a parameter, passed on unchanged. */
function parameterOf(argument: SyntaxNode): { name: string; index: number; count: number } | null {
  let method = argument.parent;
  while (method && method.type !== "method_declaration") method = method.parent;
  const parameters = parts(field(method, "parameters"));
  const index = parameters.findIndex(
    (parameter) => field(parameter, "name")?.text === argument.text,
  );
  const reassigned = method
    ?.descendantsOfType("assignment_expression")
    .some((assignment) => field(assignment, "left")?.text === argument.text);
  const name = field(method, "name")?.text;
  return name && index >= 0 && !reassigned ? { name, index, count: parameters.length } : null;
}

function isGuarded(node: SyntaxNode): boolean {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (/^(if_statement|switch_expression)$/.test(outer.type)) return true;
  }
  return false;
}
