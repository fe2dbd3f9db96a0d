import type { LoadedClass } from "../classes/loaded-class";
import type { Callable } from "../classes/runtime";
import type { Expression } from "../syntax/ast";
import {
  castNumber,
  isNumber,
  kindOf,
  type NumberKind,
  type PrimitiveName,
  primitiveOf,
  promoted,
  toInt,
  widens,
} from "../values/numbers";
import type { Value } from "../values/value";
import { implicitTarget } from "./calls";
import { nullPointer } from "./conversions";
import { Local, type Frame } from "./frame";
import { classWritten, findVariable } from "./names";

/** An expression's type without running it, as far as declarations tell. */
function declaredType(frame: Frame, node: Expression): LoadedClass | undefined {
  const { vm, owner } = frame;
  const named = (kind: string | undefined): LoadedClass | undefined =>
    kind ? vm.classNamed(kind) : undefined;
  switch (node.kind) {
    case "literal":
      return named(primitiveOf(node.value));
    case "this":
      return owner;
    case "cast":
    case "new":
      return vm.resolve(node.type, owner).type;
    case "name": {
      const found = findVariable(frame, node.name);
      if (!(found instanceof Local)) return found?.slot.staticType?.type;
      return typeof found.type === "object" ? found.type : named(primitiveOf(found.value));
    }
    case "field": {
      const type = classWritten(frame, node.object) ?? declaredType(frame, node.object);
      const slot = type?.slot(node.name);
      if (slot?.isStatic && !slot.staticType) return named(primitiveOf(slot.get(null)));
      return type?.componentType ? named("int") : slot?.staticType?.type;
    }
    case "index":
      return declaredType(frame, node.array)?.componentType;
    case "assign":
    case "update":
      return declaredType(frame, node.target);
    case "call": {
      const type = node.object
        ? (classWritten(frame, node.object) ?? declaredType(frame, node.object))
        : implicitTarget(frame, node.name).type;
      const methods =
        type?.methods(node.name).filter(({ takes }) => takes.length === node.args.length) ?? [];
      const results = new Set(methods.map(({ result }) => result?.type));
      return results.size > 1
        ? narrowestFor(frame, methods, node.args)?.result?.type
        : [...results][0];
    }
    case "unary":
      return named(widest(frame, node.operand, node.operand));
    case "binary":
      if (/^(<<|>>>?)$/.test(node.operator)) return named(widest(frame, node.left, node.left));
      return /^[-+*/%&|^]$/.test(node.operator)
        ? named(widest(frame, node.left, node.right))
        : undefined;
    case "conditional": {
      const [yes, no] = [numberKind(frame, node.yes), numberKind(frame, node.no)];
      return named(yes && no && sharedKind(yes, node.yes, no, node.no));
    }
    default:
      return undefined;
  }
}

/** The overload that Java picks among those that take primitives, as `Math.abs` has them. */
function narrowestFor(
  frame: Frame,
  methods: readonly Callable[],
  args: readonly Expression[],
): Callable | undefined {
  const accepts = ({ takes }: Callable, kinds: readonly (PrimitiveName | undefined)[]): boolean =>
    takes.every(({ primitive }, index) => {
      const kind = kinds[index];
      return kind && primitive && widens(kind, primitive);
    });
  const given = args.map((each) => numberKind(frame, each));
  const fitting = methods.filter((method) => accepts(method, given));
  return fitting.find(({ takes }) =>
    fitting.every((other) =>
      accepts(
        other,
        takes.map(({ primitive }) => primitive),
      ),
    ),
  );
}

function numberKind(frame: Frame, node: Expression): NumberKind | undefined {
  const primitive = declaredType(frame, node)?.primitive;
  return primitive === "boolean" ? undefined : primitive;
}

function widest(frame: Frame, a: Expression, b: Expression): NumberKind | undefined {
  const first = numberKind(frame, a);
  const second = a === b ? first : first && numberKind(frame, b);
  return first && second && promoted(first, second);
}

function fitsAsConstant(node: Expression, kind: NumberKind): boolean {
  const negated = node.kind === "unary" && node.operator === "-";
  const literal = negated ? node.operand : node;
  if (
    literal.kind !== "literal" ||
    typeof literal.value !== "number" ||
    promoted(kind, kind) !== "int"
  )
    return false;
  const value = negated ? -literal.value : literal.value;
  return toInt(castNumber(value, kind)) === value;
}

function sharedKind(
  a: NumberKind,
  first: Expression,
  b: NumberKind,
  second: Expression,
): NumberKind {
  if (a === b || fitsAsConstant(second, a)) return a;
  if (fitsAsConstant(first, b)) return b;
  return [a, b].every((kind) => kind === "byte" || kind === "short") ? "short" : promoted(a, b);
}

/** In `c ? 1 : 2.0`, the branch that is not taken widens the one that is. */
export function widenedBy(frame: Frame, value: Value, taken: Expression, other: Expression): Value {
  if (
    value === null &&
    other.kind === "literal" &&
    isNumber(other.value) &&
    numberKind(frame, taken)
  )
    throw nullPointer("A null cannot be used as a number.");
  if (!isNumber(value)) return value;
  const own = declaredType(frame, taken);
  const kind = own && !own.primitive ? undefined : numberKind(frame, other);
  return kind ? castNumber(value, sharedKind(kindOf(value), taken, kind, other)) : value;
}

/** Whether the compiler works it out, so that equal strings are one object. */
export function isConstant(frame: Frame, node: Expression): boolean {
  if (node.kind === "binary") return isConstant(frame, node.left) && isConstant(frame, node.right);
  const found = node.kind === "name" ? findVariable(frame, node.name) : undefined;
  if (found instanceof Local) return found.isConstant;
  const slot =
    node.kind === "field" ? classWritten(frame, node.object)?.slot(node.name) : found?.slot;
  return node.kind === "literal" || slot?.isConstant === true;
}
