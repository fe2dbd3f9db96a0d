import type { JavaIndex } from "../../java/java-index";
import { simpleName } from "../../java/syntax";

/** What a file's text says without being parsed. It may name too much, never too little. */
export interface Mentions {
  /** The files whose classes it names. True where it names one only as `X.class`. */
  files: ReadonlyMap<string, boolean>;
  strings: readonly string[];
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
  const byPath = known.get(java) ?? new Map<string, Mentions>();
  const mentions = byPath.get(path) ?? scan(java, path);
  known.set(java, byPath.set(path, mentions));
  return mentions;
}

function scan(java: JavaIndex, path: string): Mentions {
  const strings = new Set<string>();
  const imported = new Map<string, string>();
  const prefixes = [""];
  const take = (
    _: string,
    block?: string,
    text?: string,
    keyword?: string,
    target?: string,
  ): string => {
    const dotted = target?.replace(/\s/g, "") ?? "";
    if (keyword === "package") prefixes.push(`${dotted}.`);
    else if (dotted.endsWith(".*")) prefixes.push(dotted.slice(0, -1));
    else if (keyword) imported.set(simpleName(dotted), dotted);
    else if (block ?? text) strings.add(block ?? text ?? "");
    return " ";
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
  return { files, strings: [...strings] };
}
