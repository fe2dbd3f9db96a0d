/** Whether a code point belongs to a set. */
export type CharacterTest = (point: number) => boolean;

export function oneOf(pattern: RegExp): CharacterTest {
  return (point) => pattern.test(String.fromCodePoint(point));
}

export const isLineEnd = oneOf(/[\n\r\u0085\u2028\u2029]/);
export const isWordCharacter = oneOf(/\w/);

/** `Character.isWhitespace`, which leaves out the spaces that do not break. */
export function isWhitespace(point: number): boolean {
  if (point < 0x80) return (point >= 9 && point <= 13) || (point >= 28 && point <= 32);
  return /[^\P{Z}\u00a0\u2007\u202f]/u.test(String.fromCodePoint(point));
}

/** The sets that a backslash and a lower-case letter name. The capital names the complement. */
export const SHORTHANDS: ReadonlyMap<string, CharacterTest> = new Map([
  ["d", oneOf(/\d/)],
  ["w", isWordCharacter],
  ["s", (point) => point === 32 || (point >= 9 && point <= 13)],
  ["h", oneOf(/[ \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000]/)],
  ["v", (point) => (point >= 10 && point <= 13) || isLineEnd(point)],
]);

const PROPERTIES: ReadonlyMap<string, RegExp> = new Map(
  Object.entries({
    Lower: /[a-z]/,
    Upper: /[A-Z]/,
    ASCII: /\p{ASCII}/u,
    Alpha: /[a-zA-Z]/,
    Digit: /\d/,
    Alnum: /[a-zA-Z\d]/,
    Punct: /[!-/:-@[-`{-~]/,
    Graph: /[!-~]/,
    Print: /[ -~]/,
    Blank: /[ \t]/,
    Cntrl: /[^ -~\P{ASCII}]/u,
    XDigit: /[\da-fA-F]/,
    Space: /[ \t\n\v\f\r]/,
    javaLowerCase: /\p{Lowercase}/u,
    javaUpperCase: /\p{Uppercase}/u,
    IsAlphabetic: /\p{Alphabetic}/u,
    IsLetter: /\p{L}/u,
    IsDigit: /\p{Nd}/u,
    IsLatin: /\p{Script=Latin}/u,
    IsGreek: /\p{Script=Greek}/u,
    IsCyrillic: /\p{Script=Cyrillic}/u,
    InCombiningDiacriticalMarks: /[\u0300-\u036f]/,
  }),
);

const CATEGORY = /^(?:Is)?(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|C[cf]?)$/;

/** The set that `\p{name}` means, if it is one of those that are modelled. */
export function property(name: string): CharacterTest | undefined {
  if (name === "javaWhitespace") return isWhitespace;
  const category = CATEGORY.exec(name)?.[1];
  const pattern = category ? new RegExp(`\\p{${category}}`, "u") : PROPERTIES.get(name);
  return pattern && oneOf(pattern);
}

/** Widens a set to both cases: of ASCII letters, or of all letters. */
export function ignoringCase(test: CharacterTest, unicode: boolean): CharacterTest {
  return (point) => {
    if (test(point)) return true;
    if (point >= 0x80 && !unicode) return false;
    const text = String.fromCodePoint(point);
    return [text.toLowerCase(), text.toUpperCase()].some(
      (other) => other.length === text.length && test(other.codePointAt(0) ?? point),
    );
  };
}
