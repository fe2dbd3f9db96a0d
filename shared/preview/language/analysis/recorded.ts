import { remembered } from "../../../collections/remembered";
import type { LoadedClass } from "../classes/loaded-class";
import RECORDING from "./recorded.json";

/**
 * What the real classes behind the tables declare, in any of the releases that judge them. Each
 * word is `^supertype`, `#NestedClass`, `field`, `method(Parameter,Types)Result`, or `?` if the rest
 * could not be read. `new` is a constructor, and a result that is no plain class is left out.
 */
const WORDS: Readonly<Record<string, string>> = RECORDING;
/** The newest release of Vaadin in the recording. */
const [MAJOR, MINOR] = [25, 3];

export interface Overload {
  name: string;
  /** Simple names. The last may end in `...`. */
  parameters: string[];
  result: string;
}

/** A class's real members, with those that it inherits. */
export interface RealMembers {
  /** The full names of the class and its supertypes. */
  types: string[];
  methods: Overload[];
  /** Also the names of nested classes. */
  fields: string[];
}

/** An older release has members that have gone since, and a newer one has more. */
export function isRecordedVaadin([major = 0, minor = 0]: readonly number[]): boolean {
  return major === MAJOR - 1 || (major === MAJOR && minor <= MINOR);
}

function wordsOf(className: string): string[] {
  return Object.hasOwn(WORDS, className) ? (WORDS[className]?.split(" ") ?? []) : ["?"];
}

function overloadsIn(words: readonly string[]): Overload[] {
  return words.flatMap((word) => {
    const [, name, list, result = ""] = /^(.+)\((.*)\)(.*)$/.exec(word) ?? [];
    return name ? { name, parameters: list ? list.split(",") : [], result } : [];
  });
}

const known = new Map<string, RealMembers | undefined>();

function membersOf(classNames: readonly string[]): RealMembers | undefined {
  return remembered(known, classNames.join(), () => {
    const types = new Set([...classNames, "java.lang.Object"]);
    const words: string[] = [];
    for (const type of types)
      for (const word of wordsOf(type)) {
        if (word.startsWith("^")) types.add(word.slice(1));
        else words.push(word);
      }
    if (words.includes("?")) return undefined;
    return {
      types: [...types],
      methods: overloadsIn(words).filter(({ name }) => name !== "new"),
      fields: words.filter((word) => !word.includes("(")).map((word) => word.replace("#", "")),
    };
  });
}

/** What a class has from Vaadin and the JDK. Undefined if it has a supertype from elsewhere. */
export function realMembers(type: LoadedClass, withVaadin: boolean): RealMembers | undefined {
  const tabled =
    type.origin === "source"
      ? type.ancestry
          .filter(({ origin }) => origin === "source")
          .flatMap(({ superclass, interfaces }) => [superclass ?? [], interfaces].flat())
          .filter(({ origin }) => origin !== "source")
      : [type];
  const names = tabled.map(({ name }) => name);
  return withVaadin || names.every((name) => name.startsWith("java."))
    ? membersOf(names)
    : undefined;
}

export function realConstructors({ name }: LoadedClass): Overload[] {
  // An inner class takes its outer object first.
  const isNested = /\.[A-Z].*\./.test(name);
  return isNested ? [] : overloadsIn(wordsOf(name)).filter((each) => each.name === "new");
}

/** A table may name a wider type than the real one, so the member of a subtype is no mistake. */
export function isOfSubtype(type: LoadedClass, name: string): boolean {
  return Object.entries(WORDS).some(
    ([other, words]) =>
      other !== type.name &&
      ` ${words}`.includes(` ${name}(`) &&
      membersOf([other])?.types.includes(type.name),
  );
}
