import { simpleName } from "../java/syntax";
import type { Line } from "./line";
import { joinedCode, removeSpans, type CodeSpan } from "./remove-spans";
import { importedNames, removeUnusedImports } from "./unused-imports";

const ANNOTATIONS = [
  "com.vaadin.flow.router.Route",
  "com.vaadin.flow.router.RouteAlias",
  "com.vaadin.flow.router.PageTitle",
  "com.flowingcode.vaadin.addons.demo.DemoSource",
  "com.flowingcode.vaadin.addons.demo.DemoSources",
  "java.lang.SuppressWarnings",
  "org.junit.Ignore",
];

export const HIGHLIGHT_METHODS = ["highlight", "highlightOnHover", "highlightOnClick"];

const PACKAGE = /(?<![\w$.])package\s+[\p{L}\p{N}_$][\p{L}\p{N}_$.\s]{0,500};/gu;
const VIEWER_IMPORT = /\.SourceCodeViewer(\.(\w+|\*))?$/;
const ANNOTATION = new RegExp(
  String.raw`@(?:[a-z]\w*\.){0,20}(${ANNOTATIONS.map(simpleName).join("|")})(?:\.Container)?(?![\p{L}\p{N}_$.])`,
  "gu",
);
const HIGHLIGHT_CALL =
  /(?<![\w$.])((?:[a-z]\w*\.){0,20}SourceCodeViewer\s*\.\s*)?(highlight(?:OnHover|OnClick)?)(?=\s*\()/g;

/** Removes what serves CommonsDemo or the build and teaches a reader nothing. */
export function removeBoilerplate(lines: readonly Line[], language: string): readonly Line[] {
  const unhidden = (all: readonly Line[]): Line[] =>
    all.filter((line) => !line.markers.some((marker) => marker.kind === "hide-source"));
  if (language !== "java" && language !== "kotlin") return unhidden(lines);

  const code = joinedCode(lines);
  const annotations = [...code.matchAll(ANNOTATION)];
  const namesViewer = code.includes("SourceCodeViewer");
  const closers = matchBrackets(annotations.length > 0 || namesViewer ? code : "");
  const used = new Set(annotations.map((match) => match[1]));
  const spans = [
    ...(language === "java" ? [...code.matchAll(PACKAGE)].map(spanOf) : []),
    ...annotations.map((match) => withArguments(code, spanOf(match), closers)),
    ...(namesViewer ? highlightStatements(code, closers) : []),
  ].filter((span) => span !== null);
  const isBoilerplate = (name: string): boolean =>
    ANNOTATIONS.includes(name) || used.has(simpleName(name)) || VIEWER_IMPORT.test(name);
  // Hidden lines go after the spans, as they may hold one of a span's brackets.
  return removeUnusedImports(unhidden(removeSpans(lines, spans)), isBoilerplate, HIGHLIGHT_METHODS);
}

function spanOf(match: RegExpExecArray): CodeSpan {
  return { start: match.index, end: match.index + match[0].length };
}

function matchBrackets(code: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (let index = 0; index < code.length; index++) {
    if (code[index] === "(") open.push(index);
    else if (code[index] === ")") closers.set(open.pop() ?? -1, index);
  }
  return closers;
}

function nextCode(code: string, from: number, step: 1 | -1): number {
  let at = from;
  while (/\s/.test(code.charAt(at))) at += step;
  return at;
}

/** Null where the brackets never close: nothing is cut that cannot be cut whole. */
function withArguments(
  code: string,
  name: CodeSpan,
  closers: Map<number, number>,
): CodeSpan | null {
  const next = nextCode(code, name.end, 1);
  if (code[next] !== "(") return name;
  const close = closers.get(next);
  return close === undefined ? null : { start: name.start, end: close + 1 };
}

function highlightStatements(code: string, closers: Map<number, number>): CodeSpan[] {
  const imported = new Set(
    importedNames(code)
      .filter((name) => VIEWER_IMPORT.test(name))
      .map(simpleName),
  );
  return [...code.matchAll(HIGHLIGHT_CALL)].flatMap((match) => {
    const [, qualifier, method = ""] = match;
    if (!qualifier && !imported.has(method) && !imported.has("*")) return [];
    // After `->`, `)` or `else` the call is a body, and the code would break without it.
    if (!/^[;{}:]?$/.test(code.charAt(nextCode(code, match.index - 1, -1)))) return [];
    const call = withArguments(code, spanOf(match), closers);
    const semicolon = call ? nextCode(code, call.end, 1) : -1;
    return code[semicolon] === ";" ? [{ start: match.index, end: semicolon + 1 }] : [];
  });
}
