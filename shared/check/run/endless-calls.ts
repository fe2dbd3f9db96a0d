import type { Location } from "../../errors/problem";
import type { JavaIndex } from "../../java/java-index";
import { field, lineOf, type SyntaxNode } from "../../java/syntax";

const CALLS = ["method_invocation", "object_creation_expression"];
const CODE = ["method_declaration", "constructor_declaration", "field_declaration"];
/** What lies in one of these may not run, or may be caught. */
const BRANCH = /^(if|for|enhanced_for|while|do|switch|try|ternary|lambda|assert|labeled)_/;
const WAYS_OUT = ["return_statement", "throw_statement"];

/** The method, constructor or field that makes this call whenever it runs. */
function sureCaller(call: SyntaxNode): SyntaxNode | undefined {
  for (let node = call.parent; node; node = node.parent) {
    if (BRANCH.test(node.type) || /^(&&|\|\|)$/.test(field(node, "operator")?.text ?? "")) break;
    if (!CODE.includes(node.type)) continue;
    const ways = node.descendantsOfType(WAYS_OUT);
    return ways.some(({ endIndex }) => endIndex <= call.startIndex) ? undefined : node;
  }
  return undefined;
}

/** The name of what it calls, unless that depends on which object it is called on. */
function fixedTarget(call: SyntaxNode): string | undefined {
  if (call.type !== "method_invocation")
    return field(call, "type")?.text.replace(/^.*\.|<.*/gs, "");
  const object = field(call, "object")?.type ?? "this";
  return object === "this" || object === "super" ? field(call, "name")?.text : undefined;
}

/** A field's value is made by its class's constructors. */
function nameOf(code: SyntaxNode): string | undefined {
  const named = code.type === "field_declaration" ? code.parent?.parent : code;
  return named ? field(named, "name")?.text : undefined;
}

/** The calls that a line always makes, by name. */
function sureCallsAt(java: JavaIndex, { path, line }: Location): { from?: string; to: string }[] {
  const onLine = (types: string[]): SyntaxNode[] =>
    (java.file(path)?.tree.rootNode.descendantsOfType(types) ?? []).filter(
      (node) => lineOf(node) <= line && line <= node.endPosition.row + 1,
    );
  const [code, ...others] = onLine(CODE);
  // A trace does not tell which of them ran.
  if (!code || others.length > 0) return [];
  return onLine(CALLS).flatMap((call) => {
    const [caller, to] = [sureCaller(call), fixedTarget(call)];
    return caller && to ? { from: nameOf(caller), to } : [];
  });
}

/**
 * A limit alone does not tell endless recursion from deep one. This is a line in a circle of calls
 * that nothing can leave. `trace` has the innermost calls, which have gone round it many times.
 */
export function endlessCallIn(java: JavaIndex, trace: readonly Location[]): Location | undefined {
  const outer = trace.slice(Math.floor(trace.length / 2));
  const [first] = outer;
  const size = outer.findIndex(
    ({ path, line }, index) => index > 0 && path === first?.path && line === first.line,
  );
  const circle = outer.slice(0, Math.max(0, size));
  const calls = circle.map((at) => sureCallsAt(java, at));
  const isClosed = calls.every((own, index) =>
    own.some(({ to }) => calls.at(index - 1)?.some(({ from }) => from === to)),
  );
  return isClosed ? circle.toSorted((a, b) => a.line - b.line)[0] : undefined;
}
