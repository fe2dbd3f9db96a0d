import { nativeClass } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaArray, Scalar, type Value } from "../../language/values/value";
import { fail, illegalArgument, required } from "../basics/failures";
import { asLong, asNumber, combinedHash, joined, sortedBy, stateOf } from "../basics/objects";
import type { Shape } from "../basics/optional";
import { streamOf } from "../basics/stream";
import { Spliterator } from "./collection-classes";
import { FixedSizeList } from "./list";
import { binarySearch } from "./utilities";

const SHAPES: Readonly<Record<string, Shape>> = { int: "Int", long: "Long", double: "Double" };

export function arrayOf(machine: Machine, value: Value): JavaArray {
  const array = stateOf(value, JavaArray);
  machine.trust(array);
  machine.step(array.items.length >> 3);
  return array;
}

/** A value as an element of the array: `fill(doubles, 1)` stores 1.0. Null gives the default. */
function asElement({ elementType }: JavaArray, value: Value): Value {
  switch (elementType) {
    case "boolean":
      return value ?? false;
    case "int":
      return asNumber(value ?? 0);
    case "long":
      return asLong(value ?? 0);
    case "float":
      return new Scalar(elementType, Math.fround(asNumber(value ?? 0)));
    case "double":
    case "char":
    case "short":
    case "byte":
      return new Scalar(elementType, asNumber(value ?? 0));
    default:
      return value;
  }
}

function checkRange({ items }: JavaArray, from: number, to: number): void {
  if (from > to) illegalArgument();
  if (from < 0 || to > items.length) fail("ArrayIndexOutOfBoundsException");
}

export function copyOfRange(machine: Machine, source: Value, from: number, to: number): JavaArray {
  const array = arrayOf(machine, source);
  checkRange(array, from, Math.min(to, Math.max(from, array.items.length)));
  machine.allocate(to - from);
  const blank = asElement(array, null);
  const items = Array.from({ length: to - from }, (_, index) => array.items[from + index] ?? blank);
  return new JavaArray(array.elementType, items);
}

function sort(machine: Machine, target: Value, comparator: Value, range?: [number, number]): void {
  const array = arrayOf(machine, target);
  const [from, to] = range ?? [0, array.items.length];
  checkRange(array, from, to);
  const sorted = sortedBy(machine, comparator, array.items.slice(from, to));
  sorted.forEach((item, index) => (array.items[from + index] = item));
}

function text(machine: Machine, value: Value, deep: boolean): string {
  if (value === null) return "null";
  const texts = arrayOf(machine, value).items.map((item) =>
    deep && item instanceof JavaArray ? text(machine, item, deep) : machine.text(item),
  );
  return `[${joined(machine, texts, ", ")}]`;
}

export function arraysEqual(machine: Machine, left: Value, right: Value, deep: boolean): boolean {
  if (!(left instanceof JavaArray && right instanceof JavaArray))
    return machine.equals(left, right);
  const [ours, theirs] = [arrayOf(machine, left).items, arrayOf(machine, right).items];
  const same = (item: Value, other: Value): boolean =>
    deep ? arraysEqual(machine, item, other, deep) : machine.equals(item, other);
  return ours.length === theirs.length && ours.every((item, at) => same(item, theirs[at] ?? null));
}

function mismatch(machine: Machine, ours: readonly Value[], theirs: readonly Value[]): number {
  const shared = Math.min(ours.length, theirs.length);
  const at = ours
    .slice(0, shared)
    .findIndex((item, index) => !machine.equals(item, theirs[index] ?? null));
  return at >= 0 || ours.length === theirs.length ? at : shared;
}

function deepHash(machine: Machine, value: Value): Value {
  if (!(value instanceof JavaArray)) return value;
  return combinedHash(
    machine,
    arrayOf(machine, value).items.map((item) => deepHash(machine, item)),
  );
}

/** Follows java.util.Arrays, of JDK 17. */
export const ARRAYS = nativeClass("java.util.Arrays", {
  statics: {
    "asList(T?...)": ({ machine }, items: Value[]) =>
      new FixedSizeList(machine, new JavaArray("java.lang.Object", items)),
    "asList(Object[])": ({ machine }, array: Value) =>
      new FixedSizeList(machine, arrayOf(machine, array)),
    "stream(Object)": ({ machine }, source: Value) => {
      const { items, elementType } = arrayOf(machine, source);
      return streamOf(items, SHAPES[elementType]);
    },
    "stream(Object, int, int)": ({ machine }, source: Value, from: number, to: number) => {
      const array = arrayOf(machine, source);
      checkRange(array, from, to);
      return streamOf(array.items.slice(from, to), SHAPES[array.elementType]);
    },
    "spliterator(Object)": ({ machine }, source: Value) =>
      new Spliterator(streamOf(arrayOf(machine, source).items)),
    "mismatch(Object, Object)": ({ machine }, left: Value, right: Value) =>
      mismatch(machine, arrayOf(machine, left).items, arrayOf(machine, right).items),
    "compare(Object, Object)": ({ machine }, left: Value, right: Value) => {
      const [ours, theirs] = [arrayOf(machine, left).items, arrayOf(machine, right).items];
      const at = mismatch(machine, ours, theirs);
      const [own, other] = [ours[at], theirs[at]];
      if (own === undefined || other === undefined) return ours.length - theirs.length;
      return own === null || other === null ? (own === null ? -1 : 1) : machine.compare(own, other);
    },
    "copyOf(Object, int)": ({ machine }, source: Value, length: number) =>
      length < 0
        ? fail("NegativeArraySizeException", String(length))
        : copyOfRange(machine, source, 0, length),
    "copyOf(Object, int, Class)": ({ machine }, source: Value, length: number, type: JavaClass) =>
      new JavaArray(
        required(type.componentType ?? null).name,
        copyOfRange(machine, source, 0, length).items,
      ),
    "copyOfRange(Object, int, int)": ({ machine }, source: Value, from: number, to: number) =>
      copyOfRange(machine, source, from, to),
    "fill(Object, Object)": ({ machine }, target: Value, item: Value) => {
      const array = arrayOf(machine, target);
      array.items.fill(asElement(array, item));
    },
    "fill(Object, int, int, Object)": (
      { machine },
      target: Value,
      from: number,
      to: number,
      item: Value,
    ) => {
      const array = arrayOf(machine, target);
      checkRange(array, from, to);
      array.items.fill(asElement(array, item), from, to);
    },
    "setAll(Object, IntFunction/1)": ({ machine }, target: Value, make: Value) => {
      const array = arrayOf(machine, target);
      array.items.forEach((_, at) => (array.items[at] = asElement(array, machine.call(make, at))));
    },
    "sort(Object)": ({ machine }, array: Value) => sort(machine, array, null),
    "sort(Object, Comparator/2)": ({ machine }, array: Value, comparator: Value) =>
      sort(machine, array, comparator),
    "sort(Object, int, int)": ({ machine }, array: Value, from: number, to: number) =>
      sort(machine, array, null, [from, to]),
    "sort(Object, int, int, Comparator/2)": (
      { machine },
      array: Value,
      from: number,
      to: number,
      comparator: Value,
    ) => sort(machine, array, comparator, [from, to]),
    "binarySearch(Object, Object, Comparator/2)": (
      { machine },
      source: Value,
      key: Value,
      comparator: Value,
    ) => binarySearch(machine, arrayOf(machine, source).items, key, comparator),
    "binarySearch(Object, int, int, Object)": (
      { machine },
      source: Value,
      from: number,
      to: number,
      key: Value,
    ) => {
      const array = arrayOf(machine, source);
      checkRange(array, from, to);
      const at = binarySearch(machine, array.items.slice(from, to), asElement(array, key), null);
      return at < 0 ? at - from : at + from;
    },
    "binarySearch(Object, Object)": ({ machine }, source: Value, key: Value) => {
      const array = arrayOf(machine, source);
      return binarySearch(machine, array.items, asElement(array, key), null);
    },
    "toString|deepToString(Object)": ({ machine, name }, array: Value) =>
      text(machine, array, name === "deepToString"),
    "equals|deepEquals(Object, Object)": ({ machine, name }, left: Value, right: Value) =>
      arraysEqual(machine, left, right, name === "deepEquals"),
    "deepHashCode(Object)": ({ machine }, array: Value) => deepHash(machine, array) ?? 0,
    "hashCode(Object)": ({ machine }, array: Value) =>
      array === null ? 0 : combinedHash(machine, arrayOf(machine, array).items),
  },
});
