import { arithmetic, giveUp } from "../basics/failures";

/** In the order of `java.math.RoundingMode`, which is also that of `BigDecimal.ROUND_…`. */
export const ROUNDINGS = [
  "UP",
  "DOWN",
  "CEILING",
  "FLOOR",
  "HALF_UP",
  "HALF_DOWN",
  "HALF_EVEN",
  "UNNECESSARY",
] as const;
export type Rounding = (typeof ROUNDINGS)[number];

/** Arithmetic on a bigint cannot be interrupted, so their length is bounded instead. */
export const MAX_DIGITS = 20_000;
const TOO_LARGE = 1n << BigInt(Math.ceil(MAX_DIGITS * Math.log2(10)));

export function tooManyDigits(): never {
  return giveUp(`a number has more than ${MAX_DIGITS} digits`);
}

export function bounded(value: bigint): bigint {
  return absolute(value) < TOO_LARGE ? value : tooManyDigits();
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function signOf(value: bigint): number {
  return Number(value > 0n) - Number(value < 0n);
}

export function power(base: bigint, exponent: number): bigint {
  if ((absolute(base).toString(2).length - 1) * exponent > MAX_DIGITS * 4) tooManyDigits();
  return bounded(base ** BigInt(exponent));
}

export function greatestDivisor(left: bigint, right: bigint): bigint {
  while (right !== 0n) [left, right] = [right, left % right];
  return absolute(left);
}

function divideRounding(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor;
  const twiceRest = absolute(dividend % divisor) * 2n;
  if (twiceRest === 0n) return quotient;
  if (rounding === "UNNECESSARY") arithmetic("Rounding necessary");
  const negative = dividend < 0n !== divisor < 0n;
  const half = signOf(twiceRest - absolute(divisor));
  const away = {
    UP: true,
    DOWN: false,
    CEILING: !negative,
    FLOOR: negative,
    HALF_UP: half >= 0,
    HALF_DOWN: half > 0,
    HALF_EVEN: half > 0 || (half === 0 && quotient % 2n !== 0n),
  }[rounding];
  return away ? quotient + (negative ? -1n : 1n) : quotient;
}

/** `unscaled` × 10^-`scale`. As in `BigDecimal`, 1.0 and 1.00 are different values. */
export class Decimal {
  constructor(
    readonly unscaled: bigint,
    readonly scale = 0,
  ) {
    bounded(unscaled);
  }

  static parse(text: string): Decimal | undefined {
    if (text.length > MAX_DIGITS) tooManyDigits();
    const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/.exec(text);
    if (!match) return undefined;
    const [, sign = "", whole = "", fraction = "", exponent = "0"] = match;
    return new Decimal(BigInt(sign + whole + fraction), fraction.length - Number(exponent));
  }

  /** The fewest digits that tell a finite double from its neighbours. */
  static shortest(value: number): Decimal {
    return Decimal.parse(String(value)) ?? giveUp(`${value} has no digits`);
  }

  /** All the digits of a finite double: 0.1 is 0.1000000000000000055… */
  static exact(value: number): Decimal {
    let scale = 0;
    for (; !Number.isInteger(value) && Number.isFinite(value); scale++) value *= 2;
    return new Decimal(BigInt(value) * power(5n, scale), scale);
  }

  get sign(): number {
    return signOf(this.unscaled);
  }

  get digits(): string {
    return absolute(this.unscaled).toString();
  }

  /** The power of ten of the first digit. */
  get exponent(): number {
    return this.digits.length - 1 - this.scale;
  }

  negated(): Decimal {
    return new Decimal(-this.unscaled, this.scale);
  }

  abs(): Decimal {
    return this.sign < 0 ? this.negated() : this;
  }

  shifted(powerOfTen: number): Decimal {
    return new Decimal(this.unscaled, this.scale - powerOfTen);
  }

  plus(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.withScale(scale).unscaled + other.withScale(scale).unscaled, scale);
  }

  minus(other: Decimal): Decimal {
    return this.plus(other.negated());
  }

  times(other: Decimal): Decimal {
    return new Decimal(this.unscaled * other.unscaled, this.scale + other.scale);
  }

  compare(other: Decimal): number {
    return this.minus(other).sign;
  }

  withScale(scale: number, rounding: Rounding = "UNNECESSARY"): Decimal {
    return scale === this.scale ? this : this.dividedToScale(new Decimal(1n), scale, rounding);
  }

  /** Rounded to a number of significant digits; 0 keeps them all. */
  withPrecision(precision: number, rounding: Rounding): Decimal {
    const excess = this.digits.length - precision;
    if (precision === 0 || excess <= 0) return this;
    return this.withScale(this.scale - excess, rounding).withPrecision(precision, rounding);
  }

  /** Without zeros at the end, but with a scale of at least `least`. */
  stripped(least = -Infinity): Decimal {
    if (this.sign === 0) return new Decimal(0n, Number.isFinite(least) ? least : 0);
    const { digits } = this;
    let zeros = 0;
    while (digits[digits.length - 1 - zeros] === "0") zeros++;
    return this.withScale(Math.min(this.scale, Math.max(this.scale - zeros, least)));
  }

  dividedToScale(divisor: Decimal, scale: number, rounding: Rounding): Decimal {
    const shift = scale + divisor.scale - this.scale;
    const top = this.unscaled * power(10n, Math.max(shift, 0));
    const bottom = divisor.unscaled * power(10n, Math.max(-shift, 0));
    return new Decimal(divideRounding(top, bottom, rounding), scale);
  }

  dividedToPrecision(divisor: Decimal, precision: number, rounding: Rounding): Decimal {
    const preferred = this.scale - divisor.scale;
    const gap = this.exponent - divisor.exponent;
    const leadsLower = this.abs().compare(divisor.abs().shifted(gap)) < 0;
    const scale = precision - 1 - gap + Number(leadsLower);
    const quotient = this.dividedToScale(divisor, scale, rounding).withPrecision(
      precision,
      rounding,
    );
    return quotient.times(divisor).compare(this) === 0 ? quotient.stripped(preferred) : quotient;
  }

  /** The quotient, if its digits come to an end. */
  dividedExactly(divisor: Decimal): Decimal | undefined {
    const preferred = this.scale - divisor.scale;
    const quotient = this.dividedToScale(divisor, preferred + 4 * divisor.digits.length, "DOWN");
    return quotient.times(divisor).compare(this) === 0 ? quotient.stripped(preferred) : undefined;
  }

  toBigInt(): bigint {
    return this.withScale(0, "DOWN").unscaled;
  }

  toNumber(): number {
    return Number(`${this.unscaled}e${-this.scale}`);
  }

  toPlainString(): string {
    if (this.scale <= 0) return String(this.toBigInt());
    if (this.scale > MAX_DIGITS) tooManyDigits();
    const digits = this.digits.padStart(this.scale + 1, "0");
    return `${this.sign < 0 ? "-" : ""}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  toString(): string {
    const { digits, exponent } = this;
    if (this.scale >= 0 && exponent >= -6) return this.toPlainString();
    const mantissa = new Decimal(this.unscaled, digits.length - 1).toPlainString();
    return `${mantissa}E${exponent < 0 ? "" : "+"}${exponent}`;
  }
}
