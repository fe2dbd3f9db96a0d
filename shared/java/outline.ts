import { LIMITS } from "../files/limits";
import { JAVA_NON_CODE } from "./non-code";
import { simpleName } from "./syntax";

/** What a file's brackets tell before it is parsed. */
export interface Outline {
  /** The text up to the first type's opening brace, closed again; null if there is no brace. */
  head: string | null;
  /** The brackets balance and the first type ends the file, so the head names all its types. */
  sole: boolean;
  unclosedBraces: number;
  /** Where the brackets pass the nesting limit. */
  tooDeepAt: number | null;
}

const TOKEN = /[(){};<>"'/]/g;
const NON_CODE = new RegExp(JAVA_NON_CODE.source, "y");

export function outlineOf(text: string): Outline {
  let head: string | null = null;
  let closings = 0;
  let depth = 0;
  let unclosedBraces = 0;
  // Each `<` may open type arguments, and the parser keeps both readings of every one.
  let angles = 0;
  TOKEN.lastIndex = 0;
  // `test` makes no match object, and there would be one for every bracket of a repository.
  while (TOKEN.test(text)) {
    const at = TOKEN.lastIndex - 1;
    const found = text[at];
    if (found === '"' || found === "'" || found === "/") {
      NON_CODE.lastIndex = at;
      if (NON_CODE.test(text)) TOKEN.lastIndex = NON_CODE.lastIndex;
      continue;
    }
    if (found === "<" && text[at + 1] === "<") {
      TOKEN.lastIndex++;
      continue;
    }
    if (found === "{" || found === "(") {
      if (found === "{" && depth === 0) head ??= `${text.slice(0, at)}{}`;
      depth++;
    } else if (found === "}" || found === ")") {
      depth--;
      if (depth <= 0 && head !== null) closings++;
    }
    if (found === "{") unclosedBraces++;
    else if (found === "}") unclosedBraces--;
    else if (found === "<") angles++;
    else if (found === ">" && angles > 0) angles--;
    else if (found === ";") angles = 0;
    if (depth + angles > LIMITS.nesting) {
      return { head, sole: false, unclosedBraces: 0, tooDeepAt: at };
    }
  }
  return { head, sole: closings === 1 && depth === 0, unclosedBraces, tooDeepAt: null };
}

/** The text without its comments and strings. */
export function codeOf(text: string): string {
  return text.replace(JAVA_NON_CODE, " ");
}

const DECLARATION = /\b(?:class|enum|interface|record)\s+(?=([^\s{(<>,;)/]+))/g;

/** Every type that a text declares, among some words that are none. */
export function mayDeclare(text: string): Set<string> {
  return new Set(Array.from(text.matchAll(DECLARATION), ([, name = ""]) => name));
}

const EXTENDS = /(?<=e)xtends\s+([^\s<>{,/]+)/y;

/** The simple name of every class that a text extends, among some words that are none. */
export function extendedNames(text: string): string[] {
  const names: string[] = [];
  // A search is quickest for a short word that starts with a rare letter.
  for (let at = text.indexOf("xtends"); at >= 0; at = text.indexOf("xtends", at + 1)) {
    EXTENDS.lastIndex = at;
    const name = EXTENDS.exec(text)?.[1];
    if (name) names.push(simpleName(name));
  }
  return names;
}
