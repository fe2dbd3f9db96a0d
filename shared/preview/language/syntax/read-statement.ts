import { hasModifier, TYPE_DECLARATIONS } from "../../../java/java-type";
import { field, parts, type SyntaxNode } from "../../../java/syntax";
import type { Catch, Declarator, Statement, StatementBody } from "./ast";
import { readCases } from "./read-switch";
import type { MaybeNode, Reader } from "./reader";

export function readStatement(reader: Reader, node: SyntaxNode, label = ""): Statement {
  return Object.assign(bodyOf(reader, node, label), { site: reader.site(node) });
}

function bodyOf(reader: Reader, node: SyntaxNode, label: string): StatementBody {
  const kind = node.type;
  const inner = (name: string): Statement => {
    const child = field(node, name);
    return child ? reader.statement(child) : { ...UNREADABLE, site: reader.site(node) };
  };
  const optional = (child: MaybeNode): Statement | undefined =>
    child ? reader.statement(child) : undefined;
  switch (kind) {
    case "block":
    case "constructor_body":
      return { kind: "block", statements: parts(node).map((each) => reader.statement(each)) };
    // A server runs without assertions.
    case "assert_statement":
    case ";":
      return { kind: "block", statements: [] };
    case "local_variable_declaration": {
      const declarators = node
        .childrenForFieldName("declarator")
        .map((each) => readDeclarator(reader, node, each));
      return { kind: "local", declarators, isFinal: hasModifier(node, "final") };
    }
    case "expression_statement": {
      const [value] = parts(node);
      if (value?.type === "switch_expression") return bodyOf(reader, value, label);
      return node.hasError
        ? { ...UNREADABLE }
        : { kind: "expression", value: reader.expression(value) };
    }
    case "throw_statement":
      return { kind: "throw", value: reader.expression(parts(node)[0]) };
    case "yield_statement":
      return { kind: "yield", value: reader.expression(parts(node)[0]) };
    case "return_statement":
      return { kind: "return", value: reader.optionalExpression(parts(node)[0]) };
    case "break_statement":
    case "continue_statement":
      return {
        kind: kind === "break_statement" ? "break" : "continue",
        label: parts(node)[0]?.text ?? "",
      };
    case "if_statement":
      return {
        kind: "if",
        condition: reader.expression(field(node, "condition")),
        yes: inner("consequence"),
        no: optional(field(node, "alternative")),
      };
    case "while_statement":
    case "do_statement":
    case "for_statement": {
      const loop: Statement = {
        kind: "loop",
        label,
        condition: reader.optionalExpression(field(node, "condition")),
        updates: node.childrenForFieldName("update").map((each) => reader.expression(each)),
        body: inner("body"),
        testsFirst: kind !== "do_statement",
        site: reader.site(node),
      };
      const starts = node
        .childrenForFieldName("init")
        .map((each): Statement =>
          each.type === "local_variable_declaration"
            ? reader.statement(each)
            : { kind: "expression", value: reader.expression(each), site: reader.site(each) },
        );
      return starts.length === 0 ? loop : { kind: "block", statements: [...starts, loop] };
    }
    case "enhanced_for_statement": {
      const variable = { ...readDeclarator(reader, node, node), value: undefined };
      return {
        kind: "for-each",
        label,
        variable,
        source: reader.expression(field(node, "value")),
        body: inner("body"),
      };
    }
    case "labeled_statement": {
      const name = node.firstNamedChild?.text ?? "";
      return {
        kind: "labelled",
        label: name,
        body: readStatement(reader, node.lastChild ?? node, name),
      };
    }
    case "switch_expression":
      return {
        kind: "switch",
        subject: reader.expression(field(node, "condition")),
        cases: readCases(reader, node, false),
      };
    case "synchronized_statement":
      return inner("body");
    case "try_statement":
    case "try_with_resources_statement": {
      const clauses = parts(node);
      return {
        kind: "try",
        resources: parts(field(node, "resources")).map((each) =>
          field(each, "name")
            ? readDeclarator(reader, each, each)
            : { name: "_", type: undefined, value: reader.expression(parts(each)[0]) },
        ),
        body: inner("body"),
        catches: clauses
          .filter(({ type }) => type === "catch_clause")
          .map((each) => readCatch(reader, each)),
        last: optional(parts(clauses.find(({ type }) => type === "finally_clause"))[0]),
      };
    }
    case "explicit_constructor_invocation":
      return {
        kind: "construct",
        target: field(node, "constructor")?.type === "this" ? "this" : "super",
        args: reader.expressionsIn(field(node, "arguments")),
        outer: reader.optionalExpression(field(node, "object")),
      };
    default:
      return TYPE_DECLARATIONS.has(kind)
        ? { kind: "class", declaration: reader.declaration(node) }
        : { ...UNREADABLE };
  }
}

const UNREADABLE = { kind: "expression", value: { kind: "unreadable" } } as const;

function readDeclarator(reader: Reader, typed: SyntaxNode, named: SyntaxNode): Declarator {
  return {
    name: field(named, "name")?.text ?? "_",
    type: reader.declaredType(field(typed, "type"), field(named, "dimensions")),
    value: reader.optionalExpression(field(named, "value")),
  };
}

function readCatch(reader: Reader, clause: SyntaxNode): Catch {
  const [parameter] = parts(clause);
  return {
    types: parts(parts(parameter).find(({ type }) => type === "catch_type")).map((each) =>
      reader.type(each),
    ),
    name: field(parameter, "name")?.text ?? "_",
    body: reader.statement(field(clause, "body") ?? clause),
  };
}
