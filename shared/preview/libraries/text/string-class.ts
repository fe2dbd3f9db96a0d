import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { char, JavaArray, type Value } from "../../language/values/value";
import { byteArray, bytesOf, charsetOf, decode, encode, textOfChars } from "../basics/bytes";
import { fail, giveUp, required } from "../basics/failures";
import {
  asNumber,
  elementsOf,
  forEachOf,
  joined,
  mapMethods,
  rejectingNull,
  stateOf,
  textHash,
} from "../basics/objects";
import { streamOf } from "../basics/stream";
import { comparatorOf } from "../collections/comparators";
import { defaultLocale, localeOf } from "../locales/locale";
import { searchIn } from "../regex/patterns";
import { expand, replaceMatches, split } from "../regex/replacing";
import { formatText } from "./formatter";
import {
  between,
  compareTexts,
  folded,
  linesOf,
  regionsMatch,
  repeated,
  replaced,
  stripped,
  textOfPoint,
  trimmed,
  unitAt,
  unitsIn,
} from "./texts";

const CHARACTERS_PER_STEP = 32;

function changeCase(text: string, name: string, locale: Value | undefined): string {
  const { language } = localeOf(locale);
  const rules = ["tr", "az", "lt"].includes(language) ? language : "en";
  return name === "toUpperCase" ? text.toLocaleUpperCase(rules) : text.toLocaleLowerCase(rules);
}

function indented(machine: Machine, line: string, by: number): string {
  if (by >= 0) return repeated(machine, " ", by) + line;
  return line.slice(Math.min(-by, line.length - stripped(line, undefined, "start").length));
}

function withoutIndent(text: string): string {
  const lines = text.split(/\r\n|[\r\n]/);
  const margin = lines
    .filter((line, index) => index === lines.length - 1 || stripped(line) !== "")
    .reduce(
      (least, line) => Math.min(least, line.length - stripped(line, undefined, "start").length),
      Infinity,
    );
  return lines.map((line) => stripped(line.slice(margin), undefined, "end")).join("\n");
}

function partOf<Item>(items: Item[], from: number, count: number): Item[] {
  if (from < 0 || count < 0 || from + count > items.length) fail("StringIndexOutOfBoundsException");
  return items.slice(from, from + count);
}

function sought(target: string | number): string {
  return typeof target === "string" ? target : textOfPoint(target);
}

/** What a `String` and a `StringBuilder` both have. */
export const READING: Methods<string> = {
  "length()": ({ self }) => self.length,
  "isEmpty()": ({ self }) => self === "",
  "toString()": ({ self }) => self,
  "char charAt(int)": ({ self }, index: number) => unitAt(self, index),
  "codePointAt(int)": ({ self }, index: number) => self.codePointAt(index) ?? unitAt(self, index),
  "codePointBefore(int)": ({ self }, index: number) => {
    unitAt(self, index - 1);
    return Array.from(self.slice(Math.max(0, index - 2), index))
      .at(-1)
      ?.codePointAt(0);
  },
  "getChars(int, int, char[], int)": (
    { machine, self },
    from: number,
    to: number,
    target: Value,
    at: number,
  ) => {
    const [units, { items }] = [unitsIn(between(self, from, to)), stateOf(target, JavaArray)];
    if (at < 0 || at + units.length > items.length) giveUp("JDKs differ in what they throw here");
    machine.step(units.length >> 3);
    units.forEach((unit, index) => (items[at + index] = char(unit)));
  },
  "substring(int)": ({ self }, from: number) => between(self, from),
  "substring|subSequence(int, int)": ({ self }, from: number, to: number) =>
    between(self, from, to),
};

export const SEARCHING = forEachOf(
  ["String", "int", "String, int", "int, int"],
  (parameters): Methods<string> => ({
    [`indexOf(${parameters})`]: ({ self }, target: string | number, from?: number) =>
      self.indexOf(sought(required(target)), from),
    [`lastIndexOf(${parameters})`]: ({ self }, target: string | number, from = Infinity) =>
      from < 0 ? -1 : self.lastIndexOf(sought(required(target)), from),
  }),
);

const SCANNING: Methods<string> = {
  ...SEARCHING,
  "hashCode()": ({ self }) => textHash(self),
  "equalsIgnoreCase(String)": ({ self }, other: string | null) =>
    other !== null && folded(self) === folded(other),
  ...rejectingNull<string>({
    "isBlank()": ({ self }) => stripped(self) === "",
    "contentEquals(CharSequence)": ({ self }, other: string) => self === other,
    "compareTo(String)": ({ self }, other: string) => compareTexts(self, other),
    "compareToIgnoreCase(String)": ({ self }, other: string) =>
      compareTexts(folded(self), folded(other)),
    "contains(CharSequence)": ({ self }, part: string) => self.includes(part),
    "startsWith(String)": ({ self }, part: string) => self.startsWith(part),
    "startsWith(String, int)": ({ self }, part: string, from: number) =>
      from >= 0 && from <= self.length && self.startsWith(part, from),
    "regionMatches(int, String, int, int)": (
      { self },
      from: number,
      ...other: [string, number, number]
    ) => regionsMatch(self, from, ...other),
    "regionMatches(boolean, int, String, int, int)": (
      { self },
      ignoresCase: boolean,
      from: number,
      other: string,
      ...region: [number, number]
    ) =>
      ignoresCase
        ? regionsMatch(folded(self), from, folded(other), ...region)
        : regionsMatch(self, from, other, ...region),
    "endsWith(String)": ({ self }, part: string) => self.endsWith(part),
    "codePointCount(int, int)": ({ self }, from: number, to: number) =>
      Array.from(between(self, from, to)).length,
    "offsetByCodePoints(int, int)": ({ self }, from: number, count: number) => {
      const [before, after] = [between(self, 0, from), between(self, from)].map((each) =>
        Array.from(each),
      ) as [string[], string[]];
      const end = before.length + count;
      if (end < 0 || count > after.length) fail("IndexOutOfBoundsException");
      return [...before, ...after].slice(0, end).join("").length;
    },
    "trim()": ({ self }) => trimmed(self),
    "strip()": ({ self }) => stripped(self),
    "stripLeading()": ({ self }) => stripped(self, undefined, "start"),
    "stripTrailing()": ({ self }) => stripped(self, undefined, "end"),
    "stripIndent()": ({ self }) => withoutIndent(self),
    "indent(int)": ({ machine, self }, by: number) =>
      linesOf(self)
        .map((line) => `${indented(machine, line, by)}\n`)
        .join(""),
    "lines()": ({ self }) => streamOf(linesOf(self)),
    "toUpperCase|toLowerCase()": ({ self, name }) => changeCase(self, name, undefined),
    "toUpperCase|toLowerCase(Locale)": ({ self, name }, locale: Value) =>
      changeCase(self, name, locale),
    "concat(String)": ({ machine, self }, other: string) => joined(machine, [self, other], ""),
    "repeat(int)": ({ machine, self }, count: number) => repeated(machine, self, count),
    "replace(char, char)": ({ machine, self }, old: number, next: number) =>
      replaced(machine, self, String.fromCharCode(old), String.fromCharCode(next)),
    "replace(CharSequence, CharSequence)": ({ machine, self }, old: string, next: string) =>
      replaced(machine, self, old, next),
    "matches(String)": ({ machine, self }, pattern: string) =>
      searchIn(machine, pattern, self).at(0, true) !== undefined,
    "replaceAll|replaceFirst(String, String)": (
      { machine, self, name },
      pattern: string,
      next: string,
    ) => {
      const search = searchIn(machine, pattern, self);
      return replaceMatches(
        search,
        (match) => expand(search, match, next),
        name === "replaceAll" ? Infinity : 1,
      );
    },
    "String[] split(String)": ({ machine, self }, pattern: string) =>
      split(searchIn(machine, pattern, self), 0),
    "String[] split(String, int)": ({ machine, self }, pattern: string, limit: number) =>
      split(searchIn(machine, pattern, self), limit),
    "char[] toCharArray()": ({ self }) => unitsIn(self),
    ...forEachOf(["", "String", "Charset"], (parameter): Methods<string> => ({
      [`getBytes(${parameter})`]: ({ machine, self }, charset?: Value) =>
        byteArray(machine, encode(self, charsetOf(charset))),
    })),
  }),
};

function join(machine: Machine, separator: string | null, items: readonly Value[]): string {
  return joined(
    machine,
    items.map((item) => machine.text(item)),
    required(separator),
  );
}

/** Follows String and CharSequence, of JDK 17. */
export const STRING_CLASSES = [
  nativeClass("java.lang.CharSequence", {
    kind: "interface",
    methods: {
      "isEmpty()": ({ machine, self }) => machine.text(self) === "",
      "chars|codePoints()": ({ machine, self, name }) => {
        const text = machine.text(self);
        machine.allocate(text.length);
        return streamOf(
          name === "chars" ? unitsIn(text) : Array.from(text, (each) => each.codePointAt(0) ?? 0),
          "Int",
        );
      },
    },
  }),
  nativeClass<string>("java.lang.String", {
    implements: ["java.lang.CharSequence", "java.lang.Comparable", "java.io.Serializable"],
    changes: "never",
    constants: {
      CASE_INSENSITIVE_ORDER: (machine) =>
        comparatorOf((left, right) =>
          compareTexts(folded(machine.text(required(left))), folded(machine.text(required(right)))),
        ),
    },
    constructors: rejectingNull({
      "()": () => "",
      "(CharSequence)": (_, text: string) => text,
      "(char[])": ({ machine }, chars: Value) => textOfChars(machine, chars),
      "(char[], int, int)": ({ machine }, chars: Value, from: number, count: number) =>
        textOfChars(machine, chars, from, count),
      "(byte[])": ({ machine }, bytes: Value) => decode(bytesOf(machine, bytes)),
      "(int[], int, int)": ({ machine }, points: Value, from: number, count: number) =>
        partOf(elementsOf(machine, points), from, count)
          .map((each) => textOfPoint(asNumber(each)))
          .join(""),
      ...forEachOf(["", ", Object"], (more): Methods<string> => ({
        [`(byte[], int, int${more})`]: (
          { machine },
          bytes: Value,
          from: number,
          count: number,
          charset?: Value,
        ) => decode(bytesOf(machine, bytes, from, count), charsetOf(charset)),
      })),
      "(byte[], Object)": ({ machine }, bytes: Value, charset: Value) =>
        decode(bytesOf(machine, bytes), charsetOf(charset)),
    }),
    statics: {
      "format(String, Object...)": ({ machine }, template: string, args: Value[]) =>
        formatText(machine, defaultLocale(), template, args),
      "format(Locale, String, Object...)": (
        { machine },
        locale: Value,
        template: string,
        args: Value[],
      ) => formatText(machine, localeOf(locale ?? undefined), template, args),
      "valueOf(Object)": ({ machine }, value: Value) => machine.text(value),
      "valueOf|copyValueOf(char[])": ({ machine }, chars: Value) => textOfChars(machine, chars),
      "valueOf|copyValueOf(char[], int, int)": (
        { machine },
        chars: Value,
        from: number,
        count: number,
      ) => textOfChars(machine, chars, from, count),
      "join(CharSequence, CharSequence...)": ({ machine }, separator: string, items: Value[]) =>
        join(machine, separator, items),
      "join(CharSequence, Iterable)": ({ machine }, separator: string, items: Value) =>
        join(machine, separator, elementsOf(machine, items)),
    },
    methods: {
      ...READING,
      ...mapMethods(SCANNING, (method) => (call, ...args) => {
        call.machine.step(Math.floor(call.self.length / CHARACTERS_PER_STEP));
        return method(call, ...args);
      }),
      "equals(Object)": ({ self }, other: Value) => self === other,
      "formatted(Object...)": ({ machine, self }, args: Value[]) =>
        formatText(machine, defaultLocale(), self, args),
      "intern()": ({ self }) => self,
      "R transform(Function/1)": ({ machine, self }, change: Value) => machine.call(change, self),
    },
  }),
];
