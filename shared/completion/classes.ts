import { javadocOf } from "../api/javadoc";
import type { JavaFile } from "../java/java-file";
import type { JavaIndex } from "../java/java-index";
import { simpleName } from "../java/syntax";
import { namingOf } from "../preview/controls/imports";
import { BUILT_INS } from "../preview/language/builtins";
import { isLibraryPath } from "../preview/language/values/library-sources";
import { LIBRARY } from "../preview/player/library";
import type { Suggestion } from "./types";

/** Each costs the parsing of a file. */
const MOST_DOCUMENTED = 40;
const TOP_LEVEL = /^([a-z][\w$]*\.)+\p{Lu}[^.]*$/u;

function suggestion(file: JavaFile, className: string, distance: number): Suggestion {
  const { name: text, change } = namingOf(file, className);
  const name = simpleName(className);
  return {
    name,
    kind: "class",
    detail: ` ${className.slice(0, -name.length - 1)}`,
    signature: className,
    doc: null,
    isDeprecated: false,
    distance: text === name && !change ? 0 : distance,
    text,
    ...(change && { change }),
  };
}

/** The classes that start with a letter: the repository's, and those that the preview models. */
export function classesStarting(java: JavaIndex, file: JavaFile, letter: string): Suggestion[] {
  const fits = (className: string): boolean =>
    TOP_LEVEL.test(className) && simpleName(className).startsWith(letter.toUpperCase());
  const own = java.paths
    .filter((path) => !isLibraryPath(path) && fits(java.roots.classNameOf(path)))
    .filter((path) => {
      const className = java.roots.classNameOf(path);
      const isPublic = new RegExp(
        `\\bpublic\\s[\\w\\s@-]*\\b${simpleName(className).replace(/\W/g, ".")}\\b`,
      );
      return (
        className === `${file.packageName}.${simpleName(className)}` ||
        isPublic.test(java.text(path) ?? "")
      );
    })
    .map((path, index) => {
      const found = suggestion(file, java.roots.classNameOf(path), 1);
      const type = index < MOST_DOCUMENTED ? java.find(found.signature, path) : undefined;
      return type ? { ...found, doc: javadocOf(type.node) } : found;
    });
  const modelled = [...BUILT_INS, ...LIBRARY]
    .map(({ name }) => name)
    .filter(fits)
    .map((className) => ({
      ...suggestion(file, className, /^(java\.|com\.vaadin\.)/.test(className) ? 2 : 8),
      topic: { className, member: null },
    }));
  return [...new Map([...modelled, ...own].map((each) => [each.signature, each])).values()];
}
