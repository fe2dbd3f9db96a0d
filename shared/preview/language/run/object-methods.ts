import { hashesByIdentity } from "../classes/loaded-class";
import { isWhollyKnown } from "../types/signatures";
import { plainText } from "../values/decimal-text";
import { GiveUp, jvmError, known, nullPointer } from "../values/signals";
import { JavaArray, JavaObject, Scalar, type Value } from "../values/value";
import { classOf } from "./conversions";
import type { Engine } from "./frame";
import { trust } from "./links";

/** JLS 5.1.11 */
export function textOf(vm: Engine, given: Value): string {
  const value = known(given);
  if (!(value instanceof JavaObject)) return plainText(value);
  return (known(vm.invoke(value, "toString")) as string | null) ?? "null";
}

function overrides(vm: Engine, object: JavaObject, name: string): boolean {
  const type = classOf(vm, object);
  return type.methods(name).some(({ owner }) => owner.name !== "java.lang.Object");
}

export function areEqual(vm: Engine, first: Value, second: Value): boolean {
  const a = known(first);
  const b = known(second);
  if (a === b) return true;
  if (typeof a !== "object") return false;
  if (a instanceof Scalar)
    return b instanceof Scalar && a.kind === b.kind && Object.is(a.value, b.value);
  return (
    a instanceof JavaObject &&
    overrides(vm, a, "equals") &&
    known(vm.invoke(a, "equals", b)) === true
  );
}

function foldedBits(bits: bigint): number {
  return Number(BigInt.asIntN(32, bits ^ (BigInt.asUintN(64, bits) >> 32n)));
}

export function hashOf(vm: Engine, given: Value): number | undefined {
  const value = known(given);
  if (value === null || typeof value === "number") return value ?? 0;
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (typeof value === "bigint") return foldedBits(value);
  if (typeof value === "string") {
    let hash = 0;
    for (let index = 0; index < value.length; index++)
      hash = (Math.imul(hash, 31) + value.charCodeAt(index)) | 0;
    vm.step(value.length >> 4);
    return hash;
  }
  if (value instanceof Scalar) {
    if (value.kind === "double")
      return foldedBits(new BigInt64Array(Float64Array.of(value.value).buffer)[0] ?? 0n);
    return value.kind === "float"
      ? new Int32Array(Float32Array.of(value.value).buffer)[0]
      : value.value;
  }
  const type = classOf(vm, value);
  if (!overrides(vm, value, "hashCode"))
    return vm.identities.standInForHashes && hashesByIdentity(type)
      ? vm.identityHash(value)
      : undefined;
  const ask = (): Value => vm.journal.quietly(() => vm.invoke(value, "hashCode"));
  // Written code may look into a hash map, whose keys must hash as they did when they were put in.
  const isWritten = type.methods("hashCode")[0]?.declaration?.body !== undefined;
  const hash = isWritten ? vm.identities.standingIn(false, ask) : ask();
  return typeof hash === "number" ? hash : undefined;
}

export function compareValues(vm: Engine, first: Value, second: Value): number {
  const a = known(first);
  const b = known(second);
  if (a === null || b === null) throw nullPointer("A null cannot be compared.");
  if (typeof a === "number" && typeof b === "number") return Math.sign(a - b);
  const type = classOf(vm, a);
  if (isWhollyKnown(type) && !type.isSubtypeOf("java.lang.Comparable"))
    throw jvmError("ClassCastException", `A ${type.name} is not Comparable.`);
  return known(vm.invoke(a, "compareTo", b)) as number;
}

export function* elementsOf(vm: Engine, given: Value): Iterable<Value> {
  const source = known(given);
  if (source === null) throw nullPointer("Cannot go through the elements of null.");
  if (!(source instanceof JavaObject)) throw new GiveUp("This value has no elements.");
  trust(vm, source);
  const direct =
    source instanceof JavaArray
      ? source.items
      : Symbol.iterator in source && !vm.hasMethod(source, "iterator", 0, true)
        ? (source as Iterable<Value>)
        : undefined;
  if (direct) {
    for (const item of direct) {
      vm.step(1);
      yield item;
    }
    return;
  }
  const iterator = known(vm.invoke(source, "iterator"));
  while (known(vm.invoke(iterator, "hasNext")) === true) {
    yield vm.invoke(iterator, "next");
  }
}
