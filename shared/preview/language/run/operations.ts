import { isPrimitive, type Type } from "../types/generics";
import { isString, numberKind, sharedKind } from "../types/operations";
import type { Typed, TypedOf } from "../types/typed-tree";
import { castNumber, isNumber, kindOf, plainNumber } from "../values/numbers";
import { operation, unaryOperation } from "../values/operators";
import { nullPointer } from "../values/signals";
import { Unknown, type Known, type Value } from "../values/value";
import { convert, converterFor } from "./conversions";
import { anyOf } from "./doubts";
import type { Code, Engine, Frame } from "./frame";
import { compileTelling } from "./late-types";
import { compileWrite, placeOf } from "./places";

/** Java keeps one box for each of the numbers from -128 up to this one (JLS 5.1.7). */
const LAST_SHARED_BOX = 127;
const isEqualNumber = operation("==");

/** A condition's value. An unknown one is reported, as the code depends on it. */
export function truthOf(vm: Engine, value: Value): boolean | Unknown {
  if (typeof value === "boolean") return value;
  if (value === null) throw nullPointer("A condition is null.");
  return vm.journal.giveUp(
    value instanceof Unknown ? value : "This condition is neither true nor false.",
  );
}

/** JLS 15.18.1 */
function joined(vm: Engine, a: Known, b: Known): Value {
  let text: string;
  try {
    text = (typeof a === "string" ? a : vm.text(a)) + (typeof b === "string" ? b : vm.text(b));
  } catch (error) {
    return vm.journal.recover(error);
  }
  // The host joins long strings without copying them.
  vm.journal.allocate(text.length >> 4);
  vm.identities.noteComputed(text);
  return text;
}

function operatorFor(vm: Engine, operator: string, type: Type): (a: Value, b: Value) => Value {
  const operate = operation(operator);
  const mayJoin = operator === "+";
  const joins = mayJoin && isString(type);
  return (a, b) => {
    if (a instanceof Unknown) return anyOf(a, []);
    if (b instanceof Unknown) return anyOf(b, []);
    return joins || (mayJoin && (typeof a === "string" || typeof b === "string"))
      ? joined(vm, a, b)
      : operate(a, b);
  };
}

/** JLS 15.21 */
function compileEquality(
  vm: Engine,
  { operator, left, right, isShortcut }: TypedOf<"binary">,
): Code {
  const wanted = operator === "==";
  const other = [left, right].find((_, index) => {
    const node = index === 0 ? right : left;
    return node.kind === "constant" && node.value === null;
  });
  if (other) {
    const code = vm.compile(other);
    return (frame) => {
      const value = code(frame);
      return value instanceof Unknown ? anyOf(value, []) : (value === null) === wanted;
    };
  }
  const [first, second] = [left, right].map((node) =>
    node.type ? vm.compile(node) : compileTelling(vm, node),
  ) as [Code, Code];
  const isNew = left.kind === "new" || right.kind === "new";
  const unsure = (what: string): boolean | Unknown =>
    isShortcut ||
    vm.journal.giveUp(`Whether == holds for two equal ${what} depends on how the JVM keeps them.`);
  const isSame = (a: Known, b: Known, aIsBox: boolean, bIsBox: boolean): boolean | Unknown => {
    if (typeof a === "string" && a === b)
      return !isNew && (vm.identities.isSurelyLiteral(a) || unsure("strings"));
    if ((a === null && isNumber(b) && !bIsBox) || (b === null && isNumber(a) && !aIsBox))
      throw nullPointer("A null is compared with a number.");
    if (!isNumber(a) || !isNumber(b)) return a === b;
    if (isEqualNumber(a, b) === false) return false;
    if (!aIsBox || !bIsBox) return true;
    if (kindOf(a) !== kindOf(b) || isNew) return false;
    const isShared =
      !/double|float/.test(kindOf(a)) && Math.abs(plainNumber(a) + 0.5) <= LAST_SHARED_BOX + 0.5;
    return isShared || unsure("boxed numbers");
  };
  const hasPrimitive = isPrimitive(left.type) || isPrimitive(right.type);
  return (frame) => {
    const a = first(frame);
    const aType = left.type ?? frame.type;
    const b = second(frame);
    if (hasPrimitive && typeof a === "number" && typeof b === "number") return (a === b) === wanted;
    if (a instanceof Unknown || b instanceof Unknown)
      return anyOf(a instanceof Unknown ? a : (b as Unknown), []);
    const bType = right.type ?? frame.type;
    const same = isSame(a, b, !!aType && !isPrimitive(aType), !!bType && !isPrimitive(bType));
    return same instanceof Unknown ? same : same === wanted;
  };
}

/** JLS 15.23, 15.24 */
function compileLogical(vm: Engine, node: TypedOf<"binary">): Code {
  const [left, right] = [vm.compile(node.left), vm.compile(node.right)];
  const decides = node.operator === "||";
  return (frame) => {
    const first = truthOf(vm, left(frame));
    if (typeof first === "boolean") return first === decides ? first : right(frame);
    vm.skip(frame, { expressions: [node.right] }, first);
    return first;
  };
}

/** JLS 15.17 to 15.22. The commonest operators on two `int`s have closures of their own, for speed. */
export function compileBinary(vm: Engine, node: TypedOf<"binary">): Code {
  const { operator, type } = node;
  if (operator === "&&" || operator === "||") return compileLogical(vm, node);
  if (operator === "==" || operator === "!=") return compileEquality(vm, node);
  const [left, right] = [vm.compile(node.left), vm.compile(node.right)];
  const operate = operatorFor(vm, operator, type);
  switch (isString(type) ? "" : operator) {
    case "+":
      return (frame) => {
        const a = left(frame);
        const b = right(frame);
        return typeof a === "number" && typeof b === "number" ? (a + b) | 0 : operate(a, b);
      };
    case "-":
      return (frame) => {
        const a = left(frame);
        const b = right(frame);
        return typeof a === "number" && typeof b === "number" ? (a - b) | 0 : operate(a, b);
      };
    case "<":
      return (frame) => {
        const a = left(frame);
        const b = right(frame);
        return typeof a === "number" && typeof b === "number" ? a < b : operate(a, b);
      };
    default:
      return (frame) => operate(left(frame), right(frame));
  }
}

/** JLS 15.15 */
export function compileUnary(vm: Engine, { operator, operand }: TypedOf<"unary">): Code {
  const code = vm.compile(operand);
  return (frame) => {
    const value = code(frame);
    return value instanceof Unknown ? value : unaryOperation(operator, value);
  };
}

/** `=`, and `+=`, `++` and the like, which cast back to the variable's type (JLS 15.26.2, 15.14.2). */
export function compileAssignment(
  vm: Engine,
  { operator, target, value, givesOld }: TypedOf<"assign">,
): Code {
  const operand = vm.compile(value);
  if (operator === "") return compileWrite(vm, target, operand);
  const operate = operatorFor(vm, operator, target.type);
  const changed = (before: Value, given: Value): Value => {
    const after = operate(before, given);
    if (typeof before === "number" && typeof after === "number") return after;
    return isNumber(before) && isNumber(after) ? castNumber(after, kindOf(before)) : after;
  };
  if (target.kind === "local") {
    const { slot } = target.variable;
    return (frame) => {
      const before = frame.locals[slot] ?? null;
      const after = (frame.locals[slot] = changed(before, operand(frame)));
      return givesOld ? before : after;
    };
  }
  const place = placeOf(vm, target);
  return (frame) => {
    const holder = place.holder(frame);
    const key = place.key(frame);
    const before = place.get(frame, holder, key);
    const after = place.set(holder, key, changed(before, operand(frame)));
    return givesOld ? before : after;
  };
}

/** In `c ? 1 : 2.0`, the branch that is not taken widens the one that is (JLS 15.25.2). */
function compileBranch(vm: Engine, taken: Typed, other: Typed, type: Type): Code {
  const code = vm.compile(taken);
  const convertTo = isPrimitive(type) ? converterFor(taken, type?.type) : undefined;
  if (convertTo) return (frame) => convertTo(code(frame));
  const kind = type ? undefined : numberKind(other.type);
  if (!kind) return code;
  return (frame) => {
    const value = code(frame);
    return isNumber(value)
      ? convert(value, vm.classNamed(sharedKind(kindOf(value), taken, kind, other)))
      : value;
  };
}

/** JLS 15.25 */
export function compileConditional(
  vm: Engine,
  { condition, yes, no, type }: TypedOf<"conditional">,
): Code {
  const test = vm.compile(condition);
  const [ifTrue, ifFalse] = [compileBranch(vm, yes, no, type), compileBranch(vm, no, yes, type)];
  const either = (frame: Frame, cause: Unknown): Value => {
    vm.skip(frame, { expressions: [yes, no] }, cause);
    const named = [yes, no].filter(
      (each) =>
        each.kind === "local" ||
        (each.kind === "field" && (each.object?.kind ?? "this") === "this"),
    );
    return anyOf(
      cause,
      named.map((each) => vm.compile(each)(frame)),
    );
  };
  return (frame) => {
    const truth = truthOf(vm, test(frame));
    return truth === true ? ifTrue(frame) : truth === false ? ifFalse(frame) : either(frame, truth);
  };
}
