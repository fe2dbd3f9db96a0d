import { remembered } from "../collections/remembered";
import type { JavaIndex } from "../java/java-index";
import { stringLiteralValue } from "../java/literals";
import { simpleName } from "../java/syntax";
import { joinedStrings, LITERAL } from "./strings";

/** What a file's text says without being parsed. It may name too much, never too little. */
export interface Mentions {
  /** The files whose classes it names. True where it names one only as `X.class`. */
  files: ReadonlyMap<string, boolean>;
  /** Its literals, and the patterns of the texts that it joins from them. */
  strings: readonly string[];
  /** Its names, split at their dots. */
  words: ReadonlySet<string>;
  /** Without its comments, literals, package and imports. */
  code: string;
  /** By simple name. */
  imported: ReadonlyMap<string, string>;
  /** What a simple name may stand behind: nothing, its package, and each import with `*`. */
  prefixes: readonly string[];
}

const NOT_CODE =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""([^]*?)(?:"""|$)|"((?:[^"\\\n]|\\.){0,2000})"?|'(?:[^'\\\n]|\\.){0,6}'|\b(import|package)\s+(?:static\s+)?([^;"]{1,500});/g;
const NAME = /[\p{L}_$][\p{L}\d_$.]*/gu;
/** Several times faster. */
const ASCII_NAME = /[A-Za-z_$][\w$.]*/g;
/** A variable, a keyword or a call on one: no part of it starts as a class's name does. */
const PLAIN_LOWER_CASE = /^[a-z]\w*(?:\.[a-z]\w*)*$/;

const known = new WeakMap<JavaIndex, Map<string, Mentions>>();

export function mentionsOf(java: JavaIndex, path: string): Mentions {
  const byPath = remembered(known, java, () => new Map());
  return remembered(byPath, path, () => scan(java, path));
}

function scan(java: JavaIndex, path: string): Mentions {
  const literals: string[] = [];
  const imported = new Map<string, string>();
  const prefixes = [""];
  const take = (
    whole: string,
    block?: string,
    text?: string,
    keyword?: string,
    target?: string,
  ): string => {
    const dotted = target?.replace(/\s/g, "") ?? "";
    if (keyword === "package") prefixes.push(`${dotted}.`);
    else if (dotted.endsWith(".*")) prefixes.push(dotted.slice(0, -1));
    else if (keyword) imported.set(simpleName(dotted), dotted);
    if ((block ?? text) === undefined) return " ";
    literals.push(
      block !== undefined || whole.includes("\\") ? stringLiteralValue(whole) : (text ?? ""),
    );
    return LITERAL;
  };
  const code = (java.text(path) ?? "").replace(NOT_CODE, take);
  const names = new Set(code.match(/[\u0080-\uffff]/.test(code) ? NAME : ASCII_NAME));

  const fileOf = (qualified: string): string | undefined => {
    const segments = qualified.split(".", 32);
    for (const [index, segment] of segments.entries()) {
      const found =
        java.hasFileNamed(segment) && java.pathOf(segments.slice(0, index + 1).join("."), path);
      if (found) return found;
    }
    return undefined;
  };
  const resolve = (name: string): string | undefined => {
    const dot = name.indexOf(".");
    const first = dot < 0 ? name : name.slice(0, dot);
    const qualified = imported.get(first);
    if (qualified) return fileOf(qualified);
    if (!java.hasLowerCaseFiles && PLAIN_LOWER_CASE.test(name)) return undefined;
    if (java.hasFileNamed(first))
      return prefixes.map((prefix) => java.pathOf(prefix + first, path)).find(Boolean);
    return /^\p{Lu}/u.test(first) ? java.findSecondary(first, { path })?.file.path : fileOf(name);
  };

  const files = new Map<string, boolean>();
  const add = (file: string | undefined, asLiteral: boolean): void => {
    if (file && file !== path) files.set(file, asLiteral && files.get(file) !== false);
  };
  for (const name of names) add(resolve(name), name.endsWith(".class"));
  // A class whose members are imported with `*` need not be named again.
  for (const prefix of prefixes) add(fileOf(prefix), false);
  const strings = [...new Set([...literals, ...joinedStrings(code, literals)])];
  const words = new Set(
    [...names].flatMap((name) => (name.includes(".") ? name.split(".") : name)),
  );
  return { files, strings, words, code, imported, prefixes };
}
