import { PREVIEW_LIMITS } from "../limits";
import type { Run } from "./run";
import { Char, Real, Unknown, type Value } from "./values";

/** What `String.valueOf` gives; undefined where that is not known. */
export function textOf(run: Run, value: Value | undefined): string | undefined {
  if (value === undefined || value instanceof Unknown) return undefined;
  if (value === null || typeof value !== "object") return String(value);
  if (value instanceof Char) return value.char;
  if (value instanceof Real) return realText(value.real);
  const text = run.call(value, "toString");
  return typeof text === "string" ? text : undefined;
}

function realText(real: number): string {
  if (!Number.isFinite(real)) return String(real);
  const size = Math.abs(real);
  const plain = size === 0 || (size >= 1e-3 && size < 1e7);
  const [digits = "", exponent] = (plain ? String(real) : real.toExponential()).split("e");
  const mantissa = digits.includes(".") ? digits : `${digits}.0`;
  return exponent === undefined ? mantissa : `${mantissa}E${Number(exponent)}`;
}

export function unknownText(): Unknown {
  return new Unknown("String", "object");
}

/** Unknown if any piece is, or if the whole would be too long. */
export function joined(run: Run, pieces: readonly (string | undefined)[], separator = ""): Value {
  let length = separator.length * pieces.length;
  for (const piece of pieces) length += piece?.length ?? Infinity;
  if (length > PREVIEW_LIMITS.stringLength) return unknownText();
  run.spend(length >> 8);
  return pieces.join(separator);
}
