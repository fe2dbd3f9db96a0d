import { syntaxProblems } from "../check/check-syntax";
import { JavaIndex } from "../java/java-index";
import { firstSyntaxError, type JavaParser } from "../java/syntax";
import type { ClassPath } from "../preview/language/analysis/class-errors";
import { compileErrors } from "../preview/language/analysis/compile-errors";
import { LIBRARY } from "../preview/player/library";
import type { Mistake } from "./calls";
import type { Draft } from "./draft";

/**
 * What `check` would say of the drafts' Java, which `classPath` has in place of the saved files.
 * What it would say of the saved file too is not the reader's doing, and must not hold the preview back.
 */
export function mistakesIn(
  classPath: ClassPath,
  drafts: readonly Draft[],
  parser: JavaParser,
): Mistake[] {
  return drafts
    .filter(({ path }) => path.endsWith(".java"))
    .flatMap(({ path, base }) => {
      const found = ofFile(classPath, path);
      if (found.length === 0 || base === null) return found;
      const { java } = classPath;
      const texts = new Map(java.paths.map((each) => [each, java.text(each) ?? ""])).set(
        path,
        base,
      );
      const before = new JavaIndex(texts, parser, java.roots);
      try {
        const known = new Set(
          ofFile({ ...classPath, java: before }, path).map((each) => keyOf(each, base)),
        );
        return found.filter((each) => !known.has(keyOf(each, java.text(path) ?? "")));
      } finally {
        before.trees.dispose();
      }
    });
}

/** What an export's page asks a player to check. */
export interface CheckRequest {
  kind: "check";
  /** The saved texts. */
  java: [path: string, text: string][];
  drafts: Draft[];
  /** The packages to which no library or generator adds a class. */
  closedPackages: string[];
  withVaadin: NonNullable<ClassPath["withVaadin"]>;
}

export function packageOf(className: string): string {
  return className.replace(/\.?[^.]*$/, "");
}

export interface CheckAnswer {
  kind: "mistakes";
  mistakes: Mistake[];
}

export function mistakesFor(request: CheckRequest, parser: JavaParser): Mistake[] {
  const { java: saved, drafts, closedPackages, withVaadin } = request;
  const mayExist = (className: string): boolean => !closedPackages.includes(packageOf(className));
  const texts = new Map(saved);
  for (const { path, text } of drafts) if (path.endsWith(".java")) texts.set(path, text);
  return mistakesIn({ java: new JavaIndex(texts, parser), mayExist, withVaadin }, drafts, parser);
}

function keyOf({ message, line }: Mistake, text: string): string {
  return `${message}\n${text.split("\n")[line - 1]?.trim()}`;
}

function ofFile(classPath: ClassPath, path: string): Mistake[] {
  const file = classPath.java.file(path);
  if (!file) return [];
  const [syntax] = syntaxProblems(classPath.java, path);
  if (syntax) {
    const node = firstSyntaxError(file.tree.rootNode);
    const end = node?.startIndex ?? 0;
    // What is missing has no width, so the character before it is marked.
    const from = node?.isMissing ? Math.max(0, end - 1) : end;
    const to = Math.min(node?.endIndex ?? 0, `${file.text}\n`.indexOf("\n", end));
    // What a broken file means for the catalog does not hold for a draft.
    const message = syntax.message.replace(/ Fix it; until then.*/, "");
    return [{ path, line: syntax.line, from, to, message, isCertain: true }];
  }
  return compileErrors(classPath, LIBRARY, path).map(({ offset, line, message, isCertain }) => {
    const name = /^[\p{L}\p{N}_$.]+/u.exec(file.text.slice(offset))?.[0] ?? " ";
    return { path, line, from: offset, to: offset + name.length, message, isCertain };
  });
}
