import {
  type ClassTable,
  type Methods,
  type NativeClass,
  nativeClass,
} from "../../language/library/native-class";
import {
  BOXES,
  castNumber,
  isNumber,
  type JavaNumber,
  kindOf,
  type NumberKind,
  plainNumber,
  toLong,
} from "../../language/values/numbers";
import { known } from "../../language/values/signals";
import { double, float, type JavaObject, type Value } from "../../language/values/value";
import { fail, giveUp, required } from "../basics/failures";
import { asLong, asNumber, compareDoubles, forEachOf, longHash, sign } from "../basics/objects";
import { Decimal } from "./decimal";
import {
  badNumber,
  decodeInteger,
  nearestFloat,
  parseDouble,
  parseInteger,
  parseWhole,
} from "./parsing";

type Plain = number | bigint;
const BOXED = ["java.lang.Comparable", "java.io.Serializable"];
const bits = new DataView(new ArrayBuffer(8));

function doubleBits(value: number): bigint {
  bits.setFloat64(0, value);
  return Number.isNaN(value) ? 0x7ff8n << 48n : bits.getBigInt64(0);
}

function floatBits(value: number): number {
  bits.setFloat32(0, value);
  return Number.isNaN(value) ? 0x7fc00000 : bits.getInt32(0);
}

function hashOf(kind: NumberKind, value: Plain): number {
  if (typeof value === "bigint") return longHash(value);
  return kind === "double"
    ? longHash(doubleBits(value))
    : kind === "float"
      ? floatBits(value)
      : value;
}

function compare(kind: NumberKind, left: Plain, right: Plain): number {
  if (typeof left === "bigint" || typeof right === "bigint") return sign(left, right);
  return kind === "short" || kind === "byte" ? left - right : compareDoubles(left, right);
}

function plain(value: JavaNumber): Plain {
  return typeof value === "object" ? value.value : value;
}

function boxClass(
  kind: NumberKind,
  parse: (text: string | null) => JavaNumber,
  table: ClassTable<JavaNumber>,
): NativeClass {
  const box = BOXES[kind];
  const of = (value: Plain): JavaNumber =>
    castNumber(typeof value === "bigint" ? value : double(value), kind);
  return nativeClass<JavaNumber>(`java.lang.${box}`, {
    extends: "java.lang.Number",
    implements: BOXED,
    changes: "never",
    constants: { ...table.constants, TYPE: (machine) => machine.classNamed(kind) },
    constructors: {
      [`(${kind})`]: (_, value: Plain) => of(value),
      "(String)": (_, text: string) => parse(text),
    },
    statics: {
      [`${box} valueOf(${kind})`]: (_, value: Plain) => of(value),
      [`${box} valueOf(String)`]: (_, text: string) => parse(text),
      [`${kind} parse${kind === "int" ? "Int" : box}(String)`]: (_, text: string) => parse(text),
      [`toString(${kind})`]: ({ machine }, value: Plain) => machine.text(of(value)),
      [`hashCode(${kind})`]: (_, value: Plain) => hashOf(kind, value),
      [`compare(${kind}, ${kind})`]: (_, left: Plain, right: Plain) => compare(kind, left, right),
      ...table.statics,
    },
    methods: {
      ...forEachOf(
        ["int", "long", "double", "float", "short", "byte"] as const,
        (to): Methods<JavaNumber> => ({
          [`${to} ${to}Value()`]: ({ self }) => castNumber(self, to),
        }),
      ),
      "toString()": ({ machine, self }) => machine.text(self),
      "hashCode()": ({ self }) => hashOf(kind, plain(self)),
      "equals(Object)": ({ self }, other: Value) =>
        isNumber(other) && kindOf(other) === kind && compare(kind, plain(self), plain(other)) === 0,
      [`compareTo(${box})`]: ({ self }, other: Plain | null) =>
        compare(kind, plain(self), required(other)),
      ...table.methods,
    },
  });
}

function wholeClass(kind: NumberKind, size: number): NativeClass {
  const of = (value: bigint): JavaNumber => castNumber(BigInt.asIntN(64, value), kind);
  const unsigned = (value: Plain): bigint => BigInt.asUintN(size, toLong(value));
  const binary = (value: Plain): string => unsigned(value).toString(2).padStart(size, "0");
  const ofBits = (digits: string): JavaNumber => of(BigInt(`0b${digits}`));
  const limit = 1n << BigInt(size - 1);
  const box = BOXES[kind];
  const withRadix = (_: unknown, text: string, radix: number): JavaNumber =>
    of(parseInteger(text, size, radix));
  return boxClass(kind, (text) => of(parseInteger(text, size)), {
    constants: { MIN_VALUE: of(-limit), MAX_VALUE: of(limit - 1n), SIZE: size, BYTES: size / 8 },
    statics: {
      [`${box} valueOf(String, int)`]: withRadix,
      [`${kind} parse${kind === "int" ? "Int" : box}(String, int)`]: withRadix,
      [`${kind} parse${kind === "int" ? "Int" : box}(CharSequence, int, int, int)`]: (
        call,
        text: string,
        from: number,
        to: number,
        radix: number,
      ) =>
        from < 0 || from > to || to > required(text).length
          ? fail("IndexOutOfBoundsException")
          : withRadix(call, text.slice(from, to), radix),
      [`${kind} parseUnsigned${kind === "int" ? "Int" : box}(String, int...)`]: (
        _,
        text: string | null,
        [radix]: number[],
      ) => {
        const value = parseWhole(text ?? "", radix) ?? -1n;
        return text?.startsWith("-") || value >> BigInt(size) !== 0n ? badNumber() : of(value);
      },
      [`${box} get${box}(String, Object...)`]: (
        { machine },
        name: string,
        [fallback = null]: Value[],
      ) => {
        const text = known(machine.invokeStatic("java.lang.System", "getProperty", name));
        return typeof text === "string"
          ? giveUp("a property's number is not modelled")
          : fallback === null
            ? null
            : of(asLong(fallback));
      },
      [`${box} decode(String)`]: (_, text: string | null) =>
        of(decodeInteger(required(text), size)),
      [`toString(${kind}, int)`]: (_, value: Plain, radix: number) =>
        value.toString(radix < 2 || radix > 36 ? 10 : radix),
      [`toHexString(${kind})`]: (_, value: Plain) => unsigned(value).toString(16),
      [`toOctalString(${kind})`]: (_, value: Plain) => unsigned(value).toString(8),
      [`toBinaryString(${kind})`]: (_, value: Plain) => unsigned(value).toString(2),
      [`toUnsignedString(${kind})`]: (_, value: Plain) => unsigned(value).toString(),
      [`toUnsignedInt(${kind})`]: (_, value: Plain) => Number(unsigned(value)),
      [`long toUnsignedLong(${kind})`]: (_, value: Plain) => unsigned(value),
      [`${kind} sum(${kind}, ${kind})`]: (_, left: Plain, right: Plain) =>
        of(toLong(left) + toLong(right)),
      [`${kind} max(${kind}, ${kind})`]: (_, left: Plain, right: Plain) =>
        left > right ? left : right,
      [`${kind} min(${kind}, ${kind})`]: (_, left: Plain, right: Plain) =>
        left < right ? left : right,
      [`compareUnsigned(${kind}, ${kind})`]: (_, left: Plain, right: Plain) =>
        size < 32
          ? Number(unsigned(left) - unsigned(right))
          : sign(unsigned(left), unsigned(right)),
      [`${kind} rotateLeft|rotateRight(${kind}, int)`]: ({ name }, value: Plain, by: number) => {
        const cut = (name === "rotateLeft" ? by : -by) & (size - 1);
        return ofBits(binary(value).slice(cut) + binary(value).slice(0, cut));
      },
      [`${kind} reverse|reverseBytes(${kind})`]: ({ name }, value: Plain) =>
        ofBits((binary(value).match(name === "reverse" ? /./g : /.{8}/g) ?? []).reverse().join("")),
      [`${kind} highestOneBit(${kind})`]: (_, value: Plain) =>
        ofBits(binary(value).replace(/(?<=1.*)1/g, "0")),
      [`${kind} lowestOneBit(${kind})`]: (_, value: Plain) => of(toLong(value) & -toLong(value)),
      [`signum(${kind})`]: (_, value: Plain) => sign(value, 0),
      [`bitCount(${kind})`]: (_, value: Plain) => binary(value).replaceAll("0", "").length,
      [`numberOfLeadingZeros(${kind})`]: (_, value: Plain) => `${binary(value)}1`.indexOf("1"),
      [`numberOfTrailingZeros(${kind})`]: (_, value: Plain) =>
        size - 1 - binary(value).lastIndexOf("1"),
    },
  });
}

function fractionClass(kind: "double" | "float"): NativeClass {
  const isDouble = kind === "double";
  const of = isDouble ? double : float;
  const parse = (text: string | null): JavaNumber => {
    const wide = parseDouble(text);
    return isDouble
      ? double(wide)
      : float(nearestFloat(wide, wide === 0 ? undefined : Decimal.parse(text ?? "")));
  };
  return boxClass(kind, parse, {
    constants: {
      MAX_VALUE: of(isDouble ? Number.MAX_VALUE : 2 ** 128 - 2 ** 104),
      MIN_VALUE: of(isDouble ? Number.MIN_VALUE : 2 ** -149),
      POSITIVE_INFINITY: of(Infinity),
      NEGATIVE_INFINITY: of(-Infinity),
      NaN: of(NaN),
      MIN_NORMAL: of(isDouble ? 2 ** -1022 : 2 ** -126),
      MAX_EXPONENT: isDouble ? 1023 : 127,
      MIN_EXPONENT: isDouble ? -1022 : -126,
      SIZE: isDouble ? 64 : 32,
      BYTES: isDouble ? 8 : 4,
    },
    statics: {
      [`isNaN(${kind})`]: (_, value: number) => Number.isNaN(value),
      [`isFinite(${kind})`]: (_, value: number) => Number.isFinite(value),
      [`isInfinite(${kind})`]: (_, value: number) => Math.abs(value) === Infinity,
      [`${kind} sum(${kind}, ${kind})`]: (_, left: number, right: number) => left + right,
      [`${kind} max(${kind}, ${kind})`]: (_, left: number, right: number) => Math.max(left, right),
      [`${kind} min(${kind}, ${kind})`]: (_, left: number, right: number) => Math.min(left, right),
      [isDouble
        ? "long doubleToLongBits|doubleToRawLongBits(double)"
        : "floatToIntBits|floatToRawIntBits(float)"]: (_, value: number) =>
        isDouble ? doubleBits(value) : floatBits(value),
      [isDouble ? "double longBitsToDouble(long)" : "float intBitsToFloat(int)"]: (
        _,
        value: Plain,
      ) => {
        bits.setBigInt64(0, toLong(value));
        return isDouble ? bits.getFloat64(0) : bits.getFloat32(4);
      },
    },
    methods: {
      "isNaN()": ({ self }) => Number.isNaN(plainNumber(self)),
      "isInfinite()": ({ self }) => Math.abs(plainNumber(self)) === Infinity,
    },
  });
}

function parseBoolean(_: unknown, text: string | null): boolean {
  return text?.toLowerCase() === "true";
}

/** Follows Number and the boxes of java.lang, of JDK 17. */
export const BOX_CLASSES = [
  nativeClass("java.lang.Number", {
    implements: ["java.io.Serializable"],
    methods: forEachOf(["byte", "short"] as const, (to): Methods<JavaObject> => ({
      [`${to} ${to}Value()`]: ({ machine, self }) =>
        castNumber(asNumber(machine.invoke(self, "intValue")), to),
    })),
  }),
  wholeClass("byte", 8),
  wholeClass("short", 16),
  wholeClass("int", 32),
  wholeClass("long", 64),
  fractionClass("float"),
  fractionClass("double"),
  nativeClass<boolean>("java.lang.Boolean", {
    implements: BOXED,
    changes: "never",
    constants: { TRUE: true, FALSE: false, TYPE: (machine) => machine.classNamed("boolean") },
    constructors: { "(boolean)": (_, value: boolean) => value, "(String)": parseBoolean },
    statics: {
      "Boolean valueOf(boolean)": (_, value: boolean) => value,
      "Boolean valueOf(String)": parseBoolean,
      "parseBoolean(String)": parseBoolean,
      "getBoolean(String)": ({ machine }, name: string) =>
        machine.text(machine.invokeStatic("java.lang.System", "getProperty", name)) === "true",
      "toString(boolean)": (_, value: boolean) => String(value),
      "hashCode(boolean)": (_, value: boolean) => (value ? 1231 : 1237),
      "compare(boolean, boolean)": (_, left: boolean, right: boolean) =>
        Number(left) - Number(right),
      "logicalAnd(boolean, boolean)": (_, left: boolean, right: boolean) => left && right,
      "logicalOr(boolean, boolean)": (_, left: boolean, right: boolean) => left || right,
      "logicalXor(boolean, boolean)": (_, left: boolean, right: boolean) => left !== right,
    },
    methods: {
      "booleanValue()": ({ self }) => self,
      "toString()": ({ self }) => String(self),
      "hashCode()": ({ self }) => (self ? 1231 : 1237),
      "equals(Object)": ({ self }, other: Value) => self === other,
      "compareTo(Boolean)": ({ self }, other: boolean | null) =>
        Number(self) - Number(required(other)),
    },
  }),
];
