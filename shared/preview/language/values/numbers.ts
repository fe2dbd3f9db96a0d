import { double, float, Scalar, type Known, type ScalarKind, type Value } from "./value";

export type NumberKind = "int" | "long" | ScalarKind;
export type PrimitiveName = NumberKind | "boolean";
export type JavaNumber = number | bigint | Scalar;

export const BOXES: Readonly<Record<PrimitiveName, string>> = {
  boolean: "Boolean",
  byte: "Byte",
  short: "Short",
  char: "Character",
  int: "Integer",
  long: "Long",
  float: "Float",
  double: "Double",
};

export const UNBOXED: ReadonlyMap<string, PrimitiveName> = new Map(
  Object.entries(BOXES).map(([primitive, box]) => [box, primitive as PrimitiveName]),
);

const RANKS = { boolean: 0, byte: 1, short: 2, char: 2, int: 3, long: 4, float: 5, double: 6 };
const LONG_MAX = 2n ** 63n - 1n;

export function isPrimitiveName(name: string): name is PrimitiveName {
  return Object.hasOwn(BOXES, name);
}

export function isNumber(value: Value): value is JavaNumber {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Scalar;
}

export function kindOf(value: JavaNumber): NumberKind {
  return typeof value === "number" ? "int" : typeof value === "bigint" ? "long" : value.kind;
}

export function primitiveOf(value: Value): PrimitiveName | undefined {
  return typeof value === "boolean" ? "boolean" : isNumber(value) ? kindOf(value) : undefined;
}

/** JLS 5.1.2 */
export function widens(from: PrimitiveName, to: PrimitiveName): boolean {
  return from === to || (from !== "boolean" && to !== "char" && RANKS[from] < RANKS[to]);
}

/** The type in which an operator works on these two (JLS 5.6). */
export function promoted(a: NumberKind, b: NumberKind): NumberKind {
  if (a === "double" || b === "double") return "double";
  if (a === "float" || b === "float") return "float";
  return a === "long" || b === "long" ? "long" : "int";
}

export function plainNumber(value: JavaNumber): number {
  return typeof value === "object" ? value.value : Number(value);
}

export function toInt(value: JavaNumber): number {
  if (typeof value === "number") return value;
  if (typeof value === "bigint") return Number(BigInt.asIntN(32, value));
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value.value)) | 0;
}

export function toLong(value: JavaNumber): bigint {
  if (typeof value !== "object") return BigInt(value);
  const plain = plainNumber(value);
  if (Math.abs(plain) >= 2 ** 63) return plain > 0 ? LONG_MAX : -LONG_MAX - 1n;
  return Number.isNaN(plain) ? 0n : BigInt(Math.trunc(plain));
}

/** Going through a double would round twice, so the bits that it would lose are kept as one. */
function longToFloat(value: bigint): number {
  const size = value < 0n ? -value : value;
  const kept = size < 2n ** 53n ? size : ((size >> 12n) | (size & 0xfffn ? 1n : 0n)) << 12n;
  return Number(value < 0n ? -kept : kept);
}

/** A cast between number types (JLS 5.1.2, 5.1.3). */
export function castNumber(value: JavaNumber, to: NumberKind): JavaNumber {
  if (kindOf(value) === to) return value;
  switch (to) {
    case "int":
      return toInt(value);
    case "long":
      return toLong(value);
    case "double":
      return double(plainNumber(value));
    case "float":
      return float(typeof value === "bigint" ? longToFloat(value) : plainNumber(value));
    case "char":
      return new Scalar(to, toInt(value) & 0xffff);
    case "short":
      return new Scalar(to, (toInt(value) << 16) >> 16);
    case "byte":
      return new Scalar(to, (toInt(value) << 24) >> 24);
  }
}

/** What a field or an array's element holds at first (JLS 4.12.5). */
export function zeroOf(typeName: string): Known {
  if (!isPrimitiveName(typeName)) return null;
  return typeName === "boolean" ? false : castNumber(0, typeName);
}
