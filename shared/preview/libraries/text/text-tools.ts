import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { char, JavaObject, type Value } from "../../language/values/value";
import { giveUp, illegalArgument, required } from "../basics/failures";
import { forEachOf, Holder, sign } from "../basics/objects";
import { type JavaLocale, localeOf } from "../locales/locale";
import { formatText } from "./formatter";

const DONE = 0xffff;
const SENSITIVITIES = ["base", "accent", "variant"] as const;

class Formatter extends JavaObject {
  target: Value = null;
  locale: JavaLocale = localeOf(undefined);

  override alsoChangedBy(): JavaObject | undefined {
    return this.target instanceof JavaObject ? this.target : undefined;
  }
}

function setUp({ machine, self }: Call<Formatter>, ...given: Value[]): void {
  const isLocale = (each: Value): boolean => machine.isInstance(each, "java.util.Locale");
  self.target = given.find((each) => !isLocale(each)) ?? machine.create("java.lang.StringBuilder");
  self.locale = localeOf(given.find(isLocale));
}

type Collator = Holder<{ language: string; strength: number }>;

const collators = new Map<string, Intl.Collator>();

/** The JDK and the browser agree on Latin letters and digits. The JDK passes over spaces and hyphens at first. */
function collate(
  machine: Machine,
  { value: { language, strength } }: Collator,
  texts: Value[],
): number {
  const [left = "", right = ""] = texts.map((each) => machine.text(required(each)));
  const [first = "", second = ""] = [left, right].map((each) => each.replace(/[ -]/g, ""));
  const isPlain = /^[a-z\d\u0300-\u0308\u0327]*$/i.test((first + second).normalize("NFD"));
  if (!isPlain || !/^(en|de|it|nl|pt)$/.test(language))
    giveUp("collating these texts is not modelled");
  const compare = (level: number): number => {
    const sensitivity = SENSITIVITIES[Math.min(level, 2)] ?? "variant";
    const collator = collators.get(sensitivity) ?? new Intl.Collator("en", { sensitivity });
    collators.set(sensitivity, collator);
    return sign(collator.compare(first, second), 0);
  };
  if (compare(0) !== 0 || left === right || strength === 0) return compare(0);
  return /^[a-z\d]*$/i.test(left + right)
    ? compare(strength)
    : giveUp("collating these texts is not modelled");
}

type Characters = Holder<{ text: string; index: number }>;

function moved({ value }: Characters, index: number): number {
  value.index = Math.max(0, Math.min(index, value.text.length));
  return index < 0 || index >= value.text.length ? DONE : value.text.charCodeAt(index);
}

/** Follows Formatter, Collator and StringCharacterIterator, of JDK 17. */
export const TEXT_TOOLS = [
  nativeClass<Formatter>("java.util.Formatter", {
    implements: ["java.io.Closeable", "java.io.Flushable"],
    allocate: (_, type) => new Formatter(type.name),
    constructors: forEachOf(
      ["", "Locale", "Appendable", "Appendable, Locale"],
      (parameters): Methods<Formatter> => ({
        [`(${parameters})`]: setUp,
      }),
    ),
    methods: {
      "this format(String, Object...)": ({ machine, self }, template: string, args: Value[]) =>
        void machine.invoke(
          self.target,
          "append",
          formatText(machine, self.locale, template, args),
        ),
      "toString()": ({ machine, self }) => machine.text(self.target),
      "out()": ({ self }) => self.target,
      "close|flush()": ({ machine, self, name }) => {
        if (machine.hasMethod(self.target, name, 0)) machine.invoke(self.target, name);
      },
    },
  }),
  nativeClass<Collator>("java.text.Collator", {
    implements: ["java.util.Comparator"],
    constants: { PRIMARY: 0, SECONDARY: 1, TERTIARY: 2 },
    statics: {
      "getInstance(Locale...)": ({ type }, [locale]: Value[]) =>
        new Holder(type.name, { language: localeOf(locale).language, strength: 2 }),
    },
    methods: {
      "setStrength(int)": ({ self }, strength: number) =>
        void (self.value.strength = strength >= 0 && strength <= 3 ? strength : illegalArgument()),
      "int compare(T, T)": ({ machine, self }, ...texts: Value[]) => collate(machine, self, texts),
      "equals(String, String)": ({ machine, self }, ...texts: Value[]) =>
        collate(machine, self, texts) === 0,
    },
  }),
  nativeClass("java.text.CharacterIterator", {
    kind: "interface",
    constants: { DONE: char(DONE) },
  }),
  nativeClass<Characters>("java.text.StringCharacterIterator", {
    implements: ["java.text.CharacterIterator"],
    constructors: {
      "(String)": ({ type }, text: string) =>
        new Holder(type.name, { text: required(text), index: 0 }),
    },
    methods: {
      "char first()": ({ self }) => moved(self, 0),
      "char current()": ({ self }) => moved(self, self.value.index),
      "char next()": ({ self }) => moved(self, self.value.index + 1),
      "char previous()": ({ self }) => moved(self, self.value.index - 1),
      "getIndex()": ({ self }) => self.value.index,
    },
  }),
];
