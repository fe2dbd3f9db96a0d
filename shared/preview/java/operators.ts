import { identical } from "./equality";
import type { Run } from "./run";
import { joined, textOf } from "./text-of";
import { Char, numberOf, orUnknown, Real, UNKNOWN, Unknown, type Value } from "./values";

const ARITHMETIC = new Map<string, (a: number, b: number) => number | boolean>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => a / b],
  ["%", (a, b) => a % b],
  ["<", (a, b) => a < b],
  [">", (a, b) => a > b],
  ["<=", (a, b) => a <= b],
  [">=", (a, b) => a >= b],
  ["&", (a, b) => a & b],
  ["|", (a, b) => a | b],
  ["^", (a, b) => a ^ b],
  ["<<", (a, b) => a << b],
  [">>", (a, b) => a >> b],
]);

function isText(value: Value): boolean {
  return typeof value === "string" || (value instanceof Unknown && value.type === "String");
}

export function binary(run: Run, operator: string, a: Value, b: Value): Value {
  if (operator === "==" || operator === "!=") {
    const same = identical(a, b);
    return same === undefined ? UNKNOWN : same === (operator === "==");
  }
  if (operator === "+" && (isText(a) || isText(b))) {
    return joined(run, [textOf(run, a), textOf(run, b)]);
  }
  if (operator === "&&" || operator === "&") {
    if (a === false || b === false) return false;
    if (a === true && b === true) return true;
  }
  if (operator === "||" || operator === "|") {
    if (a === true || b === true) return true;
    if (a === false && b === false) return false;
  }
  const [x, y] = [numberOf(a), numberOf(b)];
  const result = x === undefined || y === undefined ? undefined : ARITHMETIC.get(operator)?.(x, y);
  if (typeof result !== "number") return orUnknown(result);
  return a instanceof Real || b instanceof Real ? new Real(result) : integer(result);
}

export function integer(value: number): Value {
  const whole = Math.trunc(value) + 0;
  return Number.isSafeInteger(whole) ? whole : UNKNOWN;
}

export function unary(operator: string, value: Value): Value {
  if (operator === "!") return typeof value === "boolean" ? !value : UNKNOWN;
  if (operator === "+") return value;
  if (operator !== "-") return UNKNOWN;
  if (value instanceof Real) return new Real(-value.real);
  return typeof value === "number" ? 0 - value : UNKNOWN;
}

export const WHOLE_TYPES = /^(int|long|short|byte|Integer|Long|Short|Byte|BigInteger)$/;
export const REAL_TYPES = /^(double|float|Double|Float)$/;

/** The value as a variable of `type` holds it. */
export function convert(value: Value, type: string): Value {
  if (value instanceof Unknown) {
    const informative = value.type === null && type.length > 1 && !/^(var|val|Object)$/.test(type);
    return informative ? new Unknown(type, value.known) : value;
  }
  const number = numberOf(value);
  if (number === undefined) return value;
  if (REAL_TYPES.test(type)) return new Real(number);
  if (type === "char") return new Char(String.fromCharCode(number));
  return WHOLE_TYPES.test(type) ? integer(number) : value;
}

export function defaultValue(type: string): Value {
  if (type === "boolean") return false;
  return /^(int|long|short|byte|double|float|char)$/.test(type) ? convert(0, type) : null;
}
