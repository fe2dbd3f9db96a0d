import type { Location } from "../../errors/problem";
import type { JavaIndex } from "../../java/java-index";
import { field, lineOf, type SyntaxNode } from "../../java/syntax";

const LOOPS = ["while_statement", "do_statement", "for_statement"];
const CODE = ["method_declaration", "constructor_declaration", "lambda_expression"];
const WAYS_OUT = ["break_statement", "return_statement", "throw_statement", "yield_statement"];
/** A thread that waits in its loop is ended by an interrupt. */
const WAITS = /\b(sleep|wait|await|take|poll|accept|park\w*|read\w*|exit)\s*\(|\bcontinue\s+\w/;
const PLAIN = /^(identifier|true|false|\w+_literal|(binary|unary|parenthesized)_expression)$/;

function around(node: SyntaxNode): SyntaxNode[] {
  return node.parent ? [node.parent, ...around(node.parent)] : [];
}

function isPlain(node: SyntaxNode): boolean {
  return PLAIN.test(node.type) && node.namedChildren.every(isPlain);
}

function texts(nodes: readonly (SyntaxNode | null | undefined)[]): (string | undefined)[] {
  return nodes.map((node) => node?.text);
}

/** Nothing leaves it, and its condition reads only local variables that it never changes. */
function isEndless(loop: SyntaxNode): boolean {
  const outer = around(loop);
  const condition = field(loop, "condition");
  if (loop.descendantsOfType(WAYS_OUT).length > 0 || WAITS.test(loop.text)) return false;
  if (outer.some(({ type }) => type.startsWith("try_"))) return false;
  if (!condition) return true;
  const code = outer.find(({ type }) => CODE.includes(type));
  const locals = texts(
    (code?.descendantsOfType(["variable_declarator", "formal_parameter"]) ?? []).map((each) =>
      field(each, "name"),
    ),
  );
  const repeated = [field(loop, "body"), ...loop.childrenForFieldName("update")];
  const changed = texts(
    repeated
      .flatMap((each) => each?.descendantsOfType(["assignment_expression", "update_expression"]))
      .map((each) => each?.firstNamedChild),
  );
  const read = texts(condition.descendantsOfType("identifier"));
  return (
    isPlain(condition) && read.every((name) => locals.includes(name) && !changed.includes(name))
  );
}

/** A limit alone does not tell an endless loop from long work. This is the loop that cannot end. */
export function endlessLoopIn(java: JavaIndex, trace: readonly Location[]): Location | undefined {
  for (const { path, line } of trace) {
    const loop = java
      .file(path)
      ?.tree.rootNode.descendantsOfType(LOOPS)
      .find((each) => lineOf(each) <= line && line <= each.endPosition.row + 1 && isEndless(each));
    if (loop) return { path, line: lineOf(loop) };
  }
  return undefined;
}
