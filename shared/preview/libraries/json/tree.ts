import { doubleText } from "../../language/values/decimal-text";
import type { Machine } from "../../language/values/machine";
import { castNumber, type JavaNumber, type NumberKind } from "../../language/values/numbers";
import { double, type Value } from "../../language/values/value";
import { giveUp } from "../basics/failures";
import { BigNumber } from "../numbers/big-values";
import { Decimal } from "../numbers/decimal";

/** A number as it is written, since 1, 1.0 and 1.00 are different JSON texts. */
export class Numeral {
  constructor(
    readonly text: string,
    readonly isLong = false,
  ) {}

  get isWhole(): boolean {
    return /^-?\d+$/.test(this.text);
  }

  /** An `Integer`, a `Long`, a `BigInteger` or a `Double`, as Jackson picks. */
  natural(): JavaNumber | BigNumber {
    if (!this.isWhole) return double(Number(this.text));
    const { unscaled } = this.digits();
    if (!this.isLong && BigInt.asIntN(32, unscaled) === unscaled) return Number(unscaled);
    return BigInt.asIntN(64, unscaled) === unscaled ? unscaled : new BigNumber(this.digits(), true);
  }

  as(kind: NumberKind): Value {
    const value = this.natural();
    return castNumber(value instanceof BigNumber ? double(Number(this.text)) : value, kind);
  }

  digits(): Decimal {
    return Decimal.parse(this.text) ?? giveUp(`${this.text} has no digits`);
  }
}

/** Text that goes into JSON as it is, such as a function for a script. */
export class RawText extends Numeral {
  override natural(): never {
    return giveUp("a raw value in a tree of nodes is not modelled");
  }
}

/** JSON that belongs to no library. `Branch` is what arrays and objects hold. */
export type Content<Branch> = null | boolean | string | Numeral | Branch[] | Map<string, Branch>;
export type Tree = null | boolean | string | Numeral | Tree[] | Map<string, Tree>;

export const MAX_DEPTH = 200;

export function deeper(machine: Machine, depth: number): number {
  machine.step();
  machine.allocate(4);
  return depth < MAX_DEPTH ? depth + 1 : giveUp("the JSON is nested too deeply, or holds itself");
}

export function mapContent<From, To>(
  content: Content<From>,
  change: (branch: From) => To,
): Content<To> {
  if (Array.isArray(content)) return content.map(change);
  if (!(content instanceof Map)) return content;
  return new Map(Array.from(content, ([key, branch]) => [key, change(branch)]));
}

export function doubleNumeral(value: number): Numeral {
  return new Numeral(doubleText(value));
}

/** Jackson's nodes keep a fraction as a double, so 1.50 comes back as 1.5. */
export function withDoubles(tree: Tree): Tree {
  if (tree instanceof Numeral) return tree.isWhole ? tree : doubleNumeral(Number(tree.text));
  return mapContent<Tree, Tree>(tree, withDoubles);
}

const TOKEN = /\s*("[^"\\]*(?:\\.[^"\\]*)*"|[^\s"[\]{}:,]+|\S)/gy;

/** Undefined if the text is not strict JSON. `JSON.parse` alone would lose digits and key order. */
export function parseTree(machine: Machine, text: string): Tree | undefined {
  machine.allocate(text.length);
  try {
    JSON.parse(text);
  } catch {
    return undefined;
  }
  const tokens = Array.from(text.matchAll(TOKEN), ([, token = ""]) => token).reverse();
  const closes = (): boolean => {
    if (tokens.at(-1) === ",") tokens.pop();
    return /^[\]}]/.test(tokens.at(-1) ?? "]") && tokens.pop() !== "";
  };
  const read = (depth: number): Tree => {
    const [token = "", inner] = [tokens.pop(), deeper(machine, depth)];
    if (token === "[") {
      const items: Tree[] = [];
      while (!closes()) items.push(read(inner));
      return items;
    }
    if (token === "{") {
      const members = new Map<string, Tree>();
      while (!closes()) members.set(JSON.parse(tokens.splice(-2)[1] ?? "") as string, read(inner));
      return members;
    }
    return /^[-\d]/.test(token) ? new Numeral(token) : (JSON.parse(token) as Tree);
  };
  return read(0);
}
