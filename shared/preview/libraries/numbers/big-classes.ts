import { type Methods, nativeClass } from "../../language/library/native-class";
import { doubleText } from "../../language/values/decimal-text";
import type { Machine } from "../../language/values/machine";
import { EnumConstant, type Value } from "../../language/values/value";
import { bytesOf } from "../basics/bytes";
import { arithmetic, giveUp, illegalArgument } from "../basics/failures";
import { asNumber, Holder, mapMethods, rejectingNull } from "../basics/objects";
import { bigInteger, BigNumber } from "./big-values";
import { absolute, Decimal, greatestDivisor, power, type Rounding, ROUNDINGS } from "./decimal";
import { badNumber, nearestFloat, parseWhole } from "./parsing";

const CONTEXT = "java.math.MathContext";
type Context = Holder<{ precision: number; rounding: Rounding }>;

/** From a `RoundingMode`, or from one of `BigDecimal`'s older constants. */
export function roundingOf(mode: Value): Rounding {
  return (
    ROUNDINGS[mode instanceof EnumConstant ? mode.ordinal : asNumber(mode)] ??
    illegalArgument("Invalid rounding mode")
  );
}

function context(precision: number, rounding: Rounding = "HALF_UP"): Context {
  return precision < 0
    ? illegalArgument("Digits < 0")
    : new Holder(CONTEXT, { precision, rounding });
}

function decimal(value: Decimal, within?: Context): BigNumber {
  return new BigNumber(
    within ? value.withPrecision(within.value.precision, within.value.rounding) : value,
  );
}

function read(text: string): Decimal {
  return Decimal.parse(text) ?? badNumber();
}

function divisor({ value }: BigNumber): Decimal {
  return value.sign === 0 ? arithmetic() : value;
}

function divide(self: BigNumber, other: BigNumber, within?: Context): BigNumber {
  const { precision = 0, rounding = "HALF_UP" } = within?.value ?? {};
  if (precision > 0)
    return decimal(self.value.dividedToPrecision(divisor(other), precision, rounding));
  const message = "Non-terminating decimal expansion; no exact representable decimal result.";
  return decimal(self.value.dividedExactly(divisor(other)) ?? arithmetic(message));
}

function wholeQuotient({ value }: BigNumber, other: BigNumber): Decimal {
  const preferred = value.scale - other.value.scale;
  const quotient = value.dividedToScale(divisor(other), 0, "DOWN").stripped(preferred);
  return quotient.withScale(Math.max(quotient.scale, preferred));
}

function moved({ value }: BigNumber, places: number): BigNumber {
  const result = value.shifted(places);
  return decimal(places === 0 ? result : result.withScale(Math.max(result.scale, 0)));
}

function fitting({ value }: BigNumber, bits: number): bigint {
  const whole = value.withScale(0).unscaled;
  return BigInt.asIntN(bits, whole) === whole ? whole : arithmetic();
}

function wholeHash(value: bigint): number {
  const words =
    absolute(value)
      .toString(16)
      .match(/.{1,8}(?=(.{8})*$)/g) ?? [];
  const hash = words.reduce((sum, word) => (Math.imul(sum, 31) + parseInt(word, 16)) | 0, 0);
  return value < 0n ? -hash | 0 : hash;
}

/** Work on long numbers grows faster than their length. */
function charged(methods: Methods<BigNumber>): Methods<BigNumber> {
  const cost = (value: unknown): number =>
    value instanceof BigNumber
      ? value.value.unscaled.toString(32).length + Math.min(Math.abs(value.value.scale), 1e5)
      : 0;
  const charge = (machine: Machine, values: unknown[]): void =>
    machine.step(values.reduce((sum: number, each) => sum + cost(each), 0));
  return mapMethods(rejectingNull(methods), (method) => (call, ...args) => {
    const result = method(call, ...args);
    charge(call.machine, [call.self, result, ...args]);
    return result;
  });
}

const COMMON: Methods<BigNumber> = {
  "signum()": ({ self }) => self.value.sign,
  "negate()": ({ self }) => new BigNumber(self.value.negated(), self.isWhole),
  "abs()": ({ self }) => new BigNumber(self.value.abs(), self.isWhole),
  "add(Number)": ({ self }, other: BigNumber) =>
    new BigNumber(self.value.plus(other.value), self.isWhole),
  "subtract(Number)": ({ self }, other: BigNumber) =>
    new BigNumber(self.value.minus(other.value), self.isWhole),
  "multiply(Number)": ({ self }, other: BigNumber) =>
    new BigNumber(self.value.times(other.value), self.isWhole),
  "pow(int)": ({ self: { value, isWhole } }, exponent: number) =>
    exponent < 0
      ? arithmetic()
      : new BigNumber(
          new Decimal(power(value.unscaled, exponent), value.scale * exponent),
          isWhole,
        ),
  "compareTo(Number)": ({ self }, other: BigNumber) => self.value.compare(other.value),
  "min(Number)": ({ self }, other: BigNumber) =>
    self.value.compare(other.value) <= 0 ? self : other,
  "max(Number)": ({ self }, other: BigNumber) =>
    self.value.compare(other.value) >= 0 ? self : other,
  "intValue()": ({ self }) => Number(BigInt.asIntN(32, self.value.toBigInt())),
  "long longValue()": ({ self }) => BigInt.asIntN(64, self.value.toBigInt()),
  "intValueExact()": ({ self }) => Number(fitting(self, 32)),
  "short shortValueExact()": ({ self }) => Number(fitting(self, 16)),
  "byte byteValueExact()": ({ self }) => Number(fitting(self, 8)),
  "long longValueExact()": ({ self }) => fitting(self, 64),
  "double doubleValue()": ({ self }) => self.value.toNumber(),
  "float floatValue()": ({ self }) => nearestFloat(self.value.toNumber(), self.value),
  "toString()": ({ self }) => self.value.toString(),
};

const EQUALITY: Methods<BigNumber> = {
  "equals(Object)": ({ self }, other: Value) =>
    other instanceof BigNumber &&
    other.isWhole === self.isWhole &&
    other.value.scale === self.value.scale &&
    other.value.unscaled === self.value.unscaled,
  "hashCode()": ({ self: { value, isWhole } }) => {
    if (absolute(value.unscaled) > 1n << 256n)
      giveUp("the hash of so long a number is not modelled");
    return isWhole
      ? wholeHash(value.unscaled)
      : (Math.imul(31, wholeHash(value.unscaled)) + value.scale) | 0;
  },
};

function whole(work: (left: bigint, right: bigint) => bigint): Methods<BigNumber>[string] {
  return ({ self }, other: BigNumber | number) =>
    bigInteger(
      work(self.value.unscaled, typeof other === "number" ? BigInt(other) : other.value.unscaled),
    );
}

function bitLength(value: bigint): number {
  return (value < 0n ? ~value : value).toString(2).replace(/^0/, "").length;
}

function magnitudeOf(bytes: Uint8Array): bigint {
  return bytes.reduce((sum, each) => (sum << 8n) | BigInt(each), 0n);
}

function nonZero(value: bigint): bigint {
  return value === 0n ? arithmetic() : value;
}

function constants(isWhole: boolean): Record<string, () => BigNumber> {
  const values = Object.entries({ ZERO: 0n, ONE: 1n, TWO: 2n, TEN: 10n });
  return Object.fromEntries(
    values.map(([name, value]) => [name, () => new BigNumber(new Decimal(value), isWhole)]),
  );
}

const NUMBER = {
  extends: "java.lang.Number",
  implements: ["java.lang.Comparable"],
  changes: "never",
} as const;

/** Follows java.math, of JDK 17. */
export const BIG_CLASSES = [
  nativeClass("java.math.RoundingMode", { kind: "enum", enumConstants: ROUNDINGS }),
  nativeClass<Context>(CONTEXT, {
    changes: "never",
    constants: {
      UNLIMITED: () => context(0),
      DECIMAL32: () => context(7, "HALF_EVEN"),
      DECIMAL64: () => context(16, "HALF_EVEN"),
      DECIMAL128: () => context(34, "HALF_EVEN"),
    },
    constructors: {
      "(int)": (_, precision: number) => context(precision),
      "(int, RoundingMode)": (_, precision: number, mode: Value) =>
        context(precision, roundingOf(mode)),
    },
    methods: { "getPrecision()": ({ self }) => self.value.precision },
  }),
  nativeClass<BigNumber>("java.math.BigDecimal", {
    ...NUMBER,
    constants: {
      ...constants(false),
      ...Object.fromEntries(ROUNDINGS.map((name, index) => [`ROUND_${name}`, index])),
    },
    constructors: rejectingNull({
      "(String)": (_, text: string) => decimal(read(text)),
      "(String, MathContext)": (_, text: string, within: Context) => decimal(read(text), within),
      "(long)": (_, value: bigint) => decimal(new Decimal(value)),
      "(double)": (_, value: number) =>
        decimal(Number.isFinite(value) ? Decimal.exact(value) : badNumber()),
      "(double, MathContext)": (_, value: number, within: Context) =>
        decimal(Number.isFinite(value) ? Decimal.exact(value) : badNumber(), within),
      "(BigInteger)": (_, value: BigNumber) => decimal(value.value),
      "(BigInteger, int)": (_, value: BigNumber, scale: number) =>
        decimal(value.value.shifted(-scale)),
    }),
    statics: {
      "valueOf(long)": (_, value: bigint) => decimal(new Decimal(value)),
      "valueOf(long, int)": (_, value: bigint, scale: number) => decimal(new Decimal(value, scale)),
      "valueOf(double)": (_, value: number) => decimal(read(doubleText(value))),
    },
    methods: {
      ...EQUALITY,
      ...charged({
        ...COMMON,
        "add(Number, MathContext)": ({ self }, other: BigNumber, within: Context) =>
          decimal(self.value.plus(other.value), within),
        "subtract(Number, MathContext)": ({ self }, other: BigNumber, within: Context) =>
          decimal(self.value.minus(other.value), within),
        "multiply(Number, MathContext)": ({ self }, other: BigNumber, within: Context) =>
          decimal(self.value.times(other.value), within),
        "divide(Number)": ({ self }, other: BigNumber) => divide(self, other),
        "divide(Number, Object)": ({ self }, other: BigNumber, how: Value) =>
          how instanceof Holder
            ? divide(self, other, how as Context)
            : decimal(self.value.dividedToScale(divisor(other), self.value.scale, roundingOf(how))),
        "divide(Number, int, Object)": ({ self }, other: BigNumber, scale: number, mode: Value) =>
          decimal(self.value.dividedToScale(divisor(other), scale, roundingOf(mode))),
        "divideToIntegralValue(Number)": ({ self }, other: BigNumber) =>
          decimal(wholeQuotient(self, other)),
        "remainder(Number)": ({ self }, other: BigNumber) =>
          decimal(self.value.minus(wholeQuotient(self, other).times(other.value))),
        "BigDecimal[] divideAndRemainder(Number)": ({ self }, other: BigNumber) => {
          const quotient = wholeQuotient(self, other);
          return [decimal(quotient), decimal(self.value.minus(quotient.times(other.value)))];
        },
        "this plus()": () => {},
        "round|plus(MathContext)": ({ self }, within: Context) => decimal(self.value, within),
        "setScale(int)": ({ self }, scale: number) => decimal(self.value.withScale(scale)),
        "setScale(int, Object)": ({ self }, scale: number, mode: Value) =>
          decimal(self.value.withScale(scale, roundingOf(mode))),
        "stripTrailingZeros()": ({ self }) => decimal(self.value.stripped()),
        "movePointLeft(int)": ({ self }, places: number) => moved(self, -places),
        "movePointRight(int)": ({ self }, places: number) => moved(self, places),
        "scaleByPowerOfTen(int)": ({ self }, places: number) => decimal(self.value.shifted(places)),
        "scale()": ({ self }) => self.value.scale,
        "precision()": ({ self }) => self.value.digits.length,
        "unscaledValue()": ({ self }) => bigInteger(self.value.unscaled),
        "toBigInteger()": ({ self }) => bigInteger(self.value.toBigInt()),
        "toBigIntegerExact()": ({ self }) => bigInteger(self.value.withScale(0).unscaled),
        "ulp()": ({ self }) => decimal(new Decimal(1n, self.value.scale)),
        "toPlainString()": ({ self }) => self.value.toPlainString(),
      }),
    },
  }),
  nativeClass<BigNumber>("java.math.BigInteger", {
    ...NUMBER,
    constants: constants(true),
    constructors: rejectingNull({
      "(String)": (_, text: string) => bigInteger(parseWhole(text) ?? badNumber()),
      "(String, int)": (_, text: string, radix: number) =>
        bigInteger(parseWhole(text, radix) ?? badNumber()),
      "(byte[])": ({ machine }, array: Value) => {
        const bytes = bytesOf(machine, array);
        return bytes.length > 0
          ? bigInteger(BigInt.asIntN(8 * bytes.length, magnitudeOf(bytes)))
          : badNumber();
      },
      "(int, byte[])": ({ machine }, sign: number, array: Value) => {
        const magnitude = magnitudeOf(bytesOf(machine, array));
        const isSound = Math.abs(sign) === 1 || (sign === 0 && magnitude === 0n);
        return isSound ? bigInteger(BigInt(sign) * magnitude) : badNumber();
      },
    }),
    statics: { "valueOf(long)": (_, value: bigint) => bigInteger(value) },
    methods: {
      ...EQUALITY,
      ...charged({
        ...COMMON,
        "divide(Number)": whole((left, right) => left / nonZero(right)),
        "remainder(Number)": whole((left, right) => left % nonZero(right)),
        "mod(Number)": whole((left, right) =>
          right > 0n ? ((left % right) + right) % right : arithmetic(),
        ),
        "gcd(Number)": whole(greatestDivisor),
        "and(Number)": whole((left, right) => left & right),
        "or(Number)": whole((left, right) => left | right),
        "xor(Number)": whole((left, right) => left ^ right),
        "shiftLeft(int)": whole((value, by) =>
          by < 0n ? value >> -by : value * power(2n, Number(by)),
        ),
        "shiftRight(int)": whole((value, by) =>
          by < 0n ? value * power(2n, Number(-by)) : value >> by,
        ),
        "bitLength()": ({ self }) => bitLength(self.value.unscaled),
        "testBit(int)": ({ self }, bit: number) =>
          bit < 0 ? arithmetic() : ((self.value.unscaled >> BigInt(bit)) & 1n) === 1n,
        "byte[] toByteArray()": ({ self: { value } }) => {
          const length = (bitLength(value.unscaled) >> 3) + 1;
          return Array.from({ length }, (_, at) =>
            Number(BigInt.asIntN(8, value.unscaled >> BigInt(8 * (length - 1 - at)))),
          );
        },
        "toString(int)": ({ self }, radix: number) =>
          self.value.unscaled.toString(radix < 2 || radix > 36 ? 10 : radix),
      }),
    },
  }),
];
