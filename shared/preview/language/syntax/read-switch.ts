import { field, parts, type SyntaxNode } from "../../../java/syntax";
import type { Pattern, Statement, SwitchCase } from "./ast";
import type { Reader } from "./reader";

export function readPattern(reader: Reader, node: SyntaxNode): Pattern {
  const inside = parts(node).filter(({ type }) => type !== "modifiers");
  const [first] = inside;
  if (node.type === "pattern" && first) return readPattern(reader, first);
  if (node.type === "record_pattern") {
    const components = parts(inside.at(-1)).map((each) => readPattern(reader, each));
    return { kind: "record", type: reader.type(first), components };
  }
  return { kind: "type", type: reader.declaredType(first), name: inside[1]?.text ?? "_" };
}

export function readCases(reader: Reader, node: SyntaxNode, hasValue: boolean): SwitchCase[] {
  return parts(field(node, "body")).map((group) => {
    const inside = parts(group);
    const labels = inside.filter(({ type }) => type === "switch_label");
    const tests = labels.flatMap((label) => parts(label));
    const body = inside
      .filter(({ type }) => type !== "switch_label")
      .map((statement) =>
        group.type === "switch_rule" && hasValue && statement.type === "expression_statement"
          ? yielding(reader, statement)
          : reader.statement(statement),
      );
    if (group.type === "switch_rule")
      body.push({ kind: "break", label: "", site: reader.site(group) });
    return {
      constants: tests
        .filter(({ type, text }) => type !== "pattern" && type !== "guard" && text !== "default")
        .map((test) => reader.expression(test)),
      patterns: tests
        .filter(({ type }) => type === "pattern")
        .map((test) => readPattern(reader, test)),
      isDefault: labels.some(({ text }) => /(^|,\s*)default$/.test(text)),
      guard: reader.optionalExpression(parts(tests.find(({ type }) => type === "guard"))[0]),
      body,
    };
  });
}

function yielding(reader: Reader, statement: SyntaxNode): Statement {
  return {
    kind: "yield",
    value: reader.expression(parts(statement)[0]),
    site: reader.site(statement),
  };
}
