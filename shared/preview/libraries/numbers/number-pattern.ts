import { giveUp } from "../basics/failures";
import type { NumberSymbols } from "../locales/number-symbols";
import { Decimal, type Rounding } from "./decimal";

/** What a `DecimalFormat` holds. Its setters change these. */
export interface NumberPattern {
  /** Prefixes and suffixes as the pattern has them, with quotes and special characters. */
  positive: [prefix: string, suffix: string];
  negative: [prefix: string, suffix: string];
  minInteger: number;
  maxInteger: number;
  minFraction: number;
  maxFraction: number;
  groupingUsed: boolean;
  groupingSize: number;
  alwaysSeparator: boolean;
  /** The least digits of the exponent; 0 for a pattern that has none. */
  minExponent: number;
  multiplier: number;
  rounding: Rounding;
}

const AFFIX = "((?:'[^']*'|[^'#0,.;])*)";
const PATTERN = new RegExp(
  `^${AFFIX}([#,]*[0,]*)(?:(\\.)(0*)(#*))?(?:E(0+))?${AFFIX}(?:;(?:${AFFIX}[#0,.]+(?:E0+)?${AFFIX})?)?$`,
);

export function parseNumberPattern(pattern: string): NumberPattern {
  const match = pattern.length < 200 ? PATTERN.exec(pattern) : null;
  const [, prefix = "", whole = "", point, zeros = "", optional = "", exponent = "", suffix = ""] =
    match ?? [];
  if (!match || whole.endsWith(",") || whole + zeros + optional === "") {
    giveUp(`the number pattern ${pattern.slice(0, 60)} cannot be read`);
  }
  const digits = whole.replaceAll(",", "");
  const required = digits.replaceAll("#", "").length;
  // In a pattern with a point and no 0, the digit beside the point is required.
  const noZero = point !== undefined && required === 0 && zeros === "";
  const signs = (prefix + suffix).replace(/'[^']*'/g, "");
  const [negativePrefix = prefix, negativeSuffix = suffix] = match.slice(8);
  const hasNegative = negativePrefix !== prefix || negativeSuffix !== suffix;
  return {
    positive: [prefix, suffix],
    negative: hasNegative ? [negativePrefix, negativeSuffix] : [`-${prefix}`, suffix],
    minInteger: noZero && digits ? 1 : required,
    maxInteger: exponent ? digits.length : 2 ** 31 - 1,
    minFraction: noZero && !digits ? 1 : zeros.length,
    maxFraction: zeros.length + optional.length,
    groupingUsed: whole.includes(","),
    groupingSize: whole.includes(",") ? whole.length - 1 - whole.lastIndexOf(",") : 0,
    alwaysSeparator: point !== undefined && (digits === "" || zeros + optional === ""),
    minExponent: exponent.length,
    multiplier: signs.includes("%") ? 100 : signs.includes("‰") ? 1000 : 1,
    rounding: "HALF_EVEN",
  };
}

export function affixText(affix: string, symbols: NumberSymbols): string {
  return affix.replace(/''|'((?:[^']|'')*)'|¤¤?|-/g, (token, quoted?: string) => {
    if (token === "''") return "'";
    if (quoted !== undefined) return quoted.replaceAll("''", "'");
    if (token === "-") return symbols.minus;
    const currency = symbols.currency();
    return token === "¤" ? currency.symbol : currency.code;
  });
}

export function grouped(digits: string, separator: string, size = 3): string {
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size) {
    groups.push(digits.slice(Math.max(0, end - size), end));
  }
  return groups.reverse().join(separator);
}

export function formatNumber(
  value: number | Decimal,
  pattern: NumberPattern,
  symbols: NumberSymbols,
): string {
  if (Number.isNaN(value)) return "NaN";
  const scaled =
    typeof value === "number"
      ? value * pattern.multiplier
      : value.times(new Decimal(BigInt(pattern.multiplier)));
  const negative =
    typeof scaled === "number" ? scaled < 0 || Object.is(scaled, -0) : scaled.sign < 0;
  const [prefix, suffix] = negative ? pattern.negative : pattern.positive;
  const isInfinite = scaled === Infinity || scaled === -Infinity;
  const write = pattern.minExponent > 0 ? scientific : plain;
  const body = isInfinite ? "∞" : write(scaled, pattern, symbols);
  return affixText(prefix, symbols) + body + affixText(suffix, symbols);
}

/** A double shows its shortest digits, but its exact value settles what looks like a tie. */
function rounded(value: number | Decimal, scale: number, rounding: Rounding): Decimal {
  const digits = typeof value === "number" ? Decimal.shortest(value) : value;
  if (digits.scale <= scale) return digits;
  // The JDK drops what is far below the last digit, whichever way it is told to round.
  if (-digits.exponent - 1 > scale) return new Decimal(0n);
  const exact = typeof value === "number" && rounding.startsWith("HALF");
  return (exact ? Decimal.exact(value) : digits).withScale(scale, rounding);
}

function plain(value: number | Decimal, pattern: NumberPattern, symbols: NumberSymbols): string {
  const digits = rounded(value, pattern.maxFraction, pattern.rounding).abs().stripped();
  const [whole = "", rest = ""] = digits.toPlainString().split(".");
  const padded = (whole === "0" ? "" : whole).padStart(pattern.minInteger, "0");
  const fraction = rest.padEnd(pattern.minFraction, "0");
  const kept = padded.slice(Math.max(0, padded.length - pattern.maxInteger));
  const integer = kept === "" && fraction === "" ? "0" : kept;
  const groups = pattern.groupingUsed && pattern.groupingSize > 0;
  return (
    (groups ? grouped(integer, symbols.grouping, pattern.groupingSize) : integer) +
    (fraction || pattern.alwaysSeparator ? symbols.decimal : "") +
    fraction
  );
}

function scientific(
  value: number | Decimal,
  pattern: NumberPattern,
  symbols: NumberSymbols,
): string {
  if (pattern.maxInteger !== pattern.minInteger || pattern.minInteger === 0) {
    giveUp("engineering notation is not modelled");
  }
  const exponentOf = (digits: Decimal): number =>
    digits.sign === 0 ? 0 : digits.exponent - pattern.minInteger + 1;
  const before = exponentOf(typeof value === "number" ? Decimal.shortest(value) : value);
  const digits = rounded(value, pattern.maxFraction - before, pattern.rounding);
  const exponent = exponentOf(digits);
  const mantissa = plain(digits.shifted(-exponent), { ...pattern, groupingUsed: false }, symbols);
  const size = String(Math.abs(exponent)).padStart(pattern.minExponent, "0");
  return `${mantissa}E${exponent < 0 ? symbols.minus : ""}${size}`;
}

/** Reads the number that a text starts with. `-0` is told apart by `negative`. */
export function readNumber(
  text: string,
  pattern: NumberPattern,
  symbols: NumberSymbols,
  integerOnly: boolean,
): { value: Decimal; negative: boolean; length: number } | undefined {
  const readings = [pattern.positive, pattern.negative].flatMap((affixes, index) => {
    const [prefix = "", suffix = ""] = affixes.map((affix) => affixText(affix, symbols));
    if (!text.startsWith(prefix)) return [];
    let digits = "";
    let end = prefix.length;
    for (let position = end; position < text.length; position++) {
      const each = text.charAt(position);
      const inWhole = !digits.includes(".");
      if (each === symbols.decimal && inWhole && !integerOnly) digits += ".";
      else if (each >= "0" && each <= "9") digits += each;
      else if (each === symbols.grouping && inWhole && pattern.groupingUsed) continue;
      else break;
      end = position + 1;
    }
    const exponent = /^E-?\d{1,4}/.exec(text.slice(end))?.[0] ?? "";
    const read = Decimal.parse(digits + exponent);
    end += exponent.length;
    if (!read || !text.startsWith(suffix, end)) return [];
    const value = read.shifted(-Math.log10(pattern.multiplier));
    const negative = index === 1;
    return [{ value: negative ? value.negated() : value, negative, length: end + suffix.length }];
  });
  return readings.sort((left, right) => right.length - left.length)[0];
}
