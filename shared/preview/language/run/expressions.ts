import type { LoadedClass } from "../classes/loaded-class";
import { SourceAnnotation } from "../classes/source-annotation";
import type { Typed, TypedOf } from "../types/typed-tree";
import { toInt, zeroOf } from "../values/numbers";
import { javaError } from "../values/signals";
import { JavaArray, JavaObject, Unknown, type Value } from "../values/value";
import { compileCall, compileNew } from "./calls";
import { cast, convert } from "./conversions";
import { anyOf } from "./doubts";
import { reach, type Code, type Engine } from "./frame";
import { compileLambda, compileReference } from "./functions";
import { compileAssignment, compileBinary, compileConditional, compileUnary } from "./operations";
import { compileInstanceof, compileSwitch } from "./patterns";
import { compileLocal, compileRead } from "./places";

function newArray(vm: Engine, type: LoadedClass, lengths: readonly number[]): JavaArray {
  const [length = 0, ...rest] = lengths;
  const element = type.componentType ?? type;
  vm.allocate(length + 4);
  const items = Array<Value>(length).fill(zeroOf(element.name));
  return new JavaArray(
    element.name,
    rest.length > 0 ? items.map(() => newArray(vm, element, rest)) : items,
  );
}

/** JLS 15.10.2 */
function compileNewArray(vm: Engine, node: TypedOf<"new-array">): Code {
  const codes = node.lengths.map((each) => vm.compile(each));
  const int = vm.classNamed("int");
  return (frame) => {
    const sizes = codes.map((code) => code(frame));
    const unknown = sizes.find((size) => size instanceof Unknown);
    if (unknown) return anyOf(unknown, []);
    const lengths = sizes.map((size) => toInt(convert(size, int) as number));
    const negative = lengths.find((length) => length < 0);
    if (negative !== undefined) throw javaError("NegativeArraySizeException", String(negative));
    return newArray(vm, node.of, lengths);
  };
}

/** JLS 10.6 */
function compileArray(vm: Engine, { element, items }: TypedOf<"array">): Code {
  const codes = items.map((each) => vm.compile(each));
  return (frame) => {
    vm.allocate(codes.length);
    return new JavaArray(
      element.name,
      codes.map((code) => convert(code(frame), element)),
    );
  };
}

/** JLS 15.16 */
function compileCast(vm: Engine, { to, operand }: TypedOf<"cast">): Code {
  const code = vm.compile(operand);
  const isBoxed = !!operand.type && !operand.type.isOpen && !operand.type.type.primitive;
  return (frame) => {
    const value = code(frame);
    return value instanceof JavaObject && value.type === to ? value : cast(vm, value, to, isBoxed);
  };
}

/** JLS 15.28.2 */
function compileSwitchValue(vm: Engine, node: TypedOf<"switch">): Code {
  const run = compileSwitch(vm, node, true);
  return (frame) => {
    const { site } = frame;
    const completion = run(frame);
    frame.site = site;
    if (completion === "yield") return frame.result;
    if (completion instanceof Unknown) return completion;
    return typeof completion === "object"
      ? completion.cause
      : vm.journal.giveUp("No case of this switch fits.");
  };
}

/** Turns a typed expression into a closure, in which nothing is looked up by name any more. */
export function compile(vm: Engine, node: Typed): Code {
  switch (node.kind) {
    case "constant": {
      const { value } = node;
      return () => value;
    }
    case "local":
      return compileLocal(node);
    case "this": {
      const route = { ...node.route, lambdas: 0 };
      return route.classes.length === 0
        ? (frame) => frame.self
        : (frame) => reach(frame, route).self;
    }
    case "field":
    case "index":
      return compileRead(vm, node);
    case "call":
      return compileCall(vm, node);
    case "new":
      return compileNew(vm, node);
    case "new-array":
      return compileNewArray(vm, node);
    case "array":
      return compileArray(vm, node);
    case "assign":
      return compileAssignment(vm, node);
    case "unary":
      return compileUnary(vm, node);
    case "binary":
      return compileBinary(vm, node);
    case "conditional":
      return compileConditional(vm, node);
    case "cast":
      return compileCast(vm, node);
    case "instanceof":
      return compileInstanceof(vm, node);
    case "lambda":
      return compileLambda(vm, node);
    case "reference":
      return compileReference(vm, node);
    case "class":
      return () => node.of;
    case "switch":
      return compileSwitchValue(vm, node);
    case "annotation":
      return () => new SourceAnnotation(node.annotation, node.owner);
    case "unknown":
      return () => vm.journal.giveUp(node.reason);
  }
}
