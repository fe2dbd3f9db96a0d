import type { Declarator, Expression, Statement, StatementOf } from "../syntax/ast";
import { typeConstruction } from "./calls";
import {
  asSupertype,
  elementOf,
  OBJECT,
  someReference,
  thisType,
  upperBound,
  type Type,
} from "./generics";
import { localClassKey, outerFor } from "./names";
import { constantAs, matched, standalone } from "./operations";
import { typeSwitch } from "./patterns";
import type { Scope } from "./scope";
import type { Block, Declaration, TypedStatement, TypedStatementBody } from "./typed-tree";

/** A statement, and the scope of those after it. */
type Step = [TypedStatementBody, Scope];

export function blockOf(node: Statement, scope: Scope): Block {
  const nodes = node.kind === "block" ? node.statements : [node];
  return scope.typing.later(() => typeStatements(nodes, scope)[0]);
}

/** JLS 14.4 */
function declare(
  declarators: readonly Declarator[],
  around: Scope,
  isFinal: boolean,
): [Declaration[], Scope] {
  let scope = around;
  const declarations = declarators.map(({ name, type: written, value: initial }) => {
    const declared = written && scope.resolve(written);
    const typed = initial && scope.type(initial, declared);
    const value = typed && !declared ? standalone(typed) : typed;
    const type = declared ?? value?.type;
    const variable = scope.newVariable(
      name,
      type,
      isFinal && value && type ? constantAs(value, type) : undefined,
    );
    scope = scope.with(variable);
    return { variable, value };
  });
  return [declarations, scope];
}

/** Whether it surely does not run to its end (JLS 14.22, in outline). */
function jumps(node: Statement | undefined): boolean {
  if (node?.kind === "block") return jumps(node.statements.at(-1));
  if (node?.kind === "if") return jumps(node.yes) && jumps(node.no);
  if (node?.kind === "try")
    return jumps(node.last) || (jumps(node.body) && node.catches.every(({ body }) => jumps(body)));
  if (node?.kind === "switch")
    return (
      node.cases.some(({ isDefault }) => isDefault) &&
      node.cases.every(
        ({ body }) =>
          body.some((each) => each.kind !== "break" && jumps(each)) || body.length === 0,
      )
    );
  return node !== undefined && /^(return|throw|break|continue|yield)$/.test(node.kind);
}

/** After `if (!(x instanceof T t)) return;` the pattern's variable is in scope (JLS 6.3.2.2). */
function typeIf(node: StatementOf<"if">, scope: Scope): Step {
  const condition = scope.type(node.condition);
  const [ifTrue, ifFalse] = [
    scope.with(...matched(condition, true)),
    scope.with(...matched(condition, false)),
  ];
  const [yes, no] = [blockOf(node.yes, ifTrue), node.no && blockOf(node.no, ifFalse)];
  return [
    { kind: "if", condition, yes, no },
    jumps(node.yes) ? ifFalse : jumps(node.no) ? ifTrue : scope,
  ];
}

/** JLS 14.12 to 14.14.1, 6.3.2.3 */
function typeLoop(node: StatementOf<"loop">, scope: Scope): Step {
  const { label, testsFirst } = node;
  const condition = node.condition && scope.type(node.condition);
  const inner = condition && testsFirst ? scope.with(...matched(condition, true)) : scope;
  const updates = node.updates.map((each) => inner.type(each));
  const loop = {
    kind: "loop",
    label,
    condition,
    updates,
    testsFirst,
    body: blockOf(node.body, inner),
  } as const;
  return [loop, condition ? scope.with(...matched(condition, false)) : scope];
}

/** JLS 14.14.2 */
function itemType({ runtime }: Scope, source: Type): Type {
  if (!source || source.type.componentType) return elementOf(source);
  const iterable = asSupertype(source, runtime.classNamed("java.lang.Iterable"));
  if (iterable?.isRaw) return runtime.classNamed(OBJECT).use;
  const [item, other] = iterable?.typeArguments ?? [];
  const isVague =
    !item ||
    other ||
    (item.isWildcard && item.type.name === OBJECT && source.type.origin === "source");
  return isVague
    ? iterable && someReference(runtime)
    : { ...item, isWildcard: false, lower: undefined };
}

/** JLS 14.20 */
function typeTry(node: StatementOf<"try">, scope: Scope): TypedStatementBody {
  const [resources, inner] = declare(node.resources, scope, false);
  const catches = node.catches.map(({ types, name, body }) => {
    const caught = types.map((each) => scope.resolve(each));
    const variable = scope.newVariable(name, upperBound(caught));
    return {
      types: caught.map(({ type }) => type),
      variable,
      body: blockOf(body, scope.with(variable)),
    };
  });
  return {
    kind: "try",
    resources,
    body: blockOf(node.body, inner),
    catches,
    last: node.last && blockOf(node.last, scope),
  };
}

/** JLS 8.8.7.1 */
export function typeConstruct(
  scope: Scope,
  isThis: boolean,
  args: readonly Expression[],
  qualifier?: Expression,
): TypedStatementBody {
  const { owner, runtime, levels } = scope;
  const self = thisType(owner);
  const of = isThis ? owner : (owner.superclass ?? runtime.classNamed(OBJECT));
  const outer = qualifier
    ? scope.type(qualifier)
    : isThis
      ? undefined
      : outerFor(levels.slice(1), of);
  const on = isThis ? self : (asSupertype(self, of) ?? of.use);
  return { ...typeConstruction(scope, on, args, outer), kind: "construct", isThis };
}

function typeStatement(node: Statement, scope: Scope): Step {
  const plain = (statement: TypedStatementBody): Step => [statement, scope];
  switch (node.kind) {
    case "block":
      return plain({ kind: "block", body: blockOf(node, scope) });
    case "local": {
      const [declarations, after] = declare(node.declarators, scope, node.isFinal);
      return [{ kind: "local", declarations }, after];
    }
    case "class": {
      // JLS 14.3
      const key = localClassKey({ simpleName: node.declaration.name });
      const variable = scope.newVariable(key, someReference(scope.runtime));
      const inner = scope.with(variable);
      return [
        { kind: "class", variable },
        inner.withClass(scope.typing.declareClass(node.declaration, inner)),
      ];
    }
    case "expression":
    case "throw":
    case "yield":
      return plain({ kind: node.kind, value: scope.type(node.value) });
    case "return": {
      const { returns } = scope.body;
      const value = node.value && scope.type(node.value, returns);
      return plain({ kind: "return", value, to: scope.around ? undefined : returns });
    }
    case "break":
    case "continue":
      return plain({ kind: "jump", jump: `${node.kind} ${node.label}` });
    case "if":
      return typeIf(node, scope);
    case "loop":
      return typeLoop(node, scope);
    case "for-each": {
      const source = scope.type(node.source);
      const { name, type } = node.variable;
      const variable = scope.newVariable(
        name,
        type ? scope.resolve(type) : itemType(scope, source.type),
      );
      const body = blockOf(node.body, scope.with(variable));
      return plain({ kind: "for-each", label: node.label, variable, source, body });
    }
    case "labelled":
      return plain({ kind: "labelled", label: node.label, body: blockOf(node.body, scope) });
    case "switch":
      return plain({ ...typeSwitch(scope, node), kind: "switch" });
    case "try":
      return plain(typeTry(node, scope));
    case "construct":
      return plain(typeConstruct(scope, node.target === "this", node.args, node.outer));
  }
}

export function typeStatements(
  nodes: readonly Statement[],
  first: Scope,
): [TypedStatement[], Scope] {
  let scope = first;
  const statements = nodes.map((node) => {
    const [statement, after] = typeStatement(node, scope);
    scope = after;
    return { ...statement, site: node.site };
  });
  return [statements, scope];
}
