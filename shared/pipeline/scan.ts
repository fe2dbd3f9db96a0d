import { BLOCK, JAVA_NON_CODE, LINE, QUOTED } from "../java/non-code";
import { scanScript } from "./scan-script";
import { kindOf, type Span } from "./span";

const XML_COMMENT = String.raw`<!--[^]*?(?:-->|$)`;
/** Where `//` is no comment of the language's own, it counts only in front of a marker. */
const MARKER_LINE = String.raw`(?<![:\w/])//[ \t]*(?:#|hide-source|show-source|begin-block|end-block).*`;
const ATTRIBUTE = String.raw`["'](?<==\s{0,8}.)(?:(?<=")[^"]{0,9999}"|(?<=')[^']{0,9999}')(?=[\s/>?])`;
const CSS_URL = String.raw`\b(?:url|URL)\((?:[^"'()\\\n]|\\.)*\)`;
/** Kotlin's `"${ "…" }"`. */
const KOTLIN_TEMPLATE = String.raw`"(?<!\\")(?:[^"\\\n$]|\\.|\$\{[^{}\n]{0,400}\}|\$(?!\{))*"`;
const MARKDOWN_CODE = "`(?<!``)[^`\\n]+`";

function either(...patterns: string[]): RegExp {
  return new RegExp(patterns.join("|"), "g");
}

const PLAIN = either(MARKER_LINE);
const DATA = either(MARKER_LINE, QUOTED);
const SYNTAX: Readonly<Record<string, RegExp>> = {
  java: JAVA_NON_CODE,
  kotlin: either(
    LINE,
    String.raw`/\*`,
    String.raw`"""[^]*?(?:"{3,}|$)`,
    KOTLIN_TEMPLATE,
    QUOTED,
    MARKDOWN_CODE,
  ),
  css: either(CSS_URL, MARKER_LINE, BLOCK, QUOTED),
  scss: either(CSS_URL, LINE, BLOCK, QUOTED),
  html: either(
    XML_COMMENT,
    MARKER_LINE,
    ATTRIBUTE,
    String.raw`<(?:script|style|textarea|title)(?:\s[^<>]*)?>`,
  ),
  xml: either(XML_COMMENT, MARKER_LINE, ATTRIBUTE, String.raw`<!\[CDATA\[[^]*?(?:\]\]>|$)`),
  markdown: either(XML_COMMENT, MARKER_LINE, MARKDOWN_CODE),
  json: DATA,
  yaml: DATA,
};

/** Finds comments and strings. It needs no valid syntax, as sources may be mere snippets. */
export function scan(text: string, language: string): Span[] {
  if (language === "typescript") return scanScript(text, { jsx: false });
  if (language === "javascript" || language === "tsx") return scanScript(text, { jsx: true });
  const pattern = new RegExp(SYNTAX[language] ?? PLAIN);
  const spans: Span[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [found] = match;
    if (found === "/*") pattern.lastIndex = nestedCommentEnd(text, pattern.lastIndex);
    if (/^<\w/.test(found)) {
      pattern.lastIndex = scanEmbedded(text, found, pattern.lastIndex, spans);
    } else {
      spans.push({ kind: kindOf(found), start: match.index, end: pattern.lastIndex });
    }
  }
  return spans;
}

/** The content of an HTML element that holds no markup. */
function scanEmbedded(text: string, tag: string, start: number, spans: Span[]): number {
  const name = /\w+/.exec(tag)?.[0];
  const closing = text.indexOf(`</${name}`, start);
  const end = closing < 0 ? text.length : closing;
  if (name === "textarea" || name === "title") {
    spans.push({ kind: "string", start, end });
    return end;
  }
  const isData = /\stype\s*=\s*["']?[\w/+-]*(json|importmap|template|html|plain)/.test(tag);
  const language = name === "style" ? "css" : isData ? "json" : "javascript";
  for (const span of scan(text.slice(start, end), language)) {
    spans.push({ kind: span.kind, start: start + span.start, end: start + span.end });
  }
  return end;
}

/** Kotlin's block comments nest. */
function nestedCommentEnd(text: string, start: number): number {
  const delimiter = /\/\*|\*\//g;
  delimiter.lastIndex = start;
  for (let depth = 1; depth > 0;) {
    const found = delimiter.exec(text);
    if (!found) return text.length;
    depth += found[0] === "/*" ? 1 : -1;
  }
  return delimiter.lastIndex;
}
