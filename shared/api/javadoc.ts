import { marked } from "marked";
import type { SyntaxNode } from "../java/syntax";
import { escapeHtml } from "./markup";
import type { Doc } from "./types";

const LONGEST_COMMENT = 50_000;
const WITH_SUBJECT = /^(param|throws|exception)$/;

/** The Javadoc that stands before a declaration, in either of its two forms. */
export function javadocOf(declaration: SyntaxNode): Doc | null {
  const markdown: string[] = [];
  let node = declaration.previousSibling;
  for (; node?.type.endsWith("_comment"); node = node.previousSibling) {
    const text = node.text.slice(0, LONGEST_COMMENT);
    if (text.startsWith("///") && !text.startsWith("////")) markdown.unshift(text.slice(3));
    else if (markdown.length > 0) break;
    else if (/^\/\*\*[^/]/.test(text)) return parseJavadoc(text);
  }
  if (markdown.length === 0) return null;
  const text = markdown.map((line) => line.replace(/^ /, "")).join("\n");
  return parse(text, (part) => marked.parse(part, { async: false }).trim());
}

export function parseJavadoc(comment: string): Doc {
  const lines = comment.replace(/^\/\*+|\*\/$/g, "").split(/\r?\n/);
  return parse(lines.map((line) => line.replace(/^\s*\*+ ?/, "")).join("\n"), (part) => part);
}

function parse(text: string, toHtml: (part: string) => string): Doc {
  // Inline tags go first, since an annotation in sample code starts a line as a block tag does.
  const [description = "", ...blocks] = withInlineTags(text)
    .replace(/<pre>[^]*?(<\/pre>|$)/gi, (code) => code.replaceAll("@", "&#64;"))
    .split(/^[ \t]*@(?=[a-z])/m);
  return {
    html: toHtml(description.trim()),
    tags: blocks.map((block) => {
      const [name, rest] = firstWord(block);
      const [subject, html] = WITH_SUBJECT.test(name) ? firstWord(rest) : ["", rest];
      const isReference = name === "see" && !/^["<]/.test(html);
      return { name, subject, html: isReference ? reference(html) : toHtml(html) };
    }),
  };
}

function firstWord(text: string): [string, string] {
  const [word = ""] = text.split(/\s/, 1);
  return [word, text.slice(word.length).trim()];
}

function withInlineTags(text: string, canNest = true): string {
  let [html, at] = ["", 0];
  for (let start = text.indexOf("{@"); start >= 0; start = text.indexOf("{@", at)) {
    let end = start + 1;
    for (let depth = 1; end < text.length; end++) {
      if (text[end] === "{") depth++;
      else if (text[end] === "}" && --depth === 0) break;
    }
    const [, name = "", body = ""] = /^(\w*) ?([^]*)/.exec(text.slice(start + 2, end)) ?? [];
    html += text.slice(at, start);
    html +=
      name === "return" && canNest
        ? `Returns ${withInlineTags(body, false)}.`
        : inlineTag(name, body);
    at = end + 1;
  }
  return html + text.slice(at);
}

function inlineTag(name: string, body: string): string {
  const literal = (text: string): string => escapeHtml(text).replaceAll("@", "&#64;");
  switch (name) {
    case "code":
      return `<code>${literal(body.replace(/^\n/, ""))}</code>`;
    case "snippet":
      return `<pre>${literal(body.slice(body.indexOf("\n") + 1))}</pre>`;
    case "link":
    case "linkplain":
    case "value":
      return reference(body.trim());
    default:
      return literal(body);
  }
}

/** `a.b.Type#member(Argument) label`, as Javadoc shortens it. */
function reference(text: string): string {
  const [, target = "", label = ""] = /^([^\s(]*(?:\([^)]*\))?)\s*([^]*)/.exec(text) ?? [];
  if (label) return withInlineTags(label, false);
  const short = target.replace(/^(?:[a-z]\w*\.)+(?=[A-Z])|^#/, "").replace("#", ".");
  return short && `<code>${escapeHtml(short)}</code>`;
}
