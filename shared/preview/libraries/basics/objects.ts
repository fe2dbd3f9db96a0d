import type { Method, Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaObject, numberOf, Unknown, type Value } from "../../language/values/value";
import { giveUp, required } from "./failures";

/** An object whose work calls back into Java, as a set does for `equals`. */
export class Active extends JavaObject {
  readonly #machine: Machine;

  constructor(machine: Machine, className: string) {
    super(className);
    this.#machine = machine;
  }

  get machine(): Machine {
    return this.#machine;
  }
}

/** An object whose whole state is one JavaScript value. */
export class Holder<State> extends JavaObject {
  constructor(
    className: string,
    public value: State,
  ) {
    super(className);
  }
}

/** An argument as the state that a library keeps. It gives up on somebody else's implementation. */
export function stateOf<State extends JavaObject>(
  value: Value,
  kind: abstract new (...args: never[]) => State,
): State {
  const object = required(known(value));
  return object instanceof kind
    ? object
    : giveUp("the argument is of a class that is not modelled");
}

/** The same methods, throwing `NullPointerException` for any null argument. */
export function rejectingNull<Self>(methods: Methods<Self>): Methods<Self> {
  return mapMethods(
    methods,
    (method) =>
      (call, ...args) =>
        method(call, ...args.map(required)),
  );
}

export function mapMethods<Self, Other = Self>(
  methods: Methods<Self>,
  change: (method: Method<Self>) => Method<Other>,
): Methods<Other> {
  return Object.fromEntries(Object.entries(methods).map(([key, each]) => [key, change(each)]));
}

/** A table's entries for each of several names or types. */
export function forEachOf<Item, Self>(
  items: readonly Item[],
  methods: (item: Item, index: number) => Methods<Self>,
): Methods<Self> {
  return Object.fromEntries(items.flatMap((item, index) => Object.entries(methods(item, index))));
}

export function holds(machine: Machine, predicate: Value, ...args: Value[]): boolean {
  return required(known(machine.call(predicate, ...args))) === true;
}

export function asNumber(value: Value): number {
  return numberOf(required(known(value))) ?? giveUp("a number was expected");
}

export function asLong(value: Value): bigint {
  return typeof value === "bigint" ? value : BigInt(asNumber(value));
}

export function sign(left: number | bigint, right: number | bigint): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** `Double.compare`: -0.0 is below 0.0, and NaN is above all. */
export function compareDoubles(left: number, right: number): number {
  if (Number.isNaN(left) || Number.isNaN(right)) {
    return Number(Number.isNaN(left)) - Number(Number.isNaN(right));
  }
  return left === 0 && right === 0 ? sign(1 / left, 1 / right) : sign(left, right);
}

/** By a comparator, or by the natural order if it is null. */
export function compareBy(machine: Machine, comparator: Value, left: Value, right: Value): number {
  machine.step();
  if (comparator === null) return machine.compare(required(left), required(right));
  return asNumber(machine.call(comparator, left, right));
}

export function sortedBy(machine: Machine, comparator: Value, items: readonly Value[]): Value[] {
  return items.toSorted((left, right) => compareBy(machine, comparator, left, right));
}

/** The elements of an array or of any `Iterable`, as a new JavaScript array. */
export function elementsOf(machine: Machine, iterable: Value): Value[] {
  return gather(machine, machine.iterate(required(known(iterable))));
}

export function gather(machine: Machine, items: Iterable<Value>): Value[] {
  const gathered: Value[] = [];
  for (const item of items) {
    machine.allocate(1);
    gathered.push(item);
  }
  return gathered;
}

/** Folds hashes together. The result is unknown, silently, if one is an identity's. */
export function combinedHash(
  machine: Machine,
  values: Iterable<Value>,
  start = 1,
  combine = (sum: number, hash: number): number => Math.imul(sum, 31) + hash,
): Value {
  let sum = start;
  for (const value of values) {
    machine.step();
    const hash = value === null ? 0 : machine.hashCode(value);
    if (hash === undefined) return new Unknown("the hash differs from run to run", undefined);
    sum = combine(sum, hash) | 0;
  }
  return sum;
}

export function textHash(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

export function longHash(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

/** Joins texts, and counts the result's length before it is built. */
export function joined(machine: Machine, texts: readonly string[], separator: string): string {
  machine.allocate(texts.reduce((sum, text) => sum + text.length + separator.length, 0));
  return texts.join(separator);
}
