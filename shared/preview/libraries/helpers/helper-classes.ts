import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaArray, type Value } from "../../language/values/value";
import { byteArray, charsetOf } from "../basics/bytes";
import { chance } from "../basics/chance";
import { giveUp, illegalArgument } from "../basics/failures";
import { elementsOf, forEachOf } from "../basics/objects";
import { arrayOf } from "../collections/arrays";
import { sizeOf } from "../collections/collection-classes";
import { newList } from "../collections/list";
import { Entry } from "../collections/store";
import { sourceOfText, wholeBytes, wholeText } from "../io/sources";
import { parseWhole } from "../numbers/parsing";
import { linesOf } from "../text/texts";
import { EMPTINESS, withFirst } from "./string-utils";

const LANG = "org.apache.commons.lang3";
const PAIR = `${LANG}.tuple.Pair`;
const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const ALPHABETS = { Ascii: /./, Alphabetic: /[a-z]/i, Alphanumeric: /[a-z\d]/i, Numeric: /\d/ };

function isEmpty(machine: Machine, value: Value): boolean {
  if (value === null || value === "") return true;
  if (value instanceof JavaArray) return value.items.length === 0;
  return (
    ["Collection", "Map"].some((name) => machine.isInstance(value, `java.util.${name}`)) &&
    sizeOf(machine, value) === 0
  );
}

const EMPTY_OR_NOT: Methods<null> = {
  "isEmpty|isNotEmpty(Object)": ({ machine, name }, value: Value) =>
    isEmpty(machine, value) === (name === "isEmpty"),
};

function toInt(text: string | null, fallback = 0): number {
  const value = parseWhole(text ?? "");
  return value !== undefined && BigInt.asIntN(32, value) === value ? Number(value) : fallback;
}

function randomText(machine: Machine, alphabet: RegExp, length: number): string {
  if (length < 0) illegalArgument();
  machine.step(length);
  const letters = ASCII.filter((each) => alphabet.test(each));
  return Array.from({ length }, () => letters[chance(machine).below(letters.length)]).join("");
}

const WORDS: Methods<null> = {
  "capitalize|capitalizeFully(String)": ({ name }, text: string | null) =>
    text &&
    (name === "capitalize" ? text : text.toLowerCase()).replace(/\S+/g, (word) =>
      withFirst(word, true),
    ),
};

export const HELPER_CLASSES = [
  nativeClass(`${LANG}.ObjectUtils`, {
    statics: {
      ...EMPTY_OR_NOT,
      "equals|notEqual(Object, Object)": ({ machine, name }, left: Value, right: Value) =>
        machine.equals(left, right) === (name === "equals"),
      "T defaultIfNull|firstNonNull(T...)": (_, values: Value[]) =>
        values.find((each) => each !== null),
      "allNotNull(Object...)": (_, values: Value[]) => !values.includes(null),
    },
  }),
  nativeClass(`${LANG}.ArrayUtils`, {
    statics: {
      ...EMPTY_OR_NOT,
      "Object[] toArray(T...)": (_, items: Value[]) => items,
      "contains(Object[], Object)": ({ machine }, array: Value, item: Value) =>
        array !== null && elementsOf(machine, array).some((each) => machine.equals(item, each)),
      "add|addAll(Object[], T...)": ({ machine }, source: Value, more: Value[]) => {
        const { elementType, items } = arrayOf(
          machine,
          source ?? giveUp("adding to null is not modelled"),
        );
        machine.allocate(items.length + more.length);
        return new JavaArray(elementType, [...items, ...more]);
      },
    },
  }),
  nativeClass(`${LANG}.BooleanUtils`, {
    statics: {
      "isTrue|toBoolean(Boolean)": (_, value: Value) => value === true,
      "isFalse(Boolean)": (_, value: Value) => value === false,
      "isNotTrue(Boolean)": (_, value: Value) => value !== true,
    },
  }),
  nativeClass(`${LANG}.math.NumberUtils`, {
    statics: {
      "toInt(String)": (_, text: string | null) => toInt(text),
      "toInt(String, int)": (_, text: string | null, fallback: number) => toInt(text, fallback),
      "isDigits(String)": (_, text: string | null) => /^\p{Nd}+$/u.test(text ?? ""),
    },
  }),
  nativeClass(`${LANG}.RandomStringUtils`, {
    statics: forEachOf(Object.entries(ALPHABETS), ([name, alphabet]): Methods<null> => ({
      [`random${name}(int)`]: ({ machine }, length: number) =>
        randomText(machine, alphabet, length),
      [`random${name}(int, int)`]: ({ machine }, min: number, max: number) =>
        randomText(machine, alphabet, min + (max > min ? chance(machine).below(max - min) : 0)),
    })),
  }),
  nativeClass<Entry>(PAIR, {
    extends: "java.util.AbstractMap.SimpleImmutableEntry",
    statics: { "of(L?, R?)": (_, left: Value, right: Value) => new Entry(left, right, PAIR) },
    methods: {
      "L getLeft()": ({ self }) => self.key,
      "R getRight()": ({ self }) => self.value,
      "toString()": ({ machine, self }) =>
        `(${machine.text(self.key)},${machine.text(self.value)})`,
    },
  }),
  nativeClass(`${LANG}.text.WordUtils`, { statics: WORDS }),
  nativeClass("org.apache.commons.text.WordUtils", { statics: WORDS }),
  nativeClass("org.apache.commons.text.CaseUtils", {
    statics: {
      "toCamelCase(String, boolean, char...)": (
        _,
        text: string | null,
        capital: boolean,
        delimiters: number[],
      ) => {
        const spaced = Array.from(text?.toLowerCase() ?? "", (each) =>
          delimiters.includes(each.charCodeAt(0)) ? " " : each,
        );
        const words = spaced.join("").split(" ").filter(Boolean);
        return text && words.map((word, index) => withFirst(word, capital || index > 0)).join("");
      },
    },
  }),
  nativeClass("org.apache.commons.io.IOUtils", {
    statics: {
      ...forEachOf(["", ", Object"], (more): Methods<null> => ({
        [`toString(Object${more})`]: ({ machine }, source: Value, charset?: Value) =>
          wholeText(machine, source, charsetOf(charset)),
        [`readLines(Object${more})`]: ({ machine }, source: Value, charset?: Value) =>
          newList(machine, linesOf(wholeText(machine, source, charsetOf(charset)))),
      })),
      "toByteArray(InputStream)": ({ machine }, source: Value) =>
        byteArray(machine, wholeBytes(machine, source)),
      "toInputStream(CharSequence, Object)": (_, text: string, charset: Value) =>
        charsetOf(charset) === "UTF-8"
          ? sourceOfText(text)
          : giveUp("this charset is not modelled here"),
    },
  }),
  ...["org.springframework.util.StringUtils", "org.apache.logging.log4j.util.Strings"].map((name) =>
    nativeClass(name, { statics: EMPTINESS }),
  ),
  ...["org.springframework.util", "org.apache.commons.collections4"].map((home) =>
    nativeClass(`${home}.CollectionUtils`, { statics: EMPTY_OR_NOT }),
  ),
];
