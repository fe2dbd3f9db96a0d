import { LIMITS } from "../files/limits";
import { findDefinition } from "./definitions";
import type { JavaIndex } from "./java-index";
import type { JavaType } from "./java-type";
import { numberLiteralValue, stringLiteralValue } from "./literals";
import { field, parts, type SyntaxNode } from "./syntax";

export type Constant = string | number | boolean;

/** Constants that double each other would otherwise take for ever. */
const MAX_STEPS = 10_000;

/** The value of a constant expression written inside `scope`; undefined where it is not known. */
export function constantValue(
  index: JavaIndex,
  expression: SyntaxNode,
  scope: JavaType,
): Constant | undefined {
  let steps = 0;
  const evaluate = (
    node: SyntaxNode | null,
    type: JavaType,
    depth: number,
  ): Constant | undefined => {
    if (!node || depth > LIMITS.nesting || ++steps > MAX_STEPS) return undefined;
    const inner = (child: SyntaxNode | null): Constant | undefined =>
      evaluate(child, type, depth + 1);
    switch (node.type) {
      case "string_literal":
      case "character_literal":
        return stringLiteralValue(node.text);
      case "true":
      case "false":
        return node.type === "true";
      case "parenthesized_expression":
        return inner(parts(node)[0] ?? null);
      case "cast_expression":
        return inner(field(node, "value"));
      case "unary_expression": {
        const operand = inner(field(node, "operand"));
        return field(node, "operator")?.text === "-" && typeof operand === "number"
          ? -operand
          : undefined;
      }
      case "binary_expression":
        return field(node, "operator")?.text === "+"
          ? add(inner(field(node, "left")), inner(field(node, "right")))
          : undefined;
      case "identifier":
      case "field_access": {
        const found = findDefinition(index, node, type);
        return found && evaluate(found.value, found.owner, depth + 1);
      }
      default:
        return /_(integer|floating_point)_literal$/.test(node.type)
          ? numberLiteralValue(node.text)
          : undefined;
    }
  };
  return evaluate(expression, scope, 0);
}

function add(left: Constant | undefined, right: Constant | undefined): Constant | undefined {
  if (left === undefined || right === undefined) return undefined;
  if (typeof left === "number" && typeof right === "number") return left + right;
  const joined = `${left}${right}`;
  return joined.length > LIMITS.lineLength ? undefined : joined;
}
