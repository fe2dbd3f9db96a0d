import {
  castNumber,
  isNumber,
  kindOf,
  plainNumber,
  promoted,
  toInt,
  toLong,
  type JavaNumber,
} from "../values/numbers";
import { GiveUp, javaError } from "../values/signals";
import { double, float, type Known } from "../values/value";
import { nullPointer } from "./conversions";

function divisor<Whole extends number | bigint>(value: Whole): Whole {
  if (value === 0 || value === 0n) throw javaError("ArithmeticException", "/ by zero");
  return value;
}

function compared<Kind extends number | bigint>(operator: string, a: Kind, b: Kind): boolean {
  switch (operator) {
    case "<":
      return a < b;
    case "<=":
      return a <= b;
    case ">":
      return a > b;
    case ">=":
      return a >= b;
    case "==":
      return a === b;
    case "!=":
      return a !== b;
    default:
      throw new GiveUp(`The operator ${operator} does not fit these values.`);
  }
}

export function onInts(operator: string, a: number, b: number): number | boolean {
  switch (operator) {
    case "+":
      return (a + b) | 0;
    case "-":
      return (a - b) | 0;
    case "*":
      return Math.imul(a, b);
    case "/":
      return (a / divisor(b)) | 0;
    case "%":
      return (a % divisor(b)) | 0;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "<<":
      return a << b;
    case ">>":
      return a >> b;
    case ">>>":
      return (a >>> b) | 0;
    default:
      return compared(operator, a, b);
  }
}

function onLongs(operator: string, a: bigint, b: bigint): bigint | boolean {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / divisor(b);
    case "%":
      return a % divisor(b);
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "<<":
      return a << (b & 63n);
    case ">>":
      return a >> (b & 63n);
    case ">>>":
      return BigInt.asUintN(64, a) >> (b & 63n);
    default:
      return compared(operator, a, b);
  }
}

function onDecimals(operator: string, a: number, b: number): number | boolean {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "%":
      return a % b;
    default:
      return compared(operator, a, b);
  }
}

function onNumbers(operator: string, a: JavaNumber, b: JavaNumber): Known {
  const isShift = operator === "<<" || operator.startsWith(">>");
  const kind = promoted(kindOf(a), isShift ? "int" : kindOf(b));
  if (kind === "int") return onInts(operator, toInt(a), toInt(b));
  if (kind === "long") {
    const result = onLongs(operator, toLong(a), toLong(b));
    return typeof result === "boolean" ? result : BigInt.asIntN(64, result);
  }
  const result = onDecimals(
    operator,
    plainNumber(castNumber(a, kind)),
    plainNumber(castNumber(b, kind)),
  );
  return typeof result === "boolean" ? result : kind === "float" ? float(result) : double(result);
}

function refuse(operator: string, ...operands: Known[]): never {
  if (operands.includes(null)) throw nullPointer(`A null cannot be used with ${operator}.`);
  throw new GiveUp(`The operator ${operator} does not fit these values.`);
}

/** An operator on numbers or truth values. Joining text and comparing objects are done elsewhere. */
export function binaryOperation(operator: string, a: Known, b: Known): Known {
  if (isNumber(a) && isNumber(b)) return onNumbers(operator, a, b);
  if (typeof a !== "boolean" || typeof b !== "boolean") refuse(operator, a, b);
  if (operator === "&") return a && b;
  if (operator === "|") return a || b;
  return operator === "==" ? a === b : a !== b;
}

export function unaryOperation(operator: string, operand: Known): Known {
  if (typeof operand === "boolean") return !operand;
  if (!isNumber(operand)) refuse(operator, operand);
  if (operator === "~") return onNumbers("^", operand, -1);
  return onNumbers("*", operand, operator === "-" ? -1 : 1);
}
