import type { LoadedClass, Slot } from "../classes/loaded-class";
import { SourceClass } from "../classes/source-class";
import type { Expression, ExpressionOf } from "../syntax/ast";
import { isNumber, toInt } from "../values/numbers";
import { javaError } from "../values/signals";
import { JavaArray, JavaObject, Unknown, type Value } from "../values/value";
import { classOf, convert, isSurelyNot, jvmError, nullPointer } from "./conversions";
import { anyOf } from "./doubts";
import { type Engine, type Frame, hintOf, Local, SOME_REFERENCE, type TypeHint } from "./frame";
import { classWritten, findVariable } from "./names";
import { arraysAmong, thoseWith } from "./parts";

/** A variable, a field or an array's element. */
export interface Place {
  type: TypeHint;
  get(): Value;
  set(value: Value): void;
}

function localPlace(local: Local): Place {
  const { type } = local;
  return {
    type,
    get: () => local.value,
    set: (value) => (local.value = typeof type === "object" ? convert(value, type) : value),
  };
}

function slotPlace(slot: Slot, self: Value): Place {
  const holder = slot.isStatic ? null : self;
  return {
    type: hintOf(slot.staticType),
    get: () => slot.get(holder),
    set: (value) => slot.set(holder, value),
  };
}

function unknownPlace(
  frame: Frame,
  why: string | Unknown,
  set?: (cause: Unknown, value: Value) => void,
): Place {
  const { journal } = frame.vm;
  return {
    type: undefined,
    get: () => journal.giveUp(why),
    set: (value) => set?.(journal.giveUp(why), value),
  };
}

/** Makes unknown the field of that name in each object that an unknown value may be. */
export function doubtField(
  frame: Frame,
  objects: readonly JavaObject[],
  name: string,
  cause: Unknown,
  value: Value,
): void {
  for (const object of thoseWith(frame.vm, objects, name)) {
    const slot = classOf(frame.vm, object).slot(name);
    if (slot?.staticType) slot.set(object, anyOf(cause, [slot.get(object), value]));
  }
}

export function doubtItems(objects: readonly JavaObject[], cause: Unknown, value: Value): void {
  for (const array of objects)
    if (array instanceof JavaArray) array.items.fill(anyOf(cause, [...array.items, value]));
}

function fieldPlace(frame: Frame, { object, name }: ExpressionOf<"field">): Place {
  const { vm } = frame;
  const absent = (type: LoadedClass): Place =>
    unknownPlace(frame, `The preview does not know ${type.simpleName}.${name}.`, () => undefined);
  const named = classWritten(frame, object);
  if (named) {
    const slot = named.slot(name);
    return slot ? slotPlace(slot, null) : absent(named);
  }
  const self = vm.evaluate(frame, object);
  if (self instanceof Unknown)
    return unknownPlace(frame, self, (cause, value) =>
      doubtField(frame, self.mayBe, name, cause, value),
    );
  // A field is not overridden: the declared type says which one is meant.
  const declared = frame.type instanceof SourceClass ? frame.type.slot(name) : undefined;
  if (declared?.isStatic) return slotPlace(declared, null);
  if (self === null) throw nullPointer(`Cannot use the field ${name} of null.`);
  if (self instanceof JavaArray && name === "length")
    return { type: undefined, get: () => self.items.length, set: () => undefined };
  const slot = declared ?? classOf(vm, self).slot(name);
  return slot ? slotPlace(slot, self) : absent(classOf(vm, self));
}

function stored(vm: Engine, given: Value, element: LoadedClass): Value {
  const value = convert(given, element);
  if (element.kind !== "primitive" && isSurelyNot(vm, value, element))
    throw jvmError("ArrayStoreException", `The array holds only ${element.simpleName}.`);
  return value;
}

function elementPlace(frame: Frame, node: ExpressionOf<"index">): Place {
  const { vm } = frame;
  const array = vm.evaluate(frame, node.array);
  const declared = typeof frame.type === "object" ? frame.type.componentType : undefined;
  const at = vm.evaluate(frame, node.index);
  if (array === null || at === null) throw nullPointer("An array or its index is null.");
  if (!(array instanceof JavaArray) || !isNumber(at)) {
    const unknown = [array, at].find((each) => each instanceof Unknown);
    const cause = unknown && anyOf(unknown, [array]);
    return unknownPlace(frame, cause ?? "This is not an array.", (why, value) =>
      doubtItems(
        array instanceof JavaArray ? [array] : arraysAmong(vm, cause?.mayBe ?? []),
        why,
        value,
      ),
    );
  }
  const { items } = array;
  const index = toInt(at);
  const element = classOf(vm, array).componentType;
  const checked = (): number => {
    if (index >= 0 && index < items.length) return index;
    throw javaError(
      "ArrayIndexOutOfBoundsException",
      `Index ${index} out of bounds for length ${items.length}`,
    );
  };
  return {
    type: declared ?? (element?.kind === "primitive" ? element : SOME_REFERENCE),
    get: () => items[checked()] ?? null,
    set: (value) => (items[checked()] = element ? stored(vm, value, element) : value),
  };
}

export function placeOf(frame: Frame, node: Expression): Place {
  if (node.kind === "field") return fieldPlace(frame, node);
  if (node.kind === "index") return elementPlace(frame, node);
  if (node.kind !== "name") return unknownPlace(frame, "The preview cannot read this code.");
  const found = findVariable(frame, node.name);
  if (found instanceof Local) return localPlace(found);
  return found
    ? slotPlace(found.slot, found.self)
    : unknownPlace(frame, `The preview does not know ${node.name}.`, () => undefined);
}
