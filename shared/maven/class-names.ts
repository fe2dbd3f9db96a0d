import { JAVA_NON_CODE } from "../java/non-code";
import { simpleName } from "../java/syntax";

/** The classes that a Java file's code names. This parses nothing, and may name too much. */
export interface ClassNames {
  packageName: string;
  /** The classes that are imported or written in full. */
  qualified: string[];
  /** Those of its own package, of `java.lang`, of an import with `*`, or that it inherits. */
  simple: string[];
  /** The packages that it imports with `*`. */
  wildcards: string[];
  /** The static methods, constants and nested classes behind a class's name, which is qualified if it is imported. */
  staticMembers: [className: string, member: string][];
  /** The interfaces that its classes implement, named likewise. */
  interfaces: string[];
  /** The methods that it calls on itself and does not declare. */
  inheritedCalls: string[];
}

const HEADER = /\b(import|package)\s+(static\s+)?([\w$.\s*]{1,500});/g;
const NAME = /(?<![\w$.])(?:[a-z]\w*\.)*[A-Z][\w$]*/g;
const DECLARED = /\b(?:class|interface|enum|record)\s+([A-Z][\w$]*)/g;
const ANNOTATION = /@(?!interface)[\w.]+(?:\s*\((?:[^()]|\([^()]*\))*\))?/g;
const STATIC_MEMBER =
  /(?<![\w$.])([A-Z][\w$]*)\s*(?:\.\s*(?:([a-z]\w*)\s*\(|([A-Z]\w*))|::\s*(\w+))/g;
const OWN_CALL = /(?<=[^\w$.]|\b(?:this|super)\.)[a-z][\w$]*(?=\s*\()/g;
const METHOD = /(?<=(?:\w|\]|[^-]>)\s)(?<!\b(?:return|else)\s)[a-z][\w$]*(?=\s*\()/g;
const KEYWORDS =
  /^(if|for|while|switch|catch|try|return|throw|synchronized|this|super|assert|case|yield)$/;
const MAIN = /\bstatic\s+void\s+main\s*\([^{]*\{(?:[^{}]|\{[^{}]*\})*\}/;

/** Each line stays in its place, so that a line's number is the published file's. */
export function withoutComments(text: string): string {
  const code = text.replace(JAVA_NON_CODE, (part) =>
    part.startsWith("/") ? part.replace(/.+/g, "") || " " : part,
  );
  // Indents are a quarter of the rest, and mean something only in a text block.
  return (code.includes('"""') ? code : code.replace(/^[ \t]+/gm, "")).trimEnd();
}

/** The simple names of what a file's classes extend and implement. */
export function supertypesIn(text: string): Set<string> {
  const headers = text.match(/\b(?:class|interface|enum|record)\s+[A-Z][^{;]{0,1000}/g) ?? [];
  const withoutArguments = (header: string): string => {
    const shorter = header.replace(/<[^<>]*>/g, "");
    return shorter === header ? header : withoutArguments(shorter);
  };
  return new Set(
    headers
      .map(withoutArguments)
      .join(" ")
      .match(/\b[A-Z][\w$]*/g),
  );
}

export function classNamesIn(text: string): ClassNames {
  const imported = new Map<string, string>();
  const members: [className: string, method: string][] = [];
  const wildcards: string[] = [];
  let packageName = "";
  const take = (_: string, keyword: string, isStatic: unknown, target: string): string => {
    const dotted = target.replace(/\s/g, "");
    const [last, before] = [simpleName(dotted), dotted.slice(0, dotted.lastIndexOf("."))];
    if (keyword === "package") packageName = dotted;
    else if (isStatic || (last === "*" && /\.[A-Z]/.test(before))) members.push([before, last]);
    else if (last === "*") wildcards.push(before);
    else imported.set(last, dotted);
    return " ";
  };
  // Annotations are known by their names alone, and nothing calls `main`.
  const code = text
    .replace(JAVA_NON_CODE, " ")
    .replace(HEADER, take)
    .replace(ANNOTATION, (whole) => ` ${whole.match(/[\w.]+\.class\b/g)?.join(" ") ?? ""} `)
    .replace(MAIN, " ");
  const declared = new Set(Array.from(code.matchAll(DECLARED), ([, name]) => name));
  const names = [...new Set(code.match(NAME))].map((name) => imported.get(name) ?? name);
  const isQualified = (name: string): boolean =>
    /^\w+\.\w+\./.test(name) || imported.get(simpleName(name)) === name;
  const staticMembers = Array.from(
    code.matchAll(STATIC_MEMBER),
    ([, name = "", called, named, referred]): [string, string] => [
      imported.get(name) ?? name,
      called ?? named ?? referred ?? "",
    ],
  );
  const nested = names.flatMap((name): [string, string][] => {
    const inner = name.slice(topLevel(name).length + 1).split(".")[0];
    return inner && isQualified(name) ? [[topLevel(name), inner]] : [];
  });
  const notInherited = new Set([...(code.match(METHOD) ?? []), ...members.map(([, name]) => name)]);
  const qualified = [...names.filter(isQualified), ...members.map(([owner]) => owner)];
  return {
    packageName,
    qualified: [...new Set(qualified)],
    simple: names.filter((name) => !name.includes(".") && !declared.has(name)),
    wildcards,
    staticMembers: [...staticMembers, ...nested, ...members.filter(([, name]) => name !== "*")],
    interfaces: (
      code
        .match(/(?<=\bimplements\s)[^{]{1,1000}/g)
        ?.join(" ")
        .match(NAME) ?? []
    ).map((name) => imported.get(name) ?? name),
    inheritedCalls: [...new Set(code.match(OWN_CALL))].filter(
      (name) => !KEYWORDS.test(name) && !notInherited.has(name),
    ),
  };
}

export function topLevel(name: string): string {
  return /^(?:[^.A-Z][^.]*\.)*[^.]+/.exec(name)?.[0] ?? name;
}
