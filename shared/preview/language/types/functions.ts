import type { ExpressionOf } from "../syntax/ast";
import { once } from "../syntax/reader";
import { targetOf } from "./calls";
import { boxed, isPrimitive, upperBound, type Type } from "./generics";
import { chooseMethod } from "./invocations";
import { outerFor } from "./names";
import { Scope } from "./scope";
import { functionTypeOf, signaturesOf } from "./signatures";
import type { LambdaResult, Routine, Typed, TypedOf, TypedStatement } from "./typed-tree";

/** The statements directly inside one. */
function inside(statement: TypedStatement): readonly TypedStatement[] {
  switch (statement.kind) {
    case "block":
    case "loop":
    case "for-each":
    case "labelled":
      return statement.body();
    case "if":
      return [...statement.yes(), ...(statement.no?.() ?? [])];
    case "switch":
      return statement.cases.flatMap(({ body }) => body);
    case "try":
      return [statement.body, ...statement.catches.map(({ body }) => body), statement.last].flatMap(
        (block) => block?.() ?? [],
      );
    default:
      return [];
  }
}

/** The values that these statements `return` or `yield`. */
export function resultsOf(
  statements: readonly TypedStatement[],
  kind: "return" | "yield",
): Typed[] {
  return statements.flatMap((each) =>
    each.kind === kind ? (each.value ?? []) : resultsOf(inside(each), kind),
  );
}

/** The type of a value that may be any of these. */
export function sharedType(nodes: readonly Typed[]): Type {
  const types = nodes
    .filter((each) => each.kind !== "constant" || each.value !== null)
    .map(({ type }) => type);
  const known = types.filter((each) => each !== undefined);
  const [first] = known;
  if (!first || known.length < types.length) return undefined;
  const isOnePrimitive =
    isPrimitive(first) &&
    known.length === nodes.length &&
    known.every(({ type }) => type === first.type);
  return isOnePrimitive ? first : upperBound(known.map(boxed));
}

/** A call of a `void` method gives no value (JLS 15.27.3). A table need not say which its methods are. */
function resultByBody([first]: readonly TypedStatement[]): LambdaResult {
  const call = first?.kind === "return" && first.value?.kind === "call" ? first.value : undefined;
  if (!call) return "either";
  if (call.type) return call.type.type.name === "void" ? "void" : "either";
  if (/^(set[A-Z]|print(ln)?$)/.test(call.name)) return "void";
  return /^(get|is|to)[A-Z]/.test(call.name) ? "either" : "unsure";
}

/** JLS 15.27. Its body is typed when it is first needed, by which time its target is known. */
export function typeLambda(around: Scope, node: ExpressionOf<"lambda">, expected: Type): Typed {
  const { typing, owner, body: outer } = around;
  const { site, parameters: written, result } = node;
  const target = functionTypeOf(expected);
  const routine = typing.later((): Routine => {
    const name = `lambda$${outer.name}`;
    const body = {
      owner,
      name,
      site,
      isStatic: outer.isStatic,
      returns: target?.result,
      size: written.length,
    };
    const given = lambda.given?.length === written.length ? lambda.given : [];
    const parameters = written.map((each, slot) => {
      const type = each.type ? around.resolve(each.type) : given[slot];
      return { name: each.name, type, slot, typeSlot: type ? undefined : body.size++ };
    });
    const scope = new Scope(typing, body, around).with(...parameters);
    const code = node.body();
    const [statements] = typing.statements(code.kind === "block" ? code.statements : [code], scope);
    return { body, parameters, code: () => statements };
  });
  const lambda: TypedOf<"lambda"> = {
    kind: "lambda",
    type: undefined,
    site,
    result: once(() =>
      result === "either" && lambda.isExplicit ? resultByBody(routine().code()) : result,
    ),
    routine,
    arity: written.length,
    isExplicit: written.every(({ type }) => type !== undefined),
    given: target?.parameters,
    resultType: once(() => sharedType(resultsOf(routine().code(), "return"))),
  };
  return lambda;
}

/** JLS 15.13 */
export function typeReference(
  scope: Scope,
  node: ExpressionOf<"reference">,
  expected: Type,
): Typed {
  const { name, site } = node;
  const { receiver, of, on } = targetOf(scope, node.object, name);
  /** JLS 15.13.1: the arguments alone, or else the first of them as the receiver. */
  const resultType = (): Type => {
    if (name === "new") return on;
    const { given } = reference;
    if (!on || !given) return undefined;
    const args = given.map((type): Typed => ({ kind: "unknown", reason: "", type }));
    const all = signaturesOf(on.type, name);
    const signatures = all.filter(({ isStatic }) => isStatic === !receiver);
    const direct = chooseMethod({ scope, on, signatures }, args).type;
    if (receiver || direct || args.length === 0) return direct;
    const first = given[0]?.type.isSubclassOf(on.type) ? given[0] : on;
    const unbound = all.filter(({ isStatic }) => !isStatic);
    return chooseMethod({ scope, on: first, signatures: unbound }, args.slice(1)).type;
  };
  const reference: TypedOf<"reference"> = {
    kind: "reference",
    type: undefined,
    site,
    name,
    of,
    receiver,
    outer: of && name === "new" ? outerFor(scope.levels, of) : undefined,
    given: functionTypeOf(expected)?.parameters,
    resultType,
  };
  return reference;
}
