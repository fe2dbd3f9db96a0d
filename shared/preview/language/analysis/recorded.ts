import { remembered } from "../../../collections/remembered";
import { simpleName } from "../../../java/syntax";
import type { LoadedClass } from "../classes/loaded-class";
import RECORDING from "./recorded.json";

/**
 * What the real classes behind the tables declare, in any of the releases that judge them. Each
 * word is `^supertype`, `#NestedClass`, `field`, `method(Parameter,Types)Result`, or `?` if the rest
 * could not be read. `new` is a constructor, and a result that is no plain class is left out. A result
 * has its full name only where it has a namesake. A word after `~` is of the old releases alone.
 */
const WORDS: Readonly<Record<string, string>> = RECORDING;
/** The newest release of Vaadin in the recording. */
const [MAJOR, MINOR] = [25, 3];
/** Those between them had no long life, and may have members that neither has. */
const OLD_MAJORS = [14, 23];

/** The releases whose members a build has: 14 and 23, or 24 and later, or none that is recorded. */
export type Vaadin = "old" | "recent" | false;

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
export function recordedVaadin([major = 0, minor = 0]: readonly number[]): Vaadin {
  if (OLD_MAJORS.includes(major)) return "old";
  return (major === MAJOR - 1 || (major === MAJOR && minor <= MINOR)) && "recent";
}

function wordsOf(className: string, vaadin: Vaadin): string[] {
  const words = Object.hasOwn(WORDS, className) ? (WORDS[className]?.split(" ") ?? []) : [];
  const own =
    vaadin === "recent"
      ? words.filter((word) => !word.startsWith("~"))
      : words.map((word) => word.replace("~", ""));
  return own.length > 0 ? own : ["?"];
}

let bySimpleName: Map<string, string> | undefined;

/** The full name of a method's result, if that class is recorded. */
export function recordedName(result: string): string | undefined {
  bySimpleName ??= new Map(Object.keys(WORDS).map((name) => [simpleName(name), name]));
  return Object.hasOwn(WORDS, result) ? result : bySimpleName.get(result);
}

function overloadsIn(words: readonly string[]): Overload[] {
  return words.flatMap((word) => {
    const [, name, list, result = ""] = /^(.+)\((.*)\)(.*)$/.exec(word) ?? [];
    return name ? { name, parameters: list ? list.split(",") : [], result } : [];
  });
}

const known = new Map<string, RealMembers | undefined>();

function membersOf(classNames: readonly string[], vaadin: Vaadin): RealMembers | undefined {
  return remembered(known, `${vaadin} ${classNames.join()}`, () => {
    const types = new Set([...classNames, "java.lang.Object"]);
    const words: string[] = [];
    for (const type of types)
      for (const word of wordsOf(type, vaadin)) {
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

/**
 * What a class has from Vaadin and the JDK. Undefined if it has a supertype from elsewhere. With a
 * Vaadin that is not recorded, it is what the class has in any release that is.
 */
export function realMembers(type: LoadedClass, vaadin: Vaadin): RealMembers | undefined {
  const tabled =
    type.origin === "source"
      ? type.ancestry
          .filter(({ origin }) => origin === "source")
          .flatMap(({ superclass, interfaces }) => [superclass ?? [], interfaces].flat())
          .filter(({ origin }) => origin !== "source")
      : [type];
  return membersOf(
    tabled.map(({ name }) => name),
    vaadin,
  );
}

/** Whether `realMembers` has all that this build's class has. */
export function isRecorded(type: LoadedClass, vaadin: Vaadin): boolean {
  const types = realMembers(type, vaadin)?.types;
  return !!types && (!!vaadin || !types.some((name) => name.startsWith("com.vaadin.")));
}

export function realConstructors({ name }: LoadedClass, vaadin: Vaadin): Overload[] {
  // An inner class takes its outer object first.
  const isNested = /\.[A-Z].*\./.test(name);
  return isNested ? [] : overloadsIn(wordsOf(name, vaadin)).filter((each) => each.name === "new");
}

/** A table may name a wider type than the real one, so the member of a subtype is no mistake. */
export function isOfSubtype(type: LoadedClass, name: string, vaadin: Vaadin): boolean {
  return Object.entries(WORDS).some(
    ([other, words]) =>
      other !== type.name &&
      words.includes(`${name}(`) &&
      wordsOf(other, vaadin).some((word) => word.startsWith(`${name}(`)) &&
      membersOf([other], vaadin)?.types.includes(type.name),
  );
}
