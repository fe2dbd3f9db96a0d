import { type Methods, nativeClass } from "../../language/library/native-class";
import { char, Scalar, type Value } from "../../language/values/value";
import { giveUp, required } from "../basics/failures";
import { forEachOf } from "../basics/objects";
import { isWhitespace, oneOf } from "../regex/characters";
import { inCase, textOfPoint, unitsIn } from "./texts";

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
  isSurrogate: oneOf(/\p{Cs}/u),
  isHighSurrogate: (unit: number) => unit >> 10 === 0x36,
  isLowSurrogate: (unit: number) => unit >> 10 === 0x37,
  isWhitespace,
};

function digitOf(point: number, radix: number): number {
  if (point >= 0x80) giveUp("the values of digits outside ASCII are not modelled");
  const digit = parseInt(textOfPoint(point), 36);
  return radix >= 2 && radix <= 36 && digit < radix ? digit : -1;
}

export const CHARACTER = nativeClass<Scalar>("java.lang.Character", {
  implements: ["java.lang.Comparable", "java.io.Serializable"],
  changes: "never",
  constants: {
    MIN_VALUE: char(0),
    MAX_VALUE: char(0xffff),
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
    })),
    "Character valueOf(char)": (_, unit: number) => unit,
    "toString(int)": (_, point: number) => textOfPoint(point),
    "char[] toChars(int)": (_, point: number) => unitsIn(textOfPoint(point)),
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
