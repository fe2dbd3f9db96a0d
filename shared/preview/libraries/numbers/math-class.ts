import { type Methods, nativeClass } from "../../language/library/native-class";
import { toInt, toLong } from "../../language/values/numbers";
import { double, type Value } from "../../language/values/value";
import { chance } from "../basics/chance";
import { arithmetic, illegalArgument } from "../basics/failures";
import { forEachOf } from "../basics/objects";
import { absolute } from "./decimal";

type Whole = number | bigint;

/** Java lets these differ from the true value by one unit in the last place, and so does JavaScript. */
const AS_IN_JAVASCRIPT = [
  "sin",
  "cos",
  "tan",
  "asin",
  "acos",
  "atan",
  "sinh",
  "cosh",
  "tanh",
  "exp",
  "expm1",
  "log",
  "log10",
  "log1p",
  "sqrt",
  "cbrt",
  "floor",
  "ceil",
] as const;

function floorDivide(left: bigint, right: bigint): bigint {
  if (right === 0n) arithmetic("/ by zero");
  return left / right - (left % right !== 0n && left < 0n !== right < 0n ? 1n : 0n);
}

function nearestEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/** JavaScript's `**` is a unit off for some powers of ten, where Java's is exact. */
function power(base: number, exponent: number): number {
  return base === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 400
    ? Number(`1e${exponent}`)
    : base ** exponent;
}

function ofWholes(type: "int" | "long"): Methods<null> {
  const size = type === "int" ? 32 : 64;
  const wrapped = (value: bigint): Value => (size === 32 ? toInt(value) : BigInt.asIntN(64, value));
  const exact = (value: bigint): Value =>
    BigInt.asIntN(size, value) === value
      ? wrapped(value)
      : arithmetic(`${size === 32 ? "integer" : type} overflow`);
  const one =
    (work: (value: bigint) => Value) =>
    (_: unknown, value: Whole): Value =>
      work(BigInt(value));
  const two =
    (work: (left: bigint, right: bigint) => Value) =>
    (_: unknown, left: Whole, right: Whole): Value =>
      work(BigInt(left), BigInt(right));
  const pair = `(${type}, ${type})`;
  return {
    [`${type} abs(${type})`]: one((value) => wrapped(absolute(value))),
    [`${type} absExact(${type})`]: one((value) =>
      BigInt.asIntN(size, absolute(value)) < 0n ? arithmetic() : wrapped(absolute(value)),
    ),
    [`${type} negateExact(${type})`]: one((value) => exact(-value)),
    [`${type} incrementExact(${type})`]: one((value) => exact(value + 1n)),
    [`${type} decrementExact(${type})`]: one((value) => exact(value - 1n)),
    [`${type} max${pair}`]: (_, left: Whole, right: Whole) => (left > right ? left : right),
    [`${type} min${pair}`]: (_, left: Whole, right: Whole) => (left < right ? left : right),
    [`${type} addExact${pair}`]: two((left, right) => exact(left + right)),
    [`${type} subtractExact${pair}`]: two((left, right) => exact(left - right)),
    [`${type} multiplyExact${pair}`]: two((left, right) => exact(left * right)),
    [`${type} floorDiv${pair}`]: two((left, right) => wrapped(floorDivide(left, right))),
    [`${type} ceilDiv${pair}`]: two((left, right) => wrapped(-floorDivide(-left, right))),
    [`${type} floorMod(long, ${type})`]: two((left, right) =>
      wrapped(left - floorDivide(left, right) * right),
    ),
    [`${type} ceilMod(long, ${type})`]: two((left, right) =>
      wrapped(left + floorDivide(-left, right) * right),
    ),
    [`${type} clamp(long, ${type}, ${type})`]: (_, value: bigint, min: Whole, max: Whole) =>
      min > max ? illegalArgument() : value < min ? min : value > max ? max : wrapped(value),
  };
}

function ofFractions(type: "float" | "double"): Methods<null> {
  return {
    [`${type} abs(${type})`]: (_, value: number) => Math.abs(value),
    [`${type} copySign(${type}, ${type})`]: (_, value: number, sign: number) =>
      sign < 0 || Object.is(sign, -0) ? -Math.abs(value) : Math.abs(value),
    [`${type} signum(${type})`]: (_, value: number) => Math.sign(value),
    [`${type} max(${type}, ${type})`]: (_, left: number, right: number) => Math.max(left, right),
    [`${type} min(${type}, ${type})`]: (_, left: number, right: number) => Math.min(left, right),
    [`${type} clamp(${type}, ${type}, ${type})`]: (_, value: number, min: number, max: number) =>
      min <= max ? Math.min(max, Math.max(min, value)) : illegalArgument(),
  };
}

/** Follows java.lang.Math, of JDK 17. */
export const MATH = nativeClass("java.lang.Math", {
  constants: { PI: double(Math.PI), E: double(Math.E), TAU: double(2 * Math.PI) },
  statics: {
    ...forEachOf(["int", "long"] as const, ofWholes),
    ...forEachOf(["float", "double"] as const, ofFractions),
    ...forEachOf(AS_IN_JAVASCRIPT, (name): Methods<null> => ({
      [`double ${name}(double)`]: (_, value: number) => Math[name](value),
    })),
    "double pow(double, double)": (_, base: number, exponent: number) => power(base, exponent),
    "double atan2(double, double)": (_, y: number, x: number) => Math.atan2(y, x),
    "double hypot(double, double)": (_, x: number, y: number) => Math.hypot(x, y),
    "double rint(double)": (_, value: number) => nearestEven(value),
    "long round(double)": (_, value: number) => toLong(double(Math.round(value))),
    "int round(float)": (_, value: number) => toInt(double(Math.round(value))),
    "double toRadians(double)": (_, degrees: number) => degrees * (Math.PI / 180),
    "double toDegrees(double)": (_, radians: number) => radians * (180 / Math.PI),
    "int toIntExact(long)": (_, value: bigint) =>
      BigInt.asIntN(32, value) === value ? Number(value) : arithmetic("integer overflow"),
    "double random()": ({ machine }) => chance(machine).double(),
  },
});
