import { nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaObject, Unknown, type Value } from "../../language/values/value";
import { fail, required } from "../basics/failures";
import { combinedHash, compareBy } from "../basics/objects";
import { arraysEqual } from "./arrays";

/** An unknown value is let through: a demo that works does not fail its own checks. */
function nonNull(machine: Machine, value: Value, message: Value): Value {
  if (value !== null) return value;
  const text = message instanceof JavaObject ? machine.call(message) : message;
  return fail(
    "NullPointerException",
    text instanceof Unknown ? undefined : (text as string | null),
  );
}

/** Follows java.util.Objects, of JDK 17. */
export const OBJECTS_CLASSES = [
  nativeClass("java.util.Objects", {
    statics: {
      "equals(Object, Object)": ({ machine }, left: Value, right: Value) =>
        machine.equals(left, right),
      "deepEquals(Object, Object)": ({ machine }, left: Value, right: Value) =>
        arraysEqual(machine, left, right, true),
      "hash(Object...)": ({ machine }, values: Value[]) => combinedHash(machine, values),
      "hashCode(Object)": ({ machine }, value: Value) => combinedHash(machine, [value], 0),
      "isNull(Object)": (_, value: Value) => value === null,
      "nonNull(Object)": (_, value: Value) => value !== null,
      "toString(Object)": ({ machine }, value: Value) => machine.text(value),
      "toString(Object, String)": ({ machine }, value: Value, fallback: string | null) =>
        value === null ? fallback : machine.text(value),
      "compare(T, T, Comparator/2)": ({ machine }, left: Value, right: Value, comparator: Value) =>
        left === right ? 0 : compareBy(machine, comparator, left, right),
      "T requireNonNull(T?)": ({ machine }, value: Value) => nonNull(machine, value, null),
      "T requireNonNull(T?, String?)": ({ machine }, value: Value, message: Value) =>
        nonNull(machine, value, message),
      "T requireNonNull(T?, Supplier/0)": ({ machine }, value: Value, message: Value) =>
        nonNull(machine, value, message),
      "T requireNonNullElse(T, T?)": ({ machine }, value: Value, fallback: Value) =>
        value ?? nonNull(machine, fallback, "defaultObj"),
      "T requireNonNullElseGet(T, Supplier/0)": ({ machine }, value: Value, fallback: Value) =>
        value ?? required(known(machine.call(fallback))),
      "checkFromToIndex|checkFromIndexSize(int, int, int)": (
        { name },
        from: number,
        second: number,
        length: number,
      ) => {
        const to = name === "checkFromToIndex" ? second : from + second;
        return from >= 0 && from <= to && to <= length ? from : fail("IndexOutOfBoundsException");
      },
      "checkIndex(int, int)": (_, index: number, length: number) =>
        index >= 0 && index < length
          ? index
          : fail("IndexOutOfBoundsException", `Index ${index} out of bounds for length ${length}`),
    },
  }),
];
