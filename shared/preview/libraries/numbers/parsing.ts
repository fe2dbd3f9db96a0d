import { fail, giveUp, required } from "../basics/failures";
import { Decimal, MAX_DIGITS, tooManyDigits } from "./decimal";

export function badNumber(message?: string): never {
  return fail("NumberFormatException", message);
}

/** An integer of any size, with an optional sign. */
export function parseWhole(text: string, radix = 10): bigint | undefined {
  if (text.length > MAX_DIGITS) tooManyDigits();
  if (/[^\P{Nd}0-9]/u.test(text)) giveUp("digits outside ASCII are not modelled");
  const [, sign, digits] = /^([+-]?)([\da-z]+)$/i.exec(text) ?? [];
  if (digits === undefined || radix < 2 || radix > 36) return undefined;
  let value = 0n;
  for (const each of digits) {
    const digit = parseInt(each, radix);
    if (Number.isNaN(digit)) return undefined;
    value = value * BigInt(radix) + BigInt(digit);
  }
  return sign === "-" ? -value : value;
}

/** `Integer.parseInt` and its kin, for a type of this many bits. */
export function parseInteger(text: string | null, bits: number, radix = 10): bigint {
  if (text === null || radix < 2 || radix > 36) return badNumber();
  const value = parseWhole(text, radix);
  if (value === undefined || BigInt.asIntN(Math.max(bits, 32), value) !== value) {
    badNumber(`For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`);
  }
  if (BigInt.asIntN(bits, value) === value) return value;
  return badNumber(`Value out of range. Value:"${text}" Radix:${radix}`);
}

/** `Integer.decode`, which takes `0x`, `#` and a leading 0. */
export function decodeInteger(text: string, bits: number): bigint {
  const [, sign = "", prefix, digits = ""] = /^([+-]?)(0[xX]|#|0(?=.))?(.*)$/s.exec(text) ?? [];
  const value = parseWhole((sign || "+") + digits, prefix === "0" ? 8 : prefix ? 16 : 10);
  return value !== undefined && BigInt.asIntN(bits, value) === value ? value : badNumber();
}

export function parseDouble(input: string | null): number {
  if (required(input).length > MAX_DIGITS) tooManyDigits();
  const text = required(input).replace(/^[^!-\uffff]+|(?<=[!-\uffff])[^!-\uffff]+$/g, "");
  if (/^[+-]?0x/i.test(text)) giveUp("hexadecimal fractions are not modelled");
  if (/^[+-]?(NaN|Infinity)$/.test(text)) return Number(text);
  const digits = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[fFdD]?$/.exec(text)?.[1];
  if (digits !== undefined) return Number(digits);
  if (text === "") badNumber("empty String");
  return badNumber(
    /^[+-]?\d*\.\d*\./.test(text) ? "multiple points" : `For input string: "${text}"`,
  );
}

/** Rounding to a double first can land exactly between two floats, so the digits settle a tie. */
export function nearestFloat(wide: number, digits: Decimal | undefined): number {
  if (!digits || !Number.isFinite(wide) || Math.fround(wide) === wide) return Math.fround(wide);
  return Math.fround(wide + digits.compare(Decimal.exact(wide)) * Math.abs(wide) * Number.EPSILON);
}
