import type { Machine } from "../../../language/values/machine";
import { known } from "../../../language/values/signals";
import { JavaFunction, type EnumConstant, type Value } from "../../../language/values/value";
import { nonNull } from "../../core/java-values";
import { COMPARATOR, PREDICATE, VALUE_PROVIDER } from "./names";

export function holds(machine: Machine, test: Value, ...args: Value[]): boolean {
  return test === null || known(machine.call(test, ...args)) === true;
}

/** What Flow has for a generator of class names and the like, until it is given one. */
export const noText = (): Value => new JavaFunction(VALUE_PROVIDER, () => null);

export function predicate(test: (item: Value) => boolean): JavaFunction {
  return new JavaFunction(PREDICATE, (item = null) => test(item));
}

/** Either may be null, for no filter. */
export function both(machine: Machine, first: Value, second: Value): Value {
  if (first === null || second === null) return first ?? second;
  return predicate((item) => holds(machine, first, item) && holds(machine, second, item));
}

export function isDescending(direction: EnumConstant): boolean {
  return nonNull(direction).name === "DESCENDING";
}

/** One step of an in-memory order. With a `key`, each item's is worked out once. */
export interface Ordering {
  key?: (item: Value) => Value;
  compare: (a: Value, b: Value) => number;
  descending?: boolean;
}

export function byComparator(machine: Machine, comparator: Value): Ordering {
  return { compare: (a, b) => known(machine.call(comparator, a, b)) as number };
}

/** Nulls come last, and values that have no order of their own go by their text. */
export function byValue(machine: Machine, key: (item: Value) => Value): Ordering {
  const compare = (a: Value, b: Value): number => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    if (typeof a === typeof b && typeof a !== "object") return a < b ? -1 : Number(a > b);
    const isOrdered =
      machine.isInstance(a, "java.lang.Comparable") || machine.hasMethod(a, "compareTo", 1);
    return isOrdered ? machine.compare(a, b) : compare(machine.text(a), machine.text(b));
  };
  return { key, compare };
}

export function sorted(
  machine: Machine,
  items: readonly Value[],
  orderings: readonly Ordering[],
): Value[] {
  if (orderings.length === 0) return [...items];
  const keyed = items.map((item) => ({
    item,
    keys: orderings.map(({ key }) => (key ? known(key(item)) : item)),
  }));
  keyed.sort((a, b) => {
    machine.step();
    for (const [index, { compare, descending }] of orderings.entries()) {
      const order = compare(a.keys[index] ?? null, b.keys[index] ?? null);
      if (order !== 0) return descending ? -order : order;
    }
    return 0;
  });
  return keyed.map(({ item }) => item);
}

/** The same order as a Java comparator, or null if there is none. */
export function comparatorOf(orderings: readonly Ordering[]): Value {
  if (orderings.length === 0) return null;
  return new JavaFunction(COMPARATOR, (a = null, b = null) => {
    for (const { key = (item: Value): Value => item, compare, descending } of orderings) {
      const order = compare(known(key(a)), known(key(b)));
      if (order !== 0) return descending ? -order : order;
    }
    return 0;
  });
}

export function orderingsOf(machine: Machine, ...comparators: Value[]): Ordering[] {
  return comparators.filter((each) => each !== null).map((each) => byComparator(machine, each));
}
