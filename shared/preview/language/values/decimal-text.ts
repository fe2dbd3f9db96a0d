import { Scalar } from "./value";

/** The text of any value that is no object (JLS 5.1.11). */
export function plainText(value: null | boolean | number | bigint | string | Scalar): string {
  if (!(value instanceof Scalar)) return String(value);
  if (value.kind === "double") return doubleText(value.value);
  if (value.kind === "float") return floatText(value.value);
  return value.kind === "char" ? String.fromCharCode(value.value) : String(value.value);
}

/** `Double.toString`. */
export function doubleText(value: number): string {
  // Java prints at least two digits, and takes the two that are closest.
  if (Math.abs(value) < 1e-322 && value !== 0) return layOut(value, value.toExponential(1));
  return layOut(value, value.toExponential());
}

/** `Float.toString`: the fewest digits, two at least, that tell it from its neighbours. */
export function floatText(value: number): string {
  for (let digits = 1; digits < 8; digits++) {
    const text = value.toExponential(digits);
    if (Math.fround(Number(text)) === value) return layOut(value, text);
  }
  return layOut(value, value.toExponential(8));
}

function layOut(value: number, exponential: string): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const [mantissa = "", power = ""] = exponential.split("e");
  const digits = mantissa.replace(/\D/g, "").replace(/0+$/, "");
  const exponent = Number(power);
  const sign = value < 0 ? "-" : "";
  if (exponent < -3 || exponent >= 7)
    return `${sign}${digits[0]}.${digits.slice(1) || 0}E${exponent}`;
  if (exponent < 0) return `${sign}0.${"0".repeat(-exponent - 1)}${digits}`;
  const whole = digits.slice(0, exponent + 1).padEnd(exponent + 1, "0");
  return `${sign}${whole}.${digits.slice(exponent + 1) || 0}`;
}
