import type { Location } from "../errors/problem";
import { simpleName } from "../java/syntax";
import { classNamesIn, type ClassNames } from "./class-names";
import type { Library } from "./library";

/** What the preview has without any library. */
export interface AtHand {
  /** Whether the repository declares a class. */
  declares(className: string): boolean;
  hasTable: (className: string) => boolean;
  /** Whether a table has no method of this name, whether static or not. */
  tableLacks(className: string, method: string): boolean;
}

/** A class that some code names, and that only a library can have. */
export interface Need {
  className: string;
  /** An import with `*` may bring it, or the name may mean something else. */
  isGuess: boolean;
  /** The line of the repository that leads to it. */
  at: Location;
  /** The library whose code names it. */
  from?: Library | undefined;
}

const OF_THE_JDK =
  /^(java|jdk|sun|com\.sun|org\.w3c\.dom|org\.xml\.sax|lombok)\.|^javax\.(?!servlet|validation|inject|persistence)/;

/** What one file needs. For a library's file, `at` is the place that led to it. */
export function needsOf(
  text: string,
  atHand: AtHand,
  place: { path: string } | { from: Library; at: Location },
  names: ClassNames = classNamesIn(text),
): Need[] {
  const from = "from" in place ? place.from : undefined;
  const { packageName, wildcards } = names;
  const isAtHand = (name: string): boolean => atHand.hasTable(name) || atHand.declares(name);
  const candidates = (name: string): string[] =>
    [packageName, ...wildcards, "java.lang"].map((it) => (it ? `${it}.${name}` : name));
  const sure = names.qualified.filter((name) => !isAtHand(name));
  const guessed: string[] = [];
  for (const name of names.simple) {
    const [own = "", ...others] = candidates(name);
    if (isAtHand(own)) continue;
    if (from?.java(own) !== undefined) sure.push(own);
    else if (/[a-z]/.test(name) && !others.some(isAtHand)) guessed.push(...others);
  }
  // A static method that a table lacks runs from the class's real source.
  for (const [written, method] of names.staticCalls) {
    const owner = [written, ...candidates(written)].find((name) => atHand.hasTable(name));
    if (owner && atHand.tableLacks(owner, method)) sure.push(owner);
  }
  const placeOf = (className: string): Location => {
    if ("at" in place) return place.at;
    const index = text.search(
      new RegExp(String.raw`\b${simpleName(className).replaceAll("$", ".")}\b`),
    );
    return { path: place.path, line: text.slice(0, Math.max(0, index)).split("\n").length };
  };
  return [...new Set([...sure, ...guessed])]
    .filter((className) => !OF_THE_JDK.test(className))
    .map((className) => ({
      className,
      isGuess: !sure.includes(className),
      at: placeOf(className),
      from,
    }));
}
