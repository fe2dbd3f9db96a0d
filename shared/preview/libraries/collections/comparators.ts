import { nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaFunction, type Value } from "../../language/values/value";
import { required } from "../basics/failures";
import { asLong, asNumber, compareBy, compareDoubles, sign } from "../basics/objects";

type Compare = (left: Value, right: Value) => number;

export function comparatorOf(compare: Compare): JavaFunction {
  return new JavaFunction("java.util.Comparator", compare);
}

export function reversed(machine: Machine, comparator: Value): JavaFunction {
  return comparatorOf((left, right) => compareBy(machine, comparator, right, left));
}

/** The method's name tells how keys compare: `comparingInt`, `thenComparingDouble` and so on. */
function byKey(machine: Machine, name: string, key: Value, comparator: Value = null): Compare {
  required(key);
  return (left, right) => {
    const [first, second] = [machine.call(key, left), machine.call(key, right)];
    if (name.endsWith("Double")) return compareDoubles(asNumber(first), asNumber(second));
    if (/(Int|Long)$/.test(name)) return sign(asLong(first), asLong(second));
    return compareBy(machine, comparator, first, second);
  };
}

function chained(machine: Machine, first: Value, second: Compare): JavaFunction {
  return comparatorOf(
    (left, right) => compareBy(machine, first, left, right) || second(left, right),
  );
}

/** Follows java.util.Comparator, of JDK 17. */
export const COMPARATOR_CLASSES = [
  nativeClass("java.lang.Comparable", { kind: "interface", functional: "int compareTo(T)" }),
  nativeClass("java.util.Comparator", {
    kind: "interface",
    functional: "int compare(T, T)",
    statics: {
      "naturalOrder()": ({ machine }) =>
        comparatorOf((left, right) => compareBy(machine, null, left, right)),
      "reverseOrder()": ({ machine }) => reversed(machine, null),
      "comparing|comparingInt|comparingLong|comparingDouble(Function/1)": (
        { machine, name },
        key: Value,
      ) => comparatorOf(byKey(machine, name, key)),
      "comparing(Function/1, Comparator/2)": ({ machine, name }, key: Value, comparator: Value) =>
        comparatorOf(byKey(machine, name, key, comparator)),
      "nullsFirst|nullsLast(Comparator/2)": ({ machine, name }, comparator: Value) =>
        comparatorOf((left, right) => {
          const nulls = Number(known(left) === null) - Number(known(right) === null);
          if (nulls !== 0) return name === "nullsLast" ? nulls : -nulls;
          return left === null || comparator === null
            ? 0
            : compareBy(machine, comparator, left, right);
        }),
    },
    methods: {
      "reversed()": ({ machine, self }) => reversed(machine, self),
      "thenComparing(Comparator/2)": ({ machine, self }, next: Value) =>
        chained(machine, self, (left, right) => compareBy(machine, next, left, right)),
      "thenComparing|thenComparingInt|thenComparingLong|thenComparingDouble(Function/1)": (
        { machine, self, name },
        key: Value,
      ) => chained(machine, self, byKey(machine, name, key)),
      "thenComparing(Function/1, Comparator/2)": (
        { machine, self, name },
        key: Value,
        comparator: Value,
      ) => chained(machine, self, byKey(machine, name, key, comparator)),
    },
  }),
];
