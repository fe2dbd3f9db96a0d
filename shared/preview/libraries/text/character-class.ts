import { type Methods, nativeClass } from "../../language/library/native-class";
import { char, JavaArray, Scalar, type Value } from "../../language/values/value";
import { textOfChars } from "../basics/bytes";
import { fail, giveUp, required } from "../basics/failures";
import { forEachOf, stateOf } from "../basics/objects";
import { isWhitespace, oneOf } from "../regex/characters";
import { inCase, textOfPoint, unitsIn } from "./texts";

const isInName = oneOf(/[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}\p{Cf}\p{Cc}]/u);

const TESTS = {
  isDigit: oneOf(/\p{Nd}/u),
  isLetter: oneOf(/\p{L}/u),
  isLetterOrDigit: oneOf(/[\p{L}\p{Nd}]/u),
  isAlphabetic: oneOf(/\p{Alphabetic}/u),
  isUpperCase: oneOf(/\p{Uppercase}/u),
  isLowerCase: oneOf(/\p{Lowercase}/u),
  isSpaceChar: oneOf(/\p{Z}/u),
  isISOControl: oneOf(/\p{Cc}/u),
  isJavaIdentifierStart: oneOf(/[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u),
  isJavaIdentifierPart: (point: number) => isInName(point) && !isWhitespace(point),
  isIdeographic: oneOf(/\p{Ideographic}/u),
  isTitleCase: oneOf(/\p{Lt}/u),
  isDefined: oneOf(/\P{Cn}/u),
  isValidCodePoint: () => true,
  isBmpCodePoint: (point: number) => point <= 0xffff,
  isSupplementaryCodePoint: (point: number) => point > 0xffff,
  isSurrogate: oneOf(/\p{Cs}/u),
  isHighSurrogate: (unit: number) => unit >> 10 === 0x36,
  isLowSurrogate: (unit: number) => unit >> 10 === 0x37,
  isWhitespace,
};

/** The general categories, in the order of the numbers that `getType` gives. 17 is not used. */
const CATEGORIES = `Cn:UNASSIGNED Lu:UPPERCASE_LETTER Ll:LOWERCASE_LETTER Lt:TITLECASE_LETTER
  Lm:MODIFIER_LETTER Lo:OTHER_LETTER Mn:NON_SPACING_MARK Me:ENCLOSING_MARK Mc:COMBINING_SPACING_MARK
  Nd:DECIMAL_DIGIT_NUMBER Nl:LETTER_NUMBER No:OTHER_NUMBER Zs:SPACE_SEPARATOR Zl:LINE_SEPARATOR
  Zp:PARAGRAPH_SEPARATOR Cc:CONTROL Cf:FORMAT Co:PRIVATE_USE Cs:SURROGATE Pd:DASH_PUNCTUATION
  Ps:START_PUNCTUATION Pe:END_PUNCTUATION Pc:CONNECTOR_PUNCTUATION Po:OTHER_PUNCTUATION Sm:MATH_SYMBOL
  Sc:CURRENCY_SYMBOL Sk:MODIFIER_SYMBOL So:OTHER_SYMBOL Pi:INITIAL_QUOTE_PUNCTUATION
  Pf:FINAL_QUOTE_PUNCTUATION`
  .split(/\s+/)
  .map((each, at) => ({
    short: each.slice(0, 2),
    name: each.slice(3),
    type: at < 17 ? at : at + 1,
  }));

function typeOf(point: number): number {
  const text = textOfPoint(point);
  return CATEGORIES.find(({ short }) => new RegExp(`\\p{${short}}`, "u").test(text))?.type ?? 0;
}

/** The capitals of these few differ from their title case. */
const OWN_TITLE_CASE = /[\u01c4-\u01cc\u01f1-\u01f3\u10d0-\u10ff]/;

function digitOf(point: number, radix: number): number {
  if (point >= 0x80) giveUp("the values of digits outside ASCII are not modelled");
  const digit = parseInt(textOfPoint(point), 36);
  return radix >= 2 && radix <= 36 && digit < radix ? digit : -1;
}

/** Follows java.lang.Character, of JDK 17. */
export const CHARACTER = nativeClass<Scalar>("java.lang.Character", {
  implements: ["java.lang.Comparable", "java.io.Serializable"],
  changes: "never",
  constants: {
    MIN_VALUE: char(0),
    MAX_VALUE: char(0xffff),
    ...Object.fromEntries(CATEGORIES.map(({ name, type }) => [name, new Scalar("byte", type)])),
    MIN_SURROGATE: char(0xd800),
    MIN_HIGH_SURROGATE: char(0xd800),
    MAX_HIGH_SURROGATE: char(0xdbff),
    MIN_LOW_SURROGATE: char(0xdc00),
    MAX_LOW_SURROGATE: char(0xdfff),
    MAX_SURROGATE: char(0xdfff),
    MIN_CODE_POINT: 0,
    MIN_SUPPLEMENTARY_CODE_POINT: 0x10000,
    MAX_CODE_POINT: 0x10ffff,
    SIZE: 16,
    BYTES: 2,
    MIN_RADIX: 2,
    MAX_RADIX: 36,
    TYPE: (machine) => machine.classNamed("char"),
  },
  constructors: { "(char)": (_, unit: number) => char(unit) },
  statics: {
    ...forEachOf(Object.entries(TESTS), ([name, test]): Methods<null> => ({
      [`${name}(int)`]: (_, point: number) => point >= 0 && point <= 0x10ffff && test(point),
    })),
    ...forEachOf(["char", "int"], (type): Methods<null> => ({
      [`${type} toUpperCase|toLowerCase(${type})`]: ({ name }, point: number) =>
        inCase(point, name === "toUpperCase"),
      [`${type} toTitleCase(${type})`]: (_, point: number) =>
        OWN_TITLE_CASE.test(textOfPoint(point))
          ? giveUp("this letter's title case is not modelled")
          : inCase(point, true),
    })),
    "Character valueOf(char)": (_, unit: number) => unit,
    "toString(int)": (_, point: number) => textOfPoint(point),
    "char[] toChars(int)": (_, point: number) => unitsIn(textOfPoint(point)),
    "toChars(int, char[], int)": ({ machine }, point: number, target: Value, at: number) => {
      const text = textOfPoint(point);
      machine.invoke(text, "getChars", 0, text.length, target, at);
      return text.length;
    },
    "getType(int)": (_, point: number) => typeOf(point),
    "codePointAt|codePointBefore(CharSequence, int)": (
      { machine, name },
      text: string | null,
      at: number,
    ) => machine.invoke(required(text), name, at),
    "codePointAt|codePointBefore(char[], int)": ({ machine, name }, chars: Value, at: number) => {
      // Only the units beside the place count, and the array may be a whole document.
      const { length } = stateOf(chars, JavaArray).items;
      const index = name === "codePointAt" ? at : at - 1;
      if (index < 0 || index >= length) fail("IndexOutOfBoundsException");
      const from = Math.max(0, at - 2);
      const text = textOfChars(machine, chars, from, Math.min(length, at + 2) - from);
      return machine.invoke(text, name, at - from);
    },
    "codePointCount(CharSequence, int, int)": (
      { machine },
      text: string | null,
      from: number,
      to: number,
    ) => machine.invoke(required(text), "codePointCount", from, to),
    "toCodePoint(char, char)": (_, high: number, low: number) => (high << 10) + low - 0x35fdc00,
    "isSurrogatePair(char, char)": (_, high: number, low: number) =>
      TESTS.isHighSurrogate(high) && TESTS.isLowSurrogate(low),
    "char highSurrogate(int)": (_, point: number) => ((point >>> 10) + 0xd7c0) & 0xffff,
    "char lowSurrogate(int)": (_, point: number) => (point & 0x3ff) + 0xdc00,
    "charCount(int)": (_, point: number) => (point > 0xffff ? 2 : 1),
    "compare(char, char)": (_, left: number, right: number) => left - right,
    "hashCode(char)": (_, unit: number) => unit,
    "digit(int, int)": (_, point: number, radix: number) => digitOf(point, radix),
    "getNumericValue(int)": (_, point: number) => digitOf(point, 36),
    "char forDigit(int, int)": (_, digit: number, radix: number) =>
      digit >= 0 && digit < radix && radix >= 2 && radix <= 36
        ? digit.toString(36).charCodeAt(0)
        : 0,
  },
  methods: {
    "char charValue()": ({ self }) => self,
    "toString()": ({ self }) => String.fromCharCode(self.value),
    "hashCode()": ({ self }) => self.value,
    "equals(Object)": ({ self }, other: Value) =>
      other instanceof Scalar && other.kind === "char" && other.value === self.value,
    "compareTo(Character)": ({ self }, other: number | null) => self.value - required(other),
  },
});
