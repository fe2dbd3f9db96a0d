import type { Location } from "../errors/problem";
import { simpleName } from "../java/syntax";
import { classNamesIn, topLevel } from "./class-names";
import type { Library } from "./library";

/** What the preview has without any library. */
export interface AtHand {
  /** Whether the repository declares a class. */
  declares(className: string): boolean;
  hasTable: (className: string) => boolean;
  /** Whether a table has no method, constant or nested class of this name. */
  tableLacks(className: string, member: string): boolean;
  someTableHas(method: string): boolean;
}

/** A class that some code names, and that only a library can have. */
export interface Need {
  className: string;
  /** An import with `*` may bring it, or the name may mean something else. */
  isGuess: boolean;
  /** What else the name may mean, such as by another import with `*`. */
  otherwise?: readonly string[];
  /** The line of the repository that leads to it. */
  at: Location;
  /** The library whose code names it. */
  from?: Library | undefined;
}

const OF_THE_JDK = String.raw`(java|jdk|sun|com\.sun|org\.w3c\.dom|org\.xml\.sax|lombok)\.|javax\.(?!servlet|validation|inject|persistence)`;
/** The tables stand for the whole of these. Their real classes would need the tables' insides. */
const TABLED_WHOLE = String.raw`((com\.fasterxml|tools)\.jackson\.(core|databind|datatype)|com\.google\.gson|elemental|org\.slf4j|org\.apache\.(logging\.log4j|commons\.logging)|com\.github\.javafaker|net\.datafaker)\.`;
const NOT_FETCHED = new RegExp(`^(${OF_THE_JDK}|${TABLED_WHOLE})`);

/** What one file needs. For a library's file, `at` is the place that led to it. */
export function needsOf(
  text: string,
  atHand: AtHand,
  place: { path: string } | { from: Library; at: Location },
): Need[] {
  const names = classNamesIn(text);
  const from = "from" in place ? place.from : undefined;
  const { packageName, wildcards } = names;
  const isAtHand = (name: string): boolean => atHand.hasTable(name) || atHand.declares(name);
  const candidates = (name: string): string[] =>
    [packageName, ...wildcards, "java.lang"].map((it) => (it ? `${it}.${name}` : name));
  const sure = names.qualified.filter((name) => !isAtHand(name) && !isAtHand(topLevel(name)));
  const guessed: string[][] = [];
  // An add-on puts a class in one of Flow's packages to reach what is not public there.
  const isInFlow = !from && packageName.startsWith("com.vaadin.flow.");
  for (const name of names.simple) {
    const [own = "", ...others] = candidates(name);
    if (isAtHand(own)) continue;
    if (from?.java(own) !== undefined) sure.push(own);
    else if (/[a-z]/.test(name) && !others.some(isAtHand))
      guessed.push(isInFlow ? [own, ...others] : others);
  }
  // A static member that a table lacks comes from the class's real source.
  for (const [written, member] of names.staticMembers) {
    const owner = [written, ...candidates(written)].find((name) => atHand.hasTable(name));
    if (owner && atHand.tableLacks(owner, member)) sure.push(owner);
  }
  // So does an interface's default method.
  const tabled = names.interfaces.flatMap(
    (written) => [written, ...candidates(written)].find((name) => atHand.hasTable(name)) ?? [],
  );
  if (names.inheritedCalls.some((method) => !atHand.someTableHas(method)))
    guessed.push(...tabled.map((name) => [topLevel(name)]));
  const placeOf = (className: string): Location => {
    if ("at" in place) return place.at;
    const index = text.search(
      new RegExp(String.raw`\b${simpleName(className).replaceAll("$", ".")}\b`),
    );
    return { path: place.path, line: text.slice(0, Math.max(0, index)).split("\n").length };
  };
  const inLibraries = (all: string[]): string[] => all.filter((name) => !NOT_FETCHED.test(name));
  return [
    ...inLibraries([...new Set(sure)]).map((name) => ({
      className: topLevel(name),
      isGuess: false,
      // What looks like an outer class may be a package with a capital.
      otherwise: topLevel(name) === name ? [] : [name],
    })),
    ...guessed.map(inLibraries).flatMap((all) => {
      // Looking among Vaadin's own costs the most.
      const [className, ...otherwise] = all.toSorted(
        (a, b) => Number(a.startsWith("com.vaadin.")) - Number(b.startsWith("com.vaadin.")),
      );
      return className === undefined ? [] : { className, isGuess: true, otherwise };
    }),
  ].map((need) => ({ ...need, at: placeOf(need.className), from }));
}
