import type { LoadedClass, Slot } from "../classes/loaded-class";
import { SourceField } from "../classes/source-members";
import { someReference } from "../types/generics";
import type { Typed, TypedOf } from "../types/typed-tree";
import { isNumber, toInt } from "../values/numbers";
import { javaError, jvmError, nullPointer } from "../values/signals";
import { JavaArray, JavaObject, Unknown, type Value } from "../values/value";
import { classOf, convert, converterTo, isSurelyNot } from "./conversions";
import { anyOf, EVERYTHING } from "./doubts";
import { reach, type Code, type Engine, type Frame } from "./frame";
import { arraysAmong, doubtField, doubtItems } from "./parts";

/** A field or an array's element. `holder` and `key` are evaluated once, for reading and for writing. */
export interface Place {
  holder: Code;
  key: Code;
  get(frame: Frame, holder: Value, key: Value): Value;
  /** Gives the value as it is stored. */
  set(holder: Value, key: Value, value: Value): Value;
}

const NOTHING: Code = () => null;

/** JLS 6.5.6.1 */
export function compileLocal({ route, variable: { slot } }: TypedOf<"local">): Code {
  if (route.classes.length > 0 || route.lambdas > 1)
    return (frame) => reach(frame, route).locals[slot] ?? null;
  if (route.lambdas === 1) return (frame) => frame.outer?.locals[slot] ?? null;
  return (frame) => frame.locals[slot] ?? null;
}

/**
 * For a field that turns out to be null where an object is needed. If nothing has ever set it, and
 * its object was handed to code that is not known, that code may have.
 */
export function compileNullExcuse(vm: Engine, node: Typed): (frame: Frame) => Unknown | null {
  const field = node.kind === "field" && node.slot instanceof SourceField ? node.slot : undefined;
  const object =
    node.kind === "field" && /^(this|local)$/.test(node.object?.kind ?? "")
      ? node.object
      : undefined;
  if (!field || !object) return () => null;
  return (frame) => {
    const holder = vm.compile(object)(frame);
    if (!(holder instanceof JavaObject) || field.isSet(holder)) return null;
    const stranger = classOf(vm, holder).ancestry.find(
      ({ origin, kind }) => origin === "unknown" && kind === "class",
    );
    const reason = `The preview does not know whether ${stranger?.simpleName} sets ${field.name}.`;
    return holder.doubts?.get(EVERYTHING) ?? (stranger ? new Unknown(reason, vm.trace()[0]) : null);
  };
}

/** JLS 15.11.1 */
function fieldPlace(vm: Engine, { object, name, slot: declared, type }: TypedOf<"field">): Place {
  const { journal } = vm;
  const excuse = object && compileNullExcuse(vm, object);
  const code = object && vm.compile(object);
  const slotOf = (holder: Value): Slot | Unknown => {
    if (declared?.isStatic) return declared;
    if (holder === null) throw nullPointer(`Cannot use the field ${name} of null.`);
    if (holder instanceof Unknown) return journal.giveUp(holder);
    if (declared) return declared;
    const own = classOf(vm, holder);
    return own.slot(name) ?? journal.giveUp(`The preview does not know ${own.simpleName}.${name}.`);
  };
  return {
    holder: code && excuse ? (frame) => code(frame) ?? excuse(frame) : NOTHING,
    key: NOTHING,
    get: (frame, holder) => {
      if (!type) frame.type = undefined;
      if (!declared && holder instanceof JavaArray) return holder.items.length;
      const slot = slotOf(holder);
      if (slot instanceof Unknown) return slot;
      const value = slot.get(slot.isStatic ? null : holder);
      if (!(slot instanceof SourceField)) vm.noteComputed(value);
      if (!type) frame.type = slot.staticType?.variable ? someReference(vm) : slot.staticType;
      return value;
    },
    set: (holder, _, given) => {
      const slot = slotOf(holder);
      if (slot instanceof SourceField) {
        const value = convert(given, slot.type);
        slot.store(holder, value);
        return value;
      }
      if (!(slot instanceof Unknown)) slot.set(slot.isStatic ? null : holder, given);
      else if (holder instanceof Unknown) doubtField(vm, holder.mayBe, name, slot, given);
      return given;
    },
  };
}

function checkedIndex({ items }: JavaArray, index: number): number {
  if (index >= 0 && index < items.length) return index;
  throw javaError(
    "ArrayIndexOutOfBoundsException",
    `Index ${index} out of bounds for length ${items.length}`,
  );
}

/** JLS 10.5 */
function stored(vm: Engine, given: Value, element: LoadedClass): Value {
  const value = convert(given, element);
  if (element.kind !== "primitive" && isSurelyNot(vm, value, element))
    throw jvmError("ArrayStoreException", `The array holds only ${element.simpleName}.`);
  return value;
}

/** JLS 15.10.4 */
function elementPlace(vm: Engine, node: TypedOf<"index">): Place {
  const absent = (array: Value, at: Value): Unknown => {
    if (array === null || at === null) throw nullPointer("An array or its index is null.");
    const unknown = [array, at].find((each) => each instanceof Unknown);
    return vm.journal.giveUp(unknown ? anyOf(unknown, [array]) : "This is not an array.");
  };
  return {
    holder: vm.compile(node.array),
    key: vm.compile(node.index),
    get: (frame, array, at) => {
      if (!node.type) frame.type = undefined;
      if (!(array instanceof JavaArray) || !isNumber(at)) return absent(array, at);
      const value = array.items[checkedIndex(array, toInt(at))] ?? null;
      if (typeof value === "string") vm.identities.noteComputed(value);
      const element = node.type ? undefined : classOf(vm, array).componentType;
      if (element)
        frame.type =
          element.kind === "primitive" || element === vm.stringClass
            ? element.use
            : someReference(vm);
      return value;
    },
    set: (array, at, value) => {
      if (array instanceof JavaArray && isNumber(at)) {
        const index = checkedIndex(array, toInt(at));
        const element = classOf(vm, array).componentType;
        return (array.items[index] = element ? stored(vm, value, element) : value);
      }
      const cause = absent(array, at);
      doubtItems(array instanceof JavaArray ? [array] : arraysAmong(vm, cause.mayBe), cause, value);
      return value;
    },
  };
}

export function placeOf(vm: Engine, node: Typed): Place {
  if (node.kind === "field") return fieldPlace(vm, node);
  if (node.kind === "index") return elementPlace(vm, node);
  const reason = node.kind === "unknown" ? node.reason : "The preview cannot read this code.";
  const get = (): Value => vm.journal.giveUp(reason);
  return { holder: NOTHING, key: NOTHING, get, set: get };
}

function ownField({ object, slot }: TypedOf<"field">): SourceField | undefined {
  const isOwn = object?.kind === "this" && object.route.classes.length === 0;
  return isOwn && slot instanceof SourceField && !slot.isStatic && !slot.owner.tabled
    ? slot
    : undefined;
}

export function compileRead(vm: Engine, node: TypedOf<"field" | "index">): Code {
  const place = placeOf(vm, node);
  const { holder, key } = place;
  const index = node.kind === "field" ? ownField(node)?.index : undefined;
  if (index === undefined) return (frame) => place.get(frame, holder(frame), key(frame));
  return (frame) => {
    const value = (frame.self as JavaObject).fields?.[index];
    return value === undefined ? place.get(frame, frame.self, null) : value;
  };
}

/** `=` (JLS 15.26.1) */
export function compileWrite(vm: Engine, target: Typed, value: Code): Code {
  const convertTo = converterTo(target.type?.type);
  const converted: Code = convertTo ? (frame) => convertTo(value(frame)) : value;
  if (target.kind === "local") {
    const { slot } = target.variable;
    return (frame) => (frame.locals[slot] = converted(frame));
  }
  const index = target.kind === "field" ? ownField(target)?.index : undefined;
  if (index !== undefined)
    return (frame) => (((frame.self as JavaObject).fields ??= [])[index] = converted(frame));
  const place = placeOf(vm, target);
  const { holder, key } = place;
  return (frame) => place.set(holder(frame), key(frame), converted(frame));
}
