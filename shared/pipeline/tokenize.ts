import Prism from "prismjs";
import "prismjs/components/prism-java.js";
import { canonicalLanguage } from "./language";
import type { Token, TokenKind } from "./types";

// In a page, Prism would otherwise colour every code element by itself.
Prism.manual = true;

const PRISM_TYPES: Readonly<Record<TokenKind, readonly string[]>> = {
  comment: ["comment", "prolog", "doctype", "cdata", "blockquote"],
  keyword: ["keyword", "rule", "important", "boolean", "null", "title", "bold"],
  string: ["string", "char", "attr-value", "regex", "url", "string-literal", "code-snippet"],
  number: ["number", "constant", "entity", "symbol"],
  type: ["class-name", "builtin"],
  function: ["function"],
  annotation: ["annotation", "decorator", "attr-name"],
  property: ["property", "key", "variable"],
  tag: ["tag", "selector"],
  operator: ["operator"],
  punctuation: ["punctuation"],
};

const KINDS = new Map(
  (Object.keys(PRISM_TYPES) as TokenKind[]).flatMap((kind) =>
    PRISM_TYPES[kind].map((type) => [type, kind] as const),
  ),
);

export function plainTokens(lines: readonly string[]): Token[][] {
  return lines.map((text) => (text === "" ? [] : [{ text }]));
}

/** Java is always there. The other grammars load late, to keep the worker's start short. */
export async function loadGrammar(language: string): Promise<void> {
  if (canonicalLanguage(language) !== "java") await import("./other-grammars");
}

/** Tokens a line; a token that spans lines is split. The language's grammar must have loaded. */
export function tokenize(lines: readonly string[], language: string): Token[][] {
  const name = canonicalLanguage(language);
  const grammar = name === "text" ? undefined : Prism.languages[name];
  if (!grammar || lines.length === 0) return plainTokens(lines);

  let current: Token[] = [];
  const result = [current];
  const append = (text: string, kind: TokenKind | undefined): void => {
    const last = current.at(-1);
    // Fewer tokens are fewer elements to lay out, and white space has no colour.
    if (last && (last.kind === kind || text.trim() === "")) last.text += text;
    else if (text !== "") current.push(kind ? { text, kind } : { text });
  };
  const visit = (stream: Prism.TokenStream, kind: TokenKind | undefined): void => {
    if (typeof stream === "string") {
      for (const [index, text] of stream.split("\n").entries()) {
        if (index > 0) result.push((current = []));
        append(text, kind);
      }
    } else if (Array.isArray(stream)) {
      for (const inner of stream) visit(inner, kind);
    } else {
      visit(stream.content, kindOf(stream) ?? kind);
    }
  };
  visit(Prism.tokenize(lines.join("\n"), grammar), undefined);
  return result;
}

function kindOf(token: Prism.Token): TokenKind | undefined {
  return KINDS.get(token.type) ?? KINDS.get([token.alias].flat()[0] ?? "");
}
