import type { Machine } from "../../language/values/machine";
import { joined } from "../basics/objects";
import { doubleNumeral, Numeral, type Tree } from "./tree";

/** What differs between the texts that libraries write for one tree. */
export interface Style {
  /** The characters to escape besides quotes and backslashes. */
  escapes: RegExp;
  upperHex?: boolean;
  number?: (numeral: Numeral) => string;
  keys?: (keys: string[]) => string[];
  /** Jackson keeps an array on one line, and puts a space before the colon. */
  pretty?: "jackson" | "lines";
}

const CONTROLS = /["\\]|[^ -\uffff]/g;
const SHORT: Readonly<Record<string, string>> = {
  "\b": "b",
  "\t": "t",
  "\n": "n",
  "\f": "f",
  "\r": "r",
  '"': '"',
  "\\": "\\",
};

export const JACKSON: Style = {
  escapes: CONTROLS,
  upperHex: true,
  number: ({ text }) => (/^(NaN|-?Infinity)$/.test(text) ? `"${text}"` : text),
};
export const GSON: Style = { escapes: /["\\\u2028\u2029]|[^ -\uffff]/g };
export const GSON_HTML_SAFE: Style = { escapes: /["\\\u2028\u2029<>&=']|[^ -\uffff]/g };
export const ELEMENTAL: Style = {
  escapes:
    /["\\\x7f-\x9f\xad\u0600-\u0604\u070f\u200c-\u200f\u2028-\u202f\u2060-\u206f\ufeff\ufff0-\uffff]|[^ -\uffff]/g,
  number: ({ text }) =>
    Number.isFinite(Number(text)) ? doubleNumeral(Number(text)).text.replace(/\.0$/, "") : "null",
  keys: (keys) => [
    ...keys.filter((key) => /^\d+$/.test(key)).sort(),
    ...keys.filter((key) => !/^\d+$/.test(key)),
  ],
};

function quoted(text: string, { escapes, upperHex }: Style): string {
  const escape = (each: string): string => {
    const hex = each.charCodeAt(0).toString(16).padStart(4, "0");
    return `\\${SHORT[each] ?? `u${upperHex ? hex.toUpperCase() : hex}`}`;
  };
  return `"${text.replace(escapes, escape)}"`;
}

export function printTree(machine: Machine, tree: Tree, style: Style, margin = "\n"): string {
  if (typeof tree === "string") return quoted(tree, style);
  if (tree instanceof Numeral) return style.number?.(tree) ?? tree.text;
  if (tree === null || typeof tree === "boolean") return String(tree);
  const { pretty } = style;
  const isArray = Array.isArray(tree);
  const inLine = isArray && pretty === "jackson";
  const inner = inLine ? margin : `${margin}  `;
  const colon = pretty === "jackson" ? " : " : pretty ? ": " : ":";
  const parts = isArray
    ? tree.map((item) => printTree(machine, item, style, inner))
    : (style.keys?.([...tree.keys()]) ?? [...tree.keys()]).map(
        (key) =>
          quoted(key, style) + colon + printTree(machine, tree.get(key) ?? null, style, inner),
      );
  const [open, close] = isArray ? "[]" : "{}";
  if (parts.length === 0) return `${open}${pretty === "jackson" ? " " : ""}${close}`;
  const [before, after] = !pretty ? ["", ""] : inLine ? [" ", " "] : [inner, margin];
  return `${open}${before}${joined(machine, parts, `,${before}`)}${after}${close}`;
}
