import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaArray, type Value } from "../../language/values/value";
import { giveUp, illegalArgument } from "../basics/failures";
import { elementsOf, forEachOf, joined, mapMethods } from "../basics/objects";
import { isWhitespace } from "../regex/characters";
import { folded, inCase, repeated, replaced, stripped, trimmed } from "../text/texts";

type Text = string | null;

export function isBlank(text: Text): boolean {
  return text === null || stripped(text) === "";
}

export function withFirst(text: string, upper: boolean): string {
  return text.replace(/^./su, (first) =>
    String.fromCodePoint(inCase(first.codePointAt(0) ?? 0, upper)),
  );
}

function splitAt(text: string, separates: (each: string) => boolean): string[] {
  const parts = [""];
  for (const each of text) {
    if (separates(each)) parts.push("");
    else parts[parts.length - 1] += each;
  }
  return parts.filter(Boolean);
}

function padded(
  { machine, name }: Call<null>,
  text: string,
  size: number,
  pad: string | number | null = " ",
): string {
  machine.allocate(Math.max(size, 0));
  const filler = typeof pad === "number" ? String.fromCharCode(pad) : pad || " ";
  return name === "leftPad" ? text.padStart(size, filler) : text.padEnd(size, filler);
}

/** A capital before small letters belongs to them: `parseHTMLText` gives parse, HTML and Text. */
function camelParts(text: string): string[] {
  if (/[^\p{Lu}\p{Ll}\p{Nd} _.-]/u.test(text))
    giveUp("splitting these characters by their type is not modelled");
  return text.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Nd}+|(.)\1*/gu) ?? [];
}

function around({ name }: Call<null>, text: string, separator: Text): string {
  const isLast = name.endsWith("Last");
  const at =
    separator === null || (isLast && separator === "")
      ? -1
      : isLast
        ? text.lastIndexOf(separator)
        : text.indexOf(separator);
  if (name.includes("Before")) return at < 0 ? text : text.slice(0, at);
  return at < 0 ? "" : text.slice(at + (separator?.length ?? 0));
}

/** These give null for null. */
const CHANGING: Methods<null> = {
  "trim(String)": (_, text: string) => trimmed(text),
  "trimToNull(String)": (_, text: string) => trimmed(text) || null,
  "strip(String)": (_, text: string) => stripped(text),
  "stripToNull(String)": (_, text: string) => stripped(text) || null,
  "capitalize|uncapitalize(String)": ({ name }, text: string) =>
    withFirst(text, name === "capitalize"),
  "upperCase(String)": (_, text: string) => text.toUpperCase(),
  "lowerCase(String)": (_, text: string) => text.toLowerCase(),
  "reverse(String)": (_, text: string) => Array.from(text).reverse().join(""),
  "deleteWhitespace(String)": (_, text: string) => splitAt(text, isBlank).join(""),
  "normalizeSpace(String)": (_, text: string) =>
    trimmed(splitAt(text, isBlank).join(" ").replaceAll("\xa0", " ")),
  "left(String, int)": (_, text: string, count: number) => text.slice(0, Math.max(count, 0)),
  "right(String, int)": (_, text: string, count: number) => (count > 0 ? text.slice(-count) : ""),
  "substring(String, int)": (_, text: string, from: number) => text.slice(from),
  "substring(String, int, int)": (_, text: string, from: number, to: number) =>
    text.slice(from, to),
  "substringBefore|substringAfter|substringBeforeLast|substringAfterLast(String, String)": around,
  "removeStart(String, String)": (_, text: string, part: Text) =>
    part && text.startsWith(part) ? text.slice(part.length) : text,
  "removeEnd(String, String)": (_, text: string, part: Text) =>
    part && text.endsWith(part) ? text.slice(0, -part.length) : text,
  "remove(String, String)": ({ machine }, text: string, part: Text) =>
    part ? replaced(machine, text, part, "") : text,
  "replace(String, String, String)": ({ machine }, text: string, old: Text, next: Text) =>
    old && next !== null ? replaced(machine, text, old, next) : text,
  "repeat(String, int)": ({ machine }, text: string, count: number) =>
    repeated(machine, text, Math.max(count, 0)),
  "repeat(char, int)": ({ machine }, unit: number, count: number) =>
    repeated(machine, String.fromCharCode(unit), Math.max(count, 0)),
  "abbreviate(String, int)": (_, text: string, width: number) =>
    text !== "" && width < 4
      ? illegalArgument()
      : text.length > width
        ? `${text.slice(0, width - 3)}...`
        : text,
  ...forEachOf(["", ", char", ", String"], (more) => ({
    [`leftPad|rightPad(String, int${more})`]: padded,
  })),
  "String[] split(String)": (_, text: string) =>
    splitAt(text, (each) => isWhitespace(each.charCodeAt(0))),
  "String[] split(String, char)": (_, text: string, unit: number) =>
    splitAt(text, (each) => each.charCodeAt(0) === unit),
  "String[] split(String, String)": (_, text: string, separators: Text) =>
    splitAt(text, (each) => separators?.includes(each) ?? isBlank(each)),
  "String[] splitByCharacterTypeCamelCase(String)": (_, text: string) => camelParts(text),
};

function comparing(name: string, test: (text: string, part: string) => boolean): Methods<null> {
  return {
    [`${name}|${name}IgnoreCase(CharSequence, CharSequence)`]: (call, text: Text, part: Text) => {
      if (text === null || part === null) return name !== "contains" && text === part;
      call.machine.step(text.length >> 5);
      return call.name === name ? test(text, part) : test(folded(text), folded(part));
    },
  };
}

function join(machine: Machine, items: readonly Value[], separator: Value): string {
  return joined(
    machine,
    items.map((item) => machine.text(item ?? "")),
    machine.text(separator ?? ""),
  );
}

export const EMPTINESS: Methods<null> = {
  "isEmpty(CharSequence)": (_, text: Text) => !text,
  "isNotEmpty|hasLength(CharSequence)": (_, text: Text) => Boolean(text),
  "isBlank(CharSequence)": (_, text: Text) => isBlank(text),
  "isNotBlank|hasText(CharSequence)": (_, text: Text) => !isBlank(text),
};

const STATICS: Methods<null> = {
  ...EMPTINESS,
  ...mapMethods(CHANGING, (method) => (call, ...args) => {
    const [text]: unknown[] = args;
    if (typeof text === "string") call.machine.step(text.length >> 3);
    return text === null ? null : method(call, ...args);
  }),
  ...comparing("equals", (text, other) => text === other),
  ...comparing("contains", (text, part) => text.includes(part)),
  ...comparing("startsWith", (text, part) => text.startsWith(part)),
  ...comparing("endsWith", (text, part) => text.endsWith(part)),
  "isAnyBlank(CharSequence...)": (_, texts: Text[]) => texts.some(isBlank),
  "isNoneBlank(CharSequence...)": (_, texts: Text[]) => !texts.some(isBlank),
  "isNumeric(CharSequence)": (_, text: Text) => /^\p{Nd}+$/u.test(text ?? ""),
  "isAlpha(CharSequence)": (_, text: Text) => /^\p{L}+$/u.test(text ?? ""),
  "isAlphanumeric(CharSequence)": (_, text: Text) => /^[\p{L}\p{Nd}]+$/u.test(text ?? ""),
  "length(CharSequence)": (_, text: Text) => text?.length ?? 0,
  "countMatches(CharSequence, CharSequence)": (_, text: Text, part: Text) =>
    text && part ? text.split(part).length - 1 : 0,
  "trimToEmpty(String)": (_, text: Text) => trimmed(text ?? ""),
  "stripToEmpty(String)": (_, text: Text) => stripped(text ?? ""),
  "defaultString(String)": (_, text: Text) => text ?? "",
  "defaultString(String, String)": (_, text: Text, other: Text) => text ?? other,
  "defaultIfEmpty(String, String)": (_, text: Text, other: Text) => text || other,
  "defaultIfBlank(String, String)": (_, text: Text, other: Text) => (isBlank(text) ? other : text),
  "joinWith(String, Object...)": ({ machine }, separator: Text, items: Value[]) =>
    join(machine, items, separator),
  "join(Object...)": ({ machine }, parts: Value[]) => {
    const [first = null, separator = null] = parts;
    const isMany = first instanceof JavaArray || machine.isInstance(first, "java.lang.Iterable");
    if (!isMany)
      return first === null ? giveUp("joining null is not modelled") : join(machine, parts, "");
    return parts.length === 2
      ? join(machine, elementsOf(machine, first), separator)
      : giveUp("this form of join is not modelled");
  },
};

export const STRING_UTILS = ["lang3", "lang"].map((version) =>
  nativeClass(`org.apache.commons.${version}.StringUtils`, {
    constants: { EMPTY: "", SPACE: " ", LF: "\n" },
    statics: STATICS,
  }),
);
