import { md5 } from "@noble/hashes/legacy";
import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { double, type JavaArray, JavaObject, type Value } from "../../language/values/value";
import { byte, bytesOf } from "../basics/bytes";
import { chance, Generator48 } from "../basics/chance";
import { giveUp, illegalArgument, required } from "../basics/failures";
import { forEachOf, Holder, longHash, sign } from "../basics/objects";
import type { Shape } from "../basics/optional";
import { JavaStream } from "../basics/stream";
import { hexOf } from "../io/digests";

const UUID = "java.util.UUID";
const BAD_RANGE = "bound must be greater than origin";

class Random extends JavaObject {
  /** Without a seed of the demo's own, it draws from the run's source. */
  seeded: Generator48 | undefined;
  spareGaussian: number | undefined;
}

function generatorOf({ machine, self }: Call<Random>): Generator48 {
  return self.seeded ?? chance(machine);
}

/** For the methods whose way of drawing is not the same in every JDK. */
function unseeded(call: Call<Random>): Generator48 {
  return call.self.seeded
    ? giveUp(`what ${call.name} draws from a seed depends on the JDK`)
    : chance(call.machine);
}

export function wholeBetween(source: Generator48, from: bigint, to: bigint): bigint {
  return from < to
    ? from + (BigInt.asUintN(64, source.long()) % (to - from))
    : illegalArgument(BAD_RANGE);
}

function intBetween(source: Generator48, from: number, to: number): number {
  const size = to - from;
  if (size <= 0) illegalArgument(BAD_RANGE);
  if (size < 2 ** 31 && (size & (size - 1)) === 0) return (source.bits(32) & (size - 1)) + from;
  for (;;) {
    const drawn = source.bits(32);
    if (
      size >= 2 ** 31
        ? drawn >= from && drawn < to
        : (drawn >>> 1) + size - 1 - ((drawn >>> 1) % size) < 2 ** 31
    ) {
      return size >= 2 ** 31 ? drawn : ((drawn >>> 1) % size) + from;
    }
  }
}

function doubleBetween(source: Generator48, from: number, to: number): number {
  return from < to ? source.double() * (to - from) + from : illegalArgument();
}

function gaussian(call: Call<Random>): number {
  const { self } = call;
  const spare = self.spareGaussian;
  self.spareGaussian = undefined;
  for (const source = generatorOf(call); spare === undefined;) {
    const [x, y] = [2 * source.double() - 1, 2 * source.double() - 1];
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const factor = Math.sqrt((-2 * Math.log(square)) / square);
    self.spareGaussian = y * factor;
    return x * factor;
  }
  return spare;
}

function drawn(shape: Shape, count: bigint | undefined, draw: () => Value): JavaStream {
  return new JavaStream(function* () {
    for (let left = Number(count ?? Infinity); left > 0; left--) yield draw();
  }, shape);
}

const STREAMS = forEachOf(["", "long"], (size): Methods<Random> => {
  const sized = (
    make: (call: Call<Random>, count: bigint | undefined, ...range: number[]) => JavaStream,
  ): Methods<Random>[string] =>
    size ? make : (call, ...range: number[]) => make(call, undefined, ...range);
  const lead = size && `${size}, `;
  return {
    [`ints(${size})`]: sized((call, count) =>
      drawn("Int", count, () => generatorOf(call).bits(32)),
    ),
    [`ints(${lead}int, int)`]: sized((call, count, from, to) =>
      drawn("Int", count, () => intBetween(unseeded(call), from, to)),
    ),
    [`doubles(${size})`]: sized((call, count) =>
      drawn("Double", count, () => double(generatorOf(call).double())),
    ),
    [`doubles(${lead}double, double)`]: sized((call, count, from, to) =>
      drawn("Double", count, () => double(doubleBetween(generatorOf(call), from, to))),
    ),
  };
});

function seed({ self }: Call<Random>, value: bigint): void {
  Object.assign(self, { seeded: new Generator48(value), spareGaussian: undefined });
}

export function randomUuid(machine: Machine): string {
  const source = chance(machine);
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (place) =>
    (place === "x" ? source.bits(4) : 8 + source.bits(2)).toString(16),
  );
}

function uuidOf(bits: bigint): Holder<string> {
  const digits = BigInt.asUintN(128, bits).toString(16).padStart(32, "0");
  return new Holder(UUID, digits.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"));
}

function halves({ value }: Holder<string>): [bigint, bigint] {
  const whole = BigInt(`0x${value.replaceAll("-", "")}`);
  return [BigInt.asIntN(64, whole >> 64n), BigInt.asIntN(64, whole)];
}

/** Follows Random and its kin, of JDK 17. */
export const RANDOM_CLASSES = [
  nativeClass<Random>("java.util.Random", {
    implements: ["java.io.Serializable"],
    allocate: (_, type) => new Random(type.name),
    constructors: { "()": () => {}, "(long)": seed },
    methods: {
      ...STREAMS,
      "setSeed(long)": seed,
      "nextInt()": (call) => generatorOf(call).bits(32),
      "nextInt(int)": (call, bound: number) =>
        bound > 0 ? generatorOf(call).below(bound) : illegalArgument("bound must be positive"),
      "nextInt(int, int)": (call, from: number, to: number) =>
        intBetween(generatorOf(call), from, to),
      "long nextLong()": (call) => generatorOf(call).long(),
      "long nextLong(long)": (call, bound: bigint) => wholeBetween(unseeded(call), 0n, bound),
      "long nextLong(long, long)": (call, from: bigint, to: bigint) =>
        wholeBetween(unseeded(call), from, to),
      "nextBytes(byte[])": (call, { items }: JavaArray) => {
        let bits = 0;
        for (let at = 0; at < items.length; at++) {
          bits = at % 4 === 0 ? generatorOf(call).bits(32) : bits >> 8;
          items[at] = byte(bits);
        }
      },
      "nextBoolean()": (call) => generatorOf(call).bits(1) !== 0,
      "float nextFloat()": (call) => generatorOf(call).bits(24) / 2 ** 24,
      "float nextFloat(float)": (call, bound: number) => doubleBetween(unseeded(call), 0, bound),
      "float nextFloat(float, float)": (call, from: number, to: number) =>
        doubleBetween(unseeded(call), from, to),
      "double nextDouble()": (call) => generatorOf(call).double(),
      "double nextDouble(double)": (call, bound: number) =>
        doubleBetween(generatorOf(call), 0, bound),
      "double nextDouble(double, double)": (call, from: number, to: number) =>
        doubleBetween(generatorOf(call), from, to),
      "double nextGaussian()": gaussian,
    },
  }),
  nativeClass("java.security.SecureRandom", { extends: "java.util.Random", changes: "never" }),
  nativeClass("java.util.concurrent.ThreadLocalRandom", {
    extends: "java.util.Random",
    changes: "never",
    statics: { "current()": ({ type }) => new Random(type.name) },
  }),
  nativeClass<Holder<string>>(UUID, {
    implements: ["java.lang.Comparable", "java.io.Serializable"],
    changes: "never",
    constructors: {
      "(long, long)": (_, high: bigint, low: bigint) =>
        uuidOf((high << 64n) | BigInt.asUintN(64, low)),
    },
    statics: {
      "nameUUIDFromBytes(byte[])": ({ machine }, name: Value) => {
        const sum = BigInt(`0x${hexOf(md5(bytesOf(machine, name)))}`);
        return uuidOf((sum & ~((0xfn << 76n) | (3n << 62n))) | (3n << 76n) | (2n << 62n));
      },
      "randomUUID()": ({ machine }) => new Holder(UUID, randomUuid(machine)),
      "fromString(String)": (_, text: string | null) => {
        if (required(text).split("-").length !== 5) illegalArgument();
        const isUsual = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(required(text));
        return new Holder(
          UUID,
          isUsual ? required(text).toLowerCase() : giveUp("this form of UUID is not modelled"),
        );
      },
    },
    methods: {
      "toString()": ({ self }) => self.value,
      "version()": ({ self }) => parseInt(self.value.charAt(14), 16),
      "equals(Object)": ({ self }, other: Value) =>
        other instanceof Holder && other.className === UUID && other.value === self.value,
      "hashCode()": ({ self }) => longHash(halves(self)[0] ^ halves(self)[1]),
      "long getMostSignificantBits()": ({ self }) => halves(self)[0],
      "long getLeastSignificantBits()": ({ self }) => halves(self)[1],
      "compareTo(UUID)": ({ self }, other: Holder<string>) =>
        sign(halves(self)[0], halves(other)[0]) || sign(halves(self)[1], halves(other)[1]),
    },
  }),
];
