import { SourceClass } from "../classes/source-class";
import type { Expression, Pattern, SwitchCase } from "../syntax/ast";
import { once } from "../syntax/reader";
import { bindingsOf, substitute, type Type } from "./generics";
import { matched, patternVariables } from "./operations";
import type { Scope } from "./scope";
import type { TypedCase, TypedPattern, TypedSwitch } from "./typed-tree";

/** JLS 14.30.1. `subject` is the type of what it is matched against. */
export function typePattern(scope: Scope, pattern: Pattern, subject: Type): TypedPattern {
  if (pattern.kind === "type") {
    const written = pattern.type && scope.resolve(pattern.type);
    return {
      kind: "type",
      of: written?.type,
      variable: scope.newVariable(pattern.name, written ?? subject),
    };
  }
  const written = scope.resolve(pattern.type);
  const of = written.type;
  const fields = of instanceof SourceClass ? of.instanceFields : [];
  const inferred = subject?.type === of ? subject : of.use;
  const bindings = bindingsOf(written.isRaw ? inferred : written, of);
  const components = pattern.components.map((each, index) => {
    const declared = fields[index]?.staticType;
    return typePattern(scope, each, declared && substitute(declared, bindings));
  });
  return { kind: "record", of, components };
}

/** JLS 14.11.1. A case may use a variable that an earlier one declares. */
export function typeSwitch(
  around: Scope,
  node: { subject: Expression; cases: readonly SwitchCase[] },
): TypedSwitch {
  const subject = around.type(node.subject);
  let scope = around;
  const cases = node.cases.map((each): TypedCase => {
    const patterns = each.patterns.map((pattern) => typePattern(around, pattern, subject.type));
    const inner = scope.with(...patterns.flatMap(patternVariables));
    const guard = each.guard && inner.type(each.guard);
    const [body, after] = around.typing.statements(
      each.body,
      guard ? inner.with(...matched(guard, true)) : inner,
    );
    if (patterns.length === 0) scope = after;
    const labels = each.constants.map((label) => ({
      name: label.kind === "name" || label.kind === "field" ? label.name : undefined,
      isNull: label.kind === "literal" && label.value === null,
      value: once(() => around.type(label)),
    }));
    return { labels, patterns, isDefault: each.isDefault, guard, body };
  });
  return { subject, cases };
}
