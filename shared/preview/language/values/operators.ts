import { castNumber, isNumber, kindOf, plainNumber, promoted, toInt, toLong } from "./numbers";
import { GiveUp, javaError, nullPointer } from "./signals";
import { double, float, type Known } from "./value";

/** JLS 15.17.2 */
function divisor<Whole extends number | bigint>(value: Whole): Whole {
  if (value === 0 || value === 0n) throw javaError("ArithmeticException", "/ by zero");
  return value;
}

interface Operator {
  ints(a: number, b: number): number | boolean;
  longs(a: bigint, b: bigint): bigint | boolean;
  decimals?(a: number, b: number): number | boolean;
  truths?(a: boolean, b: boolean): boolean;
}

function comparison(test: (a: number | bigint, b: number | bigint) => boolean): Operator {
  return { ints: test, longs: test, decimals: test };
}

/** JLS 15.17 to 15.22 */
const OPERATORS: Readonly<Record<string, Operator>> = {
  "+": { ints: (a, b) => (a + b) | 0, longs: (a, b) => a + b, decimals: (a, b) => a + b },
  "-": { ints: (a, b) => (a - b) | 0, longs: (a, b) => a - b, decimals: (a, b) => a - b },
  "*": { ints: Math.imul, longs: (a, b) => a * b, decimals: (a, b) => a * b },
  "/": {
    ints: (a, b) => (a / divisor(b)) | 0,
    longs: (a, b) => a / divisor(b),
    decimals: (a, b) => a / b,
  },
  "%": {
    ints: (a, b) => (a % divisor(b)) | 0,
    longs: (a, b) => a % divisor(b),
    decimals: (a, b) => a % b,
  },
  "&": { ints: (a, b) => a & b, longs: (a, b) => a & b, truths: (a, b) => a && b },
  "|": { ints: (a, b) => a | b, longs: (a, b) => a | b, truths: (a, b) => a || b },
  "^": { ints: (a, b) => a ^ b, longs: (a, b) => a ^ b, truths: (a, b) => a !== b },
  "<<": { ints: (a, b) => a << b, longs: (a, b) => a << (b & 63n) },
  ">>": { ints: (a, b) => a >> b, longs: (a, b) => a >> (b & 63n) },
  ">>>": { ints: (a, b) => (a >>> b) | 0, longs: (a, b) => BigInt.asUintN(64, a) >> (b & 63n) },
  "<": comparison((a, b) => a < b),
  "<=": comparison((a, b) => a <= b),
  ">": comparison((a, b) => a > b),
  ">=": comparison((a, b) => a >= b),
  "==": { ...comparison((a, b) => a === b), truths: (a, b) => a === b },
  "!=": { ...comparison((a, b) => a !== b), truths: (a, b) => a !== b },
};

function refuse(operator: string, ...operands: Known[]): never {
  if (operands.includes(null)) throw nullPointer(`A null cannot be used with ${operator}.`);
  throw new GiveUp(`The operator ${operator} does not fit these values.`);
}

/**
 * An operator on numbers or truth values, with numeric promotion (JLS 5.6). Joining text and
 * comparing objects are done elsewhere.
 */
export function operation(name: string): (a: Known, b: Known) => Known {
  const operator = OPERATORS[name];
  if (!operator) return (a, b) => refuse(name, a, b);
  // A shift has the type of its left operand (JLS 15.19).
  const isShift = /^(<<|>>)/.test(name);
  return (a, b) => {
    if (typeof a === "number" && typeof b === "number") return operator.ints(a, b);
    if (typeof a === "boolean" && typeof b === "boolean" && operator.truths)
      return operator.truths(a, b);
    if (!isNumber(a) || !isNumber(b)) return refuse(name, a, b);
    const kind = promoted(kindOf(a), isShift ? "int" : kindOf(b));
    if (kind === "int") return operator.ints(toInt(a), toInt(b));
    if (kind === "long") {
      const result = operator.longs(toLong(a), toLong(b));
      return typeof result === "boolean" ? result : BigInt.asIntN(64, result);
    }
    const result =
      kind === "double"
        ? operator.decimals?.(plainNumber(a), plainNumber(b))
        : operator.decimals?.(plainNumber(castNumber(a, kind)), plainNumber(castNumber(b, kind)));
    if (result === undefined) return refuse(name, a, b);
    return typeof result === "boolean" ? result : kind === "float" ? float(result) : double(result);
  };
}

const [exclusiveOr, times] = [operation("^"), operation("*")];

/** JLS 15.15 */
export function unaryOperation(operator: string, operand: Known): Known {
  if (typeof operand === "boolean") return !operand;
  if (!isNumber(operand)) refuse(operator, operand);
  return operator === "~" ? exclusiveOr(operand, -1) : times(operand, operator === "-" ? -1 : 1);
}
