import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { chance } from "../basics/chance";
import { illegalArgument } from "../basics/failures";
import { forEachOf } from "../basics/objects";

const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const ALPHABETS = { Ascii: /./, Alphabetic: /[a-z]/i, Alphanumeric: /[a-z\d]/i, Numeric: /\d/ };

function randomText(machine: Machine, alphabet: RegExp, length: number): string {
  if (length < 0) illegalArgument();
  machine.step(length);
  const letters = ASCII.filter((each) => alphabet.test(each));
  return Array.from({ length }, () => letters[chance(machine).below(letters.length)]).join("");
}

/** Stands for RandomStringUtils of Commons Lang 3.18, with sample data. */
export const RANDOM_TEXTS = nativeClass("org.apache.commons.lang3.RandomStringUtils", {
  statics: forEachOf(Object.entries(ALPHABETS), ([name, alphabet]): Methods<null> => ({
    [`random${name}(int)`]: ({ machine }, length: number) => randomText(machine, alphabet, length),
    [`random${name}(int, int)`]: ({ machine }, min: number, max: number) =>
      randomText(machine, alphabet, min + (max > min ? chance(machine).below(max - min) : 0)),
  })),
});
