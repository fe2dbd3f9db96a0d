import type { LoadedClass } from "../classes/loaded-class";
import { SourceAnnotation } from "../classes/source-annotation";
import type { Expression, ExpressionOf } from "../syntax/ast";
import { castNumber, isNumber, kindOf, plainNumber, toInt, zeroOf } from "../values/numbers";
import { javaError, known } from "../values/signals";
import { JavaArray, JavaObject, Unknown, type Known, type Value } from "../values/value";
import { runStatements } from "./blocks";
import { evaluateCall, evaluateNew } from "./calls";
import { cast, convert, nullPointer } from "./conversions";
import { anyOf } from "./doubts";
import { Local, SOME_REFERENCE, type Frame, type TypeHint } from "./frame";
import { Lambda, MethodReference } from "./functions";
import { findVariable, outerSelf } from "./names";
import { binaryOperation, onInts, unaryOperation } from "./operators";
import { bindUnknown, chosenStatements, matches } from "./patterns";
import { placeOf } from "./places";
import { isConstant, widenedBy } from "./static-types";

/** Java keeps one box for each of the numbers from -128 up to this one. */
const LAST_SHARED_BOX = 127;

function typed(frame: Frame, value: Value, type?: TypeHint): Value {
  frame.type = type;
  return value;
}

function isReference(type: TypeHint): boolean {
  return type === SOME_REFERENCE || (type !== undefined && type.kind !== "primitive");
}

function isText(value: Value, type: TypeHint): boolean {
  return (
    typeof value === "string" || (typeof type === "object" && type.name === "java.lang.String")
  );
}

/** A condition's value. An unknown one is reported, as the code depends on it. */
export function truthOf(frame: Frame, condition: Expression): boolean | Unknown {
  const value = evaluate(frame, condition);
  if (typeof value === "boolean") return value;
  if (value === null) throw nullPointer("A condition is null.");
  return frame.vm.journal.giveUp(
    value instanceof Unknown ? value : "This condition is neither true nor false.",
  );
}

function operate(frame: Frame, operator: string, a: Value, b: Value, joins: boolean): Value {
  if (a instanceof Unknown || b instanceof Unknown)
    return anyOf(a instanceof Unknown ? a : (b as Unknown), []);
  if (!joins) return binaryOperation(operator, a, b);
  const { vm } = frame;
  const text =
    typeof a === "string" && typeof b === "string"
      ? a + b
      : vm.attempt(() => vm.text(a) + vm.text(b));
  // The host joins long strings without copying them.
  if (typeof text === "string") vm.allocate(text.length >> 4);
  return text;
}

function isSame(
  frame: Frame,
  node: ExpressionOf<"binary">,
  a: Known,
  b: Known,
  areBoxes: boolean,
): boolean | Unknown {
  const unsure = (what: string): Unknown =>
    frame.vm.journal.giveUp(
      `Whether == holds for two equal ${what} depends on how the JVM keeps them.`,
    );
  if (typeof a === "string" && a === b)
    return (isConstant(frame, node.left) && isConstant(frame, node.right)) || unsure("strings");
  if (!isNumber(a) || !isNumber(b)) return a === b;
  if (binaryOperation("==", a, b) === false || (areBoxes && kindOf(a) !== kindOf(b))) return false;
  const isShared =
    !/double|float/.test(kindOf(a)) && Math.abs(plainNumber(a) + 0.5) <= LAST_SHARED_BOX + 0.5;
  return !areBoxes || isShared || unsure("boxed numbers");
}

function evaluateLogical(frame: Frame, { operator, left, right }: ExpressionOf<"binary">): Value {
  const first = truthOf(frame, left);
  if (!(first instanceof Unknown))
    return first === (operator === "||") ? first : evaluate(frame, right);
  frame.vm.skip(frame, [right], first);
  return first;
}

function evaluateBinary(frame: Frame, node: ExpressionOf<"binary">): Value {
  const { operator } = node;
  if (operator === "&&" || operator === "||") return evaluateLogical(frame, node);
  const a = evaluate(frame, node.left);
  const first = frame.type;
  const b = evaluate(frame, node.right);
  const second = frame.type;
  if ((operator === "==" || operator === "!=") && !(a instanceof Unknown || b instanceof Unknown)) {
    if (
      (a === null && isNumber(b) && !isReference(second)) ||
      (b === null && isNumber(a) && !isReference(first) && node.right.kind !== "literal")
    )
      if (node.left.kind !== "literal" || a !== null)
        throw nullPointer("A null is compared with a number.");
    const same = isSame(frame, node, a, b, isReference(first) && isReference(second));
    return same instanceof Unknown ? same : same === (operator === "==");
  }
  if (typeof a === "number" && typeof b === "number") return onInts(operator, a, b);
  return operate(
    frame,
    operator,
    a,
    b,
    operator === "+" && (isText(a, first) || isText(b, second)),
  );
}

/** `=`, `+=` and the like, and `++`. */
function evaluateAssignment(frame: Frame, node: ExpressionOf<"assign" | "update">): Value {
  const place = placeOf(frame, node.target);
  const { operator } = node;
  const before = operator === "" ? null : place.get();
  const declared = typeof place.type === "object" ? place.type : undefined;
  let value = node.kind === "assign" ? evaluate(frame, node.value, declared) : 1;
  if (operator !== "") {
    value = operate(
      frame,
      operator,
      before,
      value,
      operator === "+" && (isText(before, place.type) || typeof value === "string"),
    );
    if (isNumber(before) && isNumber(value)) value = castNumber(value, kindOf(before));
  }
  if (declared) value = convert(value, declared);
  place.set(value);
  return typed(frame, node.kind === "update" && !node.prefix ? before : value, place.type);
}

function evaluateConditional(
  frame: Frame,
  { condition, yes, no }: ExpressionOf<"conditional">,
  expected?: LoadedClass,
): Value {
  const truth = truthOf(frame, condition);
  if (truth instanceof Unknown) {
    frame.vm.skip(frame, [yes, no], truth);
    const named = [yes, no].flatMap((each) =>
      each.kind === "name" ? [evaluate(frame, each)] : [],
    );
    return typed(frame, anyOf(truth, named));
  }
  const [taken, other] = truth ? [yes, no] : [no, yes];
  const value = evaluate(frame, taken, expected);
  const widened = widenedBy(frame, value, taken, other);
  return widened === value ? value : typed(frame, widened);
}

function evaluateSwitch(frame: Frame, node: ExpressionOf<"switch"> & Expression): Value {
  const { vm, locals, site } = frame;
  const statements = chosenStatements(frame, node.cases, evaluate(frame, node.subject));
  if (statements instanceof Unknown) {
    vm.skip(frame, [{ ...node, subject: { kind: "unreadable" } }], statements);
    return typed(frame, statements);
  }
  const completion = runStatements(frame, statements);
  [frame.locals, frame.site] = [locals, site];
  if (completion?.kind === "yield") return frame.result;
  return typed(
    frame,
    completion?.kind === "doubt"
      ? completion.cause
      : vm.journal.giveUp("No case of this switch fits."),
  );
}

function newArray(frame: Frame, type: LoadedClass, lengths: readonly number[]): JavaArray {
  const [length = 0, ...rest] = lengths;
  const element = type.componentType ?? type;
  frame.vm.allocate(length + 4);
  const items = Array<Value>(length).fill(zeroOf(element.name));
  return new JavaArray(
    element.name,
    rest.length > 0 ? items.map(() => newArray(frame, element, rest)) : items,
  );
}

function evaluateArray(
  frame: Frame,
  node: ExpressionOf<"array" | "new-array">,
  expected: LoadedClass | undefined,
): Value {
  const { vm, owner } = frame;
  const type = node.type ? vm.resolve(node.type, owner).type : expected;
  if (node.kind === "array") {
    const element = type?.componentType ?? vm.classNamed("java.lang.Object");
    vm.allocate(node.items.length);
    return typed(
      frame,
      new JavaArray(
        element.name,
        node.items.map((item) => convert(evaluate(frame, item, element), element)),
      ),
      type,
    );
  }
  const sizes = node.lengths.map((each) => evaluate(frame, each));
  const unknown = sizes.find((size) => size instanceof Unknown);
  if (unknown) return typed(frame, anyOf(unknown, []), type);
  const lengths = sizes.map((size) => toInt(convert(size, vm.classNamed("int")) as number));
  const negative = lengths.find((length) => length < 0);
  if (negative !== undefined) throw javaError("NegativeArraySizeException", String(negative));
  return typed(frame, newArray(frame, type as LoadedClass, lengths), type);
}

function evaluateInstanceof(frame: Frame, { operand, pattern }: ExpressionOf<"instanceof">): Value {
  const value = evaluate(frame, operand);
  const result = frame.vm.attempt(() => matches(frame, pattern, known(value)));
  if (result instanceof Unknown) bindUnknown(frame, pattern, anyOf(result, [value]));
  return typed(frame, result);
}

/** Gives the value, and leaves its static type in the frame. `expected` types a bare `{…}`. */
export function evaluate(frame: Frame, node: Expression, expected?: LoadedClass): Value {
  const { vm, owner } = frame;
  vm.journal.step(1);
  switch (node.kind) {
    case "literal":
      return typed(frame, node.value);
    case "name":
    case "field":
    case "index": {
      const local = node.kind === "name" ? findVariable(frame, node.name) : undefined;
      if (local instanceof Local) return typed(frame, local.value, local.type);
      const place = placeOf(frame, node);
      return typed(frame, place.get(), place.type);
    }
    case "this":
    case "super": {
      const scope = node.qualifier === undefined ? frame : outerSelf(frame, node.qualifier);
      return typed(frame, scope.self, node.kind === "this" ? scope.owner : scope.owner.superclass);
    }
    case "call":
      return evaluateCall(frame, node);
    case "new":
      return evaluateNew(frame, node);
    case "array":
    case "new-array":
      return evaluateArray(frame, node, expected);
    case "assign":
    case "update":
      return evaluateAssignment(frame, node);
    case "unary": {
      const operand = evaluate(frame, node.operand);
      return typed(
        frame,
        operand instanceof Unknown ? operand : unaryOperation(node.operator, operand),
      );
    }
    case "binary":
      return typed(frame, evaluateBinary(frame, node));
    case "conditional":
      return evaluateConditional(frame, node, expected);
    case "cast": {
      const { type, variable } = vm.resolve(node.type, owner);
      const value = evaluate(frame, node.operand);
      const isObject =
        value instanceof JavaObject || (typeof frame.type === "object" && !frame.type.primitive);
      return typed(frame, cast(vm, value, type, isObject), variable ? SOME_REFERENCE : type);
    }
    case "instanceof":
      return evaluateInstanceof(frame, node);
    case "lambda":
      return typed(frame, new Lambda(frame, node));
    case "reference":
      return typed(frame, new MethodReference(frame, node));
    case "class":
      return typed(frame, vm.resolve(node.type, owner).type);
    case "switch":
      return evaluateSwitch(frame, node);
    case "annotation":
      return typed(frame, new SourceAnnotation(node.annotation, owner));
    case "type":
    case "unreadable":
      return typed(frame, vm.journal.giveUp("The preview cannot read this code."));
  }
}
