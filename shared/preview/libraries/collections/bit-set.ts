import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import type { Value } from "../../language/values/value";
import { fail } from "../basics/failures";
import { forEachOf, Holder, stateOf } from "../basics/objects";
import { streamOf } from "../basics/stream";

const BIT_SET = "java.util.BitSet";
type Bits = Holder<Set<number>>;

const CHANGES: Readonly<Record<string, (isSet: boolean) => boolean>> = {
  set: () => true,
  clear: () => false,
  flip: (isSet) => !isSet,
};
const COMBINATIONS: Readonly<Record<string, (ours: boolean, theirs: boolean) => boolean>> = {
  and: (ours, theirs) => ours && theirs,
  or: (ours, theirs) => ours || theirs,
  xor: (ours, theirs) => ours !== theirs,
  andNot: (ours, theirs) => ours && !theirs,
};

function checked(index: number, least = 0): number {
  return index < least ? fail("IndexOutOfBoundsException") : index;
}

function put({ value }: Bits, index: number, isSet: boolean): void {
  if (isSet) value.add(checked(index));
  else value.delete(checked(index));
}

function sorted(machine: Machine, { value }: Bits): number[] {
  machine.step(value.size >> 2);
  return [...value].sort((a, b) => a - b);
}

/** Follows java.util.BitSet, of JDK 17. */
export const BIT_SET_CLASS = nativeClass<Bits>(BIT_SET, {
  implements: ["java.lang.Cloneable", "java.io.Serializable"],
  allocate: () => new Holder(BIT_SET, new Set()),
  constructors: {
    "()": () => {},
    "(int)": (_, size: number) => {
      if (size < 0) fail("NegativeArraySizeException");
    },
  },
  methods: {
    ...forEachOf(Object.entries(CHANGES), ([name, change]): Methods<Bits> => ({
      [`${name}(int)`]: ({ self }, index: number) =>
        put(self, index, change(self.value.has(index))),
      [`${name}(int, int)`]: ({ machine, self }, from: number, to: number) => {
        machine.allocate(checked(to, checked(from)) - from);
        for (let at = from; at < to; at++) put(self, at, change(self.value.has(at)));
      },
    })),
    ...forEachOf(Object.entries(COMBINATIONS), ([name, combine]): Methods<Bits> => ({
      [`${name}(BitSet)`]: ({ machine, self }, other: Value) => {
        const theirs = stateOf(other, Holder<Set<number>>);
        machine.trust(theirs);
        machine.allocate(self.value.size + theirs.value.size);
        const all = [...self.value, ...theirs.value];
        self.value = new Set(all.filter((at) => combine(self.value.has(at), theirs.value.has(at))));
      },
    })),
    "set(int, boolean)": ({ self }, index: number, isSet: boolean) => put(self, index, isSet),
    "get(int)": ({ self }, index: number) => self.value.has(checked(index)),
    "clear()": ({ self }) => self.value.clear(),
    "isEmpty()": ({ self }) => self.value.size === 0,
    "cardinality()": ({ self }) => self.value.size,
    "length()": ({ machine, self }) => (sorted(machine, self).at(-1) ?? -1) + 1,
    "nextSetBit(int)": ({ machine, self }, from: number) =>
      sorted(machine, self).find((at) => at >= checked(from)) ?? -1,
    "previousSetBit(int)": ({ machine, self }, from: number) =>
      sorted(machine, self).findLast((at) => at <= checked(from, -1)) ?? -1,
    "nextClearBit(int)": ({ self }, from: number) => {
      let at = checked(from);
      while (self.value.has(at)) at++;
      return at;
    },
    "stream()": ({ machine, self }) => streamOf(sorted(machine, self), "Int"),
    "clone()": ({ machine, self }) => new Holder(BIT_SET, new Set(sorted(machine, self))),
    "toString()": ({ machine, self }) => `{${sorted(machine, self).join(", ")}}`,
    "equals(Object)": ({ machine, self }, other: Value) =>
      machine.isInstance(other, BIT_SET) && machine.text(other) === machine.text(self),
    "hashCode()": ({ machine, self }) => {
      const words = new Map<number, bigint>();
      for (const at of sorted(machine, self))
        words.set(at >> 6, (words.get(at >> 6) ?? 0n) | (1n << BigInt(at & 63)));
      const hash = [...words].reduce((sum, [at, word]) => sum ^ (word * BigInt(at + 1)), 1234n);
      return Number(BigInt.asIntN(32, (hash >> 32n) ^ hash));
    },
  },
});
