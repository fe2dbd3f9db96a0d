import { field, nameOf, parts, type SyntaxNode } from "../../../java/syntax";
import type { Expression, ExpressionOf, Statement } from "./ast";
import { literalValue } from "./read-literal";
import { readAnnotation } from "./read-modifiers";
import { readCases, readPattern } from "./read-switch";
import { dimensionsOf, once, type Reader } from "./reader";

const MAY_BE_STATEMENT = /^(method_invocation|(assignment|update|object_creation)_expression)$/;

export function readExpression(reader: Reader, node: SyntaxNode): Expression {
  const kind = node.type;
  const at = (name: string): Expression => reader.expression(field(node, name));
  const text = (name: string): string => field(node, name)?.text ?? "";
  const named = (name: string): { name: string; at: number | undefined } => {
    const child = field(node, name);
    return { name: child?.text ?? "", at: child?.startIndex };
  };
  switch (kind) {
    case "identifier":
    case "type_identifier":
      return { kind: "name", name: node.text, at: node.startIndex };
    case "this":
    case "super":
      return { kind, qualifier: undefined };
    case "parenthesized_expression":
      return reader.expression(parts(node)[0]);
    case "field_access":
      if (field(node, "field")?.type === "this")
        return { kind: "this", qualifier: nameOf(field(node, "object") ?? node) };
      return { kind: "field", object: objectOf(reader, node), ...named("field") };
    case "array_access":
      return { kind: "index", array: at("array"), index: at("index") };
    case "method_invocation": {
      const object = field(node, "object") ? objectOf(reader, node) : undefined;
      const args = reader.expressionsIn(field(node, "arguments"));
      const typeArguments = parts(field(node, "type_arguments")).map((each) => reader.type(each));
      return { kind: "call", object, ...named("name"), args, typeArguments };
    }
    case "object_creation_expression":
      return readNew(reader, node);
    case "array_creation_expression":
      return readNewArray(reader, node);
    case "array_initializer":
    case "element_value_array_initializer":
      return { kind: "array", type: undefined, items: reader.expressionsIn(node) };
    case "assignment_expression":
      return {
        kind: "assign",
        operator: text("operator").slice(0, -1),
        target: at("left"),
        value: at("right"),
      };
    case "update_expression": {
      const prefix = node.firstChild?.isNamed === false;
      const operator = (prefix ? node.firstChild : node.lastChild)?.type.charAt(0) ?? "+";
      return { kind: "update", operator, target: reader.expression(parts(node)[0]), prefix };
    }
    case "unary_expression":
      return { kind: "unary", operator: text("operator"), operand: at("operand") };
    case "binary_expression":
      return { kind: "binary", operator: text("operator"), left: at("left"), right: at("right") };
    case "ternary_expression":
      return {
        kind: "conditional",
        condition: at("condition"),
        yes: at("consequence"),
        no: at("alternative"),
      };
    case "cast_expression": {
      const [first, second] = node.childrenForFieldName("type");
      const type = second ? { ...reader.type(first), isOpen: true } : reader.type(first);
      return { kind: "cast", type, operand: at("value") };
    }
    case "instanceof_expression": {
      const record = field(node, "pattern");
      return {
        kind: "instanceof",
        operand: at("left"),
        pattern: record
          ? readPattern(reader, record)
          : { kind: "type", type: reader.type(field(node, "right")), name: text("name") || "_" },
      };
    }
    case "lambda_expression":
      return readLambda(reader, node);
    case "method_reference": {
      const [first] = parts(node);
      const type = first?.type === "identifier" ? reader.type(first) : undefined;
      const object: Expression = type?.variable ? { kind: "type", type } : reader.expression(first);
      return {
        kind: "reference",
        object,
        name: node.lastChild?.text ?? "",
        site: reader.site(node),
      };
    }
    case "generic_type":
    case "array_type":
    case "scoped_type_identifier":
      return { kind: "type", type: reader.type(node) };
    case "class_literal":
      return { kind: "class", type: reader.type(parts(node)[0]) };
    case "switch_expression":
      return { kind: "switch", subject: at("condition"), cases: readCases(reader, node, true) };
    case "annotation":
    case "marker_annotation":
      return { kind: "annotation", annotation: readAnnotation(reader, node) };
    default: {
      const value = node.hasError ? undefined : literalValue(kind, () => node.text);
      return value === undefined ? { kind: "unreadable" } : { kind: "literal", value };
    }
  }
}

/** What stands before the dot, where `Type.super` is two nodes. */
function objectOf(reader: Reader, node: SyntaxNode): Expression {
  const [object, next] = parts(node);
  return object && next?.type === "super"
    ? { kind: "super", qualifier: nameOf(object) }
    : reader.expression(object);
}

function readNew(reader: Reader, node: SyntaxNode): Expression {
  const last = node.lastNamedChild;
  return {
    kind: "new",
    type: reader.type(field(node, "type")),
    args: reader.expressionsIn(field(node, "arguments")),
    outer: node.firstChild?.type === "new" ? undefined : reader.expression(node.firstChild),
    body: last?.type === "class_body" ? reader.declaration(last) : undefined,
  };
}

function readNewArray(reader: Reader, node: SyntaxNode): Expression {
  const brackets = node.childrenForFieldName("dimensions");
  const sized = brackets.filter(({ type }) => type === "dimensions_expr");
  const dimensions = brackets.reduce(
    (sum, each) => sum + (each.type === "dimensions" ? dimensionsOf(each) : 1),
    0,
  );
  const type = { ...reader.type(field(node, "type")), dimensions };
  const items = field(node, "value");
  return items
    ? { kind: "array", type, items: reader.expressionsIn(items) }
    : {
        kind: "new-array",
        type,
        lengths: sized.map((each) => reader.expression(parts(each).at(-1))),
      };
}

function readLambda(reader: Reader, node: SyntaxNode): Expression {
  const list = field(node, "parameters");
  const parameters = (list && list.type === "identifier" ? [list] : parts(list)).map((each) => ({
    name: (field(each, "name") ?? each).text,
    type: reader.declaredType(field(each, "type")),
  }));
  const body = field(node, "body") ?? node;
  const read = (): Statement =>
    body.type === "block"
      ? reader.statement(body)
      : { kind: "return", value: reader.expression(body), site: reader.site(body) };
  return {
    kind: "lambda",
    parameters,
    body: once(read),
    result: resultOf(body),
    site: reader.site(node),
  };
}

function resultOf(body: SyntaxNode): ExpressionOf<"lambda">["result"] {
  if (body.type !== "block") return MAY_BE_STATEMENT.test(body.type) ? "either" : "value";
  const last = parts(body).at(-1);
  if (last?.type === "return_statement") return parts(last).length > 0 ? "value" : "void";
  return /\b(return\s*[^\s;]|throw\b)/.test(body.text) ? "either" : "void";
}
