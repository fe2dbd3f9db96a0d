import type { Machine } from "../../language/values/machine";
import { isNumber, kindOf, toLong } from "../../language/values/numbers";
import { Scalar, type Value } from "../../language/values/value";
import { fail, giveUp, required } from "../basics/failures";
import type { JavaLocale } from "../locales/locale";
import { numberSymbols } from "../locales/number-symbols";
import { BigNumber, quantityOf } from "../numbers/big-values";
import { Decimal } from "../numbers/decimal";
import { grouped } from "../numbers/number-pattern";
import { formatPieces, piecesOf } from "../time/patterns";
import { temporalOf } from "../time/values";
import { textOfPoint } from "./texts";

const SPECIFIER = /%(?:(\d{1,9})\$)?([-#+ 0,(<]*)(\d{1,9})?(?:\.(\d{1,9}))?([tT]?)(.?)/gs;
const SIZES = { byte: 8, short: 16, int: 32, long: 64 } as Readonly<Record<string, number>>;
const FLAGS: Readonly<Record<string, string>> = {
  d: "-+ 0,(",
  f: "-+ 0,(",
  e: "-+ 0(",
  x: "-#0",
  o: "-#0",
};
const TIME_PATTERNS: Readonly<Record<string, string>> = {
  H: "HH",
  I: "hh",
  k: "H",
  l: "h",
  M: "mm",
  S: "ss",
  L: "SSS",
  B: "MMMM",
  b: "MMM",
  A: "EEEE",
  a: "EEE",
  Y: "yyyy",
  y: "yy",
  j: "DDD",
  m: "MM",
  d: "dd",
  e: "d",
  h: "MMM",
  p: "a",
  r: "hh:mm:ss a",
  R: "HH:mm",
  T: "HH:mm:ss",
  D: "MM/dd/yy",
  F: "yyyy-MM-dd",
};

interface Specifier {
  flags: string;
  width: number;
  precision: number | undefined;
  /** In lower case. */
  conversion: string;
  locale: JavaLocale;
}

function mismatch(machine: Machine, { conversion }: Specifier, value: Exclude<Value, null>): never {
  const isPlain = typeof value !== "object" || value instanceof Scalar;
  return fail(
    "java.util.IllegalFormatConversionException",
    isPlain ? `${conversion} != ${machine.classOf(value).name}` : undefined,
  );
}

function signed(
  body: string,
  negative: boolean,
  { flags, width }: Specifier,
  padding = "0",
): string {
  const positive = flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const [before, after] = !negative ? [positive, ""] : flags.includes("(") ? ["(", ")"] : ["-", ""];
  return (
    before +
    body.padStart(flags.includes("0") ? width - before.length - after.length : 0, padding) +
    after
  );
}

function localised(digits: string, { flags, locale }: Specifier): string {
  const [whole = "", fraction] = digits.split(".");
  if (fraction === undefined && !flags.includes(",")) return whole;
  const { decimal, grouping } = numberSymbols(locale);
  return (
    (flags.includes(",") ? grouped(whole, grouping) : whole) +
    (fraction === undefined ? "" : decimal + fraction)
  );
}

function wholeText(value: bigint, size: number | undefined, specifier: Specifier): string {
  const { conversion, flags, width } = specifier;
  if (conversion === "d")
    return signed(localised(String(value < 0n ? -value : value), specifier), value < 0n, specifier);
  const digits = (size ? BigInt.asUintN(size, value) : value).toString(conversion === "x" ? 16 : 8);
  if (digits.startsWith("-")) giveUp("a negative BigInteger in this radix is not modelled");
  const prefix = flags.includes("#") ? (conversion === "x" ? "0x" : "0") : "";
  return prefix + digits.padStart(flags.includes("0") ? width - prefix.length : 0, "0");
}

function fractionText(value: number | Decimal, specifier: Specifier): string {
  if (Number.isNaN(value)) return "NaN";
  const negative = typeof value === "number" ? value < 0 || Object.is(value, -0) : value.sign < 0;
  if (value === Infinity || value === -Infinity) return signed("Infinity", negative, specifier, "");
  const { precision = 6, conversion } = specifier;
  const digits = (typeof value === "number" ? Decimal.shortest(value) : value).abs();
  if (conversion === "f")
    return signed(
      localised(digits.withScale(precision, "HALF_UP").toPlainString(), specifier),
      negative,
      specifier,
    );
  const rounded = digits.withPrecision(precision + 1, "HALF_UP");
  const exponent = rounded.sign === 0 ? 0 : rounded.exponent;
  const mantissa = localised(
    rounded.shifted(-exponent).withScale(precision).toPlainString(),
    specifier,
  );
  return signed(
    `${mantissa}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`,
    negative,
    specifier,
  );
}

function convert(machine: Machine, value: Value, specifier: Specifier): string {
  const { conversion, precision } = specifier;
  if (conversion === "b") return String(value !== null && value !== false).slice(0, precision);
  if (conversion === "s" || value === null) return machine.text(value).slice(0, precision);
  const kind = isNumber(value) ? kindOf(value) : "";
  if (conversion === "c") {
    return isNumber(value) && /char|int|short|byte/.test(kind)
      ? textOfPoint(Number(toLong(value)))
      : mismatch(machine, specifier, value);
  }
  const isFraction =
    kind === "double" || kind === "float" || (value instanceof BigNumber && !value.isWhole);
  const quantity = kind === "char" ? undefined : quantityOf(value);
  if (quantity === undefined || isFraction !== "fe".includes(conversion))
    mismatch(machine, specifier, value);
  if (isFraction) return fractionText(quantity, specifier);
  return wholeText(
    typeof quantity === "number" ? BigInt(quantity) : quantity.unscaled,
    SIZES[kind],
    specifier,
  );
}

function check(whole: string, { flags, width, precision, conversion }: Specifier): void {
  const allowed = `${FLAGS[conversion] ?? "-"}<`;
  const isSound =
    "sbcdxofet%n".includes(conversion) &&
    Array.from(flags).every(
      (flag, index) => allowed.includes(flag) && flags.indexOf(flag) === index,
    ) &&
    !(/[-0]/.test(flags) && width === 0) &&
    !/-.*0|0.*-|\+.* | .*\+/.test(flags) &&
    (precision === undefined || "sbfe".includes(conversion));
  if (!isSound) giveUp(`the format ${whole} is not modelled`);
}

/** `String.format`. */
export function formatText(
  machine: Machine,
  locale: JavaLocale,
  template: string | null,
  args: readonly Value[],
): string {
  let next = 0;
  let last = -1;
  machine.allocate(required(template).length);
  return required(template).replace(
    SPECIFIER,
    (whole: string, ...parts: (string | undefined)[]) => {
      const [position, flags = "", width = "0", precision, time = "", letter = ""] = parts;
      if (!time && !/^[sSbBcCdxXofeEgGaAhH%n]$/.test(letter))
        fail("java.util.UnknownFormatConversionException");
      const conversion = (time || letter).toLowerCase();
      const specifier = {
        flags,
        width: Number(width),
        precision: precision === undefined ? undefined : Number(precision),
        conversion,
        locale,
      };
      check(whole, specifier);
      machine.step(8);
      machine.allocate(specifier.width);
      if (conversion === "n") return "\n";
      let text = "%";
      if (conversion !== "%") {
        if (!flags.includes("<")) last = position ? Number(position) - 1 : next++;
        const value = args[last];
        if (value === undefined)
          fail("java.util.MissingFormatArgumentException", `Format specifier '${whole}'`);
        const pattern =
          time && (TIME_PATTERNS[letter] ?? giveUp(`the format ${whole} is not modelled`));
        text =
          pattern && value !== null
            ? formatPieces(piecesOf(pattern), temporalOf(machine, value), locale)
            : convert(machine, value, specifier);
      }
      machine.allocate(text.length);
      if (time && letter === "p") text = text.toLowerCase();
      if (conversion !== (time || letter)) text = text.toUpperCase();
      return flags.includes("-") ? text.padEnd(specifier.width) : text.padStart(specifier.width);
    },
  );
}
