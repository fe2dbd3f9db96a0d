import { BLOCK, JAVA_NON_CODE, LINE, QUOTED } from "../java/non-code";

export interface Span {
  kind: "line-comment" | "block-comment" | "string";
  start: number;
  end: number;
}

const XML_COMMENT = String.raw`<!--[^]*?(?:-->|$)`;
/** Where `//` is no comment of the language's own, it counts only in front of a marker. */
const MARKER_LINE = String.raw`(?<![:\w/])//[ \t]*(?:#|hide-source|show-source|begin-block|end-block).*`;
const REGEX = String.raw`/(?<=(?:[(,=:[!&|?{;]|\breturn|=>)[ \t]{0,8}/)(?![/*>])(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,400}/`;
const ATTRIBUTE = String.raw`(?<==)(?:"[^"<]*"|'[^'<]*')`;

function either(...patterns: string[]): RegExp {
  return new RegExp(patterns.join("|"), "g");
}

const SCRIPT = either(LINE, BLOCK, QUOTED, REGEX, "`");
const PLAIN = either(MARKER_LINE);
const DATA = either(MARKER_LINE, QUOTED);
const SYNTAX: Readonly<Record<string, RegExp>> = {
  java: JAVA_NON_CODE,
  kotlin: either(LINE, BLOCK, String.raw`"""[^]*?(?:"""|$)`, QUOTED),
  javascript: SCRIPT,
  typescript: SCRIPT,
  tsx: SCRIPT,
  css: either(MARKER_LINE, BLOCK, QUOTED),
  scss: either(String.raw`url\([^"'()\n]*\)`, LINE, BLOCK, QUOTED),
  html: either(XML_COMMENT, MARKER_LINE, ATTRIBUTE, String.raw`<(?:script|style)\b[^<>]*>`),
  xml: either(XML_COMMENT, MARKER_LINE, ATTRIBUTE, String.raw`<!\[CDATA\[[^]*?(?:\]\]>|$)`),
  markdown: either(XML_COMMENT, MARKER_LINE),
  json: DATA,
  yaml: DATA,
};

/** Finds comments and strings. It needs no valid syntax, as sources may be mere snippets. */
export function scan(text: string, language: string): Span[] {
  const pattern = new RegExp(SYNTAX[language] ?? PLAIN);
  const spans: Span[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [found] = match;
    if (found === "`") pattern.lastIndex = templateEnd(text, pattern.lastIndex);
    if (/^<(script|style)/.test(found)) {
      pattern.lastIndex = scanEmbedded(text, found, pattern.lastIndex, spans);
    } else {
      spans.push({ kind: kindOf(found), start: match.index, end: pattern.lastIndex });
    }
  }
  return spans;
}

function kindOf(found: string): Span["kind"] {
  if (found.startsWith("//")) return "line-comment";
  return found.startsWith("/*") || found.startsWith("<!--") ? "block-comment" : "string";
}

function scanEmbedded(text: string, tag: string, start: number, spans: Span[]): number {
  const isStyle = tag.startsWith("<style");
  const closing = text.indexOf(isStyle ? "</style" : "</script", start);
  const end = closing < 0 ? text.length : closing;
  for (const span of scan(text.slice(start, end), isStyle ? "css" : "javascript")) {
    spans.push({ kind: span.kind, start: start + span.start, end: start + span.end });
  }
  return end;
}

/** A template literal is one string, with whatever templates its `${…}` parts hold. */
function templateEnd(text: string, start: number): number {
  const open = ["`"];
  for (let at = start; at < text.length; at++) {
    const char = text[at];
    const inText = open.at(-1) === "`";
    if (char === "\\") at++;
    else if (char === (inText ? "`" : "}")) open.pop();
    else if (char === "`" || (char === "{" && (!inText || text[at - 1] === "$"))) open.push(char);
    if (open.length === 0) return at + 1;
  }
  return text.length;
}
