import type { StaticType } from "../classes/runtime";
import type { Expression, ExpressionOf } from "../syntax/ast";
import { plainText } from "../values/decimal-text";
import { castNumber, isNumber, promoted, toInt, type NumberKind } from "../values/numbers";
import { operation, unaryOperation } from "../values/operators";
import { JavaObject, type Known } from "../values/value";
import { sharedType } from "./functions";
import { isPrimitive, OBJECT, someReference, STRING, unboxed, type Type } from "./generics";
import { constant } from "./names";
import type { Scope } from "./scope";
import type { Typed, TypedPattern, Variable } from "./typed-tree";

export function numberKind(type: Type): NumberKind | undefined {
  const primitive = unboxed(type);
  return primitive === "boolean" ? undefined : primitive;
}

export function isString(type: Type): boolean {
  return type?.type.name === STRING;
}

/** The value of a constant expression (JLS 15.29). `null` is none. */
export function constantValue(node: Typed): Exclude<Known, null | JavaObject> | undefined {
  return node.kind !== "constant" || node.value === null || node.value instanceof JavaObject
    ? undefined
    : node.value;
}

/** The same, as a variable of this type holds it (JLS 5.2). */
export function constantAs(node: Typed, { type }: StaticType): Known | undefined {
  const value = constantValue(node);
  if (value === undefined || (type.kind !== "primitive" && type.name !== STRING)) return undefined;
  const kind = numberKind(type.use);
  return kind ? (isNumber(value) ? castNumber(value, kind) : undefined) : value;
}

/** An operation that throws is no constant, and is left to the run. */
function folded(scope: Scope, work: () => Known): Typed | undefined {
  try {
    return constant(scope, work());
  } catch {
    return undefined;
  }
}

export function patternVariables(pattern: TypedPattern): Variable[] {
  return pattern.kind === "type"
    ? [pattern.variable]
    : pattern.components.flatMap(patternVariables);
}

/** The pattern variables that a condition brings into scope when it has this value (JLS 6.3.1). */
export function matched(node: Typed, when: boolean): Variable[] {
  if (node.kind === "instanceof") return when ? patternVariables(node.pattern) : [];
  if (node.kind === "unary") return matched(node.operand, !when);
  if (node.kind !== "binary" || node.operator !== (when ? "&&" : "||")) return [];
  return [...matched(node.left, when), ...matched(node.right, when)];
}

/** JLS 15.15 */
export function typeUnary(
  scope: Scope,
  { operator, operand: written }: ExpressionOf<"unary">,
): Typed {
  const operand = scope.type(written);
  const value = constantValue(operand);
  const kind = numberKind(operand.type);
  const name = operator === "!" ? "boolean" : kind && promoted(kind, kind);
  const type = name && scope.runtime.classNamed(name).use;
  const known =
    value === undefined ? undefined : folded(scope, () => unaryOperation(operator, value));
  return known ?? { kind: "unary", operator, operand, type };
}

/** JLS 15.17 to 15.24 */
function resultName(operator: string, left: Type, right: Type): string | undefined {
  if (/^([<>=!]=|[<>]|&&|\|\|)$/.test(operator)) return "boolean";
  if (operator === "+" && (isString(left) || isString(right))) return STRING;
  if (unboxed(left) === "boolean" || unboxed(right) === "boolean")
    return operator === "+" ? STRING : "boolean";
  const [a, b] = [numberKind(left), /^(<<|>>)/.test(operator) ? "int" : numberKind(right)] as const;
  return a && b && promoted(a, b);
}

function callsEquals(node: Expression): boolean {
  if (node.kind === "binary") return callsEquals(node.left) || callsEquals(node.right);
  return node.kind === "unary"
    ? callsEquals(node.operand)
    : node.kind === "call" && /^equals?/.test(node.name);
}

export function typeBinary(scope: Scope, node: ExpressionOf<"binary">): Typed {
  const { operator } = node;
  const isLogical = operator === "&&" || operator === "||";
  const left = standalone(scope.type(node.left));
  const after = isLogical ? scope.with(...matched(left, operator === "&&")) : scope;
  const right = standalone(after.type(node.right));
  if (isLogical && left.kind === "binary" && left.operator === (operator === "||" ? "==" : "!="))
    left.isShortcut ||= callsEquals(node.right);
  const name = resultName(operator, left.type, right.type);
  const [a, b] = [constantValue(left), constantValue(right)];
  const known =
    a === undefined || b === undefined
      ? undefined
      : folded(scope, () => {
          if (name === STRING) return plainText(a) + plainText(b);
          if (typeof a === "string") return (a === b) === (operator === "==");
          return operation(isLogical ? operator.charAt(0) : operator)(a, b);
        });
  const type = name === undefined ? undefined : scope.runtime.classNamed(name).use;
  // A library must work on every JVM, so it cannot count on two equal values being different objects.
  return (
    known ?? { kind: "binary", operator, left, right, type, isShortcut: scope.owner.isFromLibrary }
  );
}

function fitsAsConstant(node: Typed, kind: NumberKind): boolean {
  const value = constantValue(node);
  return (
    typeof value === "number" &&
    promoted(kind, kind) === "int" &&
    toInt(castNumber(value, kind)) === value
  );
}

/** The type of a numeric conditional whose branches have these kinds (JLS 15.25.2). */
export function sharedKind(a: NumberKind, first: Typed, b: NumberKind, second: Typed): NumberKind {
  if (a === b || fitsAsConstant(second, a)) return a;
  if (fitsAsConstant(first, b)) return b;
  return [a, b].every((kind) => kind === "byte" || kind === "short") ? "short" : promoted(a, b);
}

/** JLS 15.25 */
function conditionalType({ runtime }: Scope, yes: Typed, no: Typed): Type {
  if (unboxed(yes.type) && yes.type?.type === no.type?.type) return yes.type;
  const [a, b] = [numberKind(yes.type), numberKind(no.type)];
  if (a && b) return runtime.classNamed(sharedKind(a, yes, b, no)).use;
  if (unboxed(yes.type) === "boolean" && unboxed(no.type) === "boolean")
    return runtime.classNamed("boolean").use;
  // An open type may be a box, and the whole a number.
  if ((unboxed(yes.type) && no.type?.isOpen) || (unboxed(no.type) && yes.type?.isOpen))
    return undefined;
  const known = yes.type ?? no.type;
  const shared = sharedType([yes, no]);
  if (shared || !known || unboxed(known)) return shared;
  return known.type.name === OBJECT ? known : someReference(runtime);
}

export function typeConditional(
  scope: Scope,
  node: ExpressionOf<"conditional">,
  expected: Type,
): Typed {
  const condition = scope.type(node.condition);
  const yes = scope.with(...matched(condition, true)).type(node.yes, expected);
  const no = scope.with(...matched(condition, false)).type(node.no, expected);
  const type = conditionalType(scope, yes, no);
  const truth = constantValue(condition);
  const isConstant =
    truth !== undefined && [yes, no].every((each) => constantValue(each) !== undefined);
  const value = isConstant && type ? constantAs(truth ? yes : no, type) : undefined;
  return value === undefined
    ? { kind: "conditional", condition, yes, no, type }
    : constant(scope, value);
}

/** JLS 15.28.1 */
export function switchType({ runtime }: Scope, results: readonly Typed[]): Type {
  const kinds = results.map(({ type }) => numberKind(type));
  const [first] = results;
  if (!first || !kinds.every((each) => each !== undefined)) return sharedType(results);
  if (results.every(({ type }) => type?.type === first.type?.type)) return first.type;
  const narrow = kinds.find((kind) =>
    results.every((each, index) => kinds[index] === kind || fitsAsConstant(each, kind)),
  );
  return runtime.classNamed(narrow ?? kinds.reduce(promoted)).use;
}

/** Where no target type converts the results of a switch, they are promoted to one type (JLS 15.28.1). */
export function standalone(node: Typed): Typed {
  const { kind, type } = node;
  return kind === "switch" && type && isPrimitive(type)
    ? { kind: "cast", to: type.type, operand: node, type }
    : node;
}

/** JLS 15.16 */
export function typeCast(scope: Scope, node: ExpressionOf<"cast">): Typed {
  const type = scope.resolve(node.type);
  const operand = scope.type(node.operand, node.operand.kind === "call" ? undefined : type);
  const value =
    isPrimitive(type) === isPrimitive(operand.type) ? constantAs(operand, type) : undefined;
  return value === undefined
    ? { kind: "cast", to: type.type, operand, type }
    : constant(scope, value);
}
