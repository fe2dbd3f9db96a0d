import { mendPatterns } from "./mend-patterns";
import { Respelling } from "./respelling";
import type { JavaParser, SyntaxTree } from "./syntax";
import { JavaTokens } from "./tokens";

/** The grammar takes this record pattern for a call, and so sees no error. */
const EMPTY_RECORD_PATTERN = /\bcase\s+[\w$]+\.[\w$.]+\(\s*\)/;

/**
 * Parses Java up to 25, of which the grammar lacks some. Those parts are respelt, character for
 * character, as the nearest thing that it knows. The nodes still give the text as it was written:
 *
 * - `import module m;` is a static import.
 * - `super(…)` or `this(…)` after other statements is a method call of that name.
 * - A record pattern's qualified name is one identifier.
 * - In a label with several patterns, `A _` is one identifier and `B(_)` a method call.
 * - A pattern's modifiers, and annotations before `...`, are not in the tree.
 */
export function parseMended(text: string, parse: JavaParser): SyntaxTree {
  const tree = parse(text);
  const mayBeMisread = tree.rootNode.hasError || EMPTY_RECORD_PATTERN.test(text);
  const mended = mayBeMisread ? mend(text) : text;
  return Object.assign(mended === text ? tree : parse(mended), {
    textCallback: (index: number) => text.slice(index),
  });
}

function mend(text: string): string {
  const tokens = new JavaTokens(text);
  const source = new Respelling(text, tokens);
  for (const [at, { text: token }] of tokens.all.entries()) {
    if (token === "case" || token === "instanceof") mendPatterns(source, at);
    else if (token === "super" || token === "this") mendConstructorCall(source, at);
    else if (token === "@") mendAnnotation(source, at);
    else if (token === "(") mendParentheses(source, at);
    else if (CONTEXTUAL_KEYWORDS.has(token)) mendContextualKeyword(source, at);
    else if (/[^ -~]|\\u|^[\d.]/.test(token)) source.change(at, at + 1, plainSpelling);
  }
  return source.text;
}

function mendConstructorCall(source: Respelling, at: number): void {
  const { tokens } = source;
  if (tokens.text(at + 1) !== "(") return;
  let start = at;
  while (start > 0 && !/^[;{}]$/.test(tokens.text(start - 1))) start--;
  if (tokens.text(start - 1) === "{") return;
  if (tokens.afterTypeArguments(start) === at) source.blank(start, at);
  source.fuse(at, at + 1);
}

function mendAnnotation(source: Respelling, at: number): void {
  const { tokens } = source;
  if (tokens.text(at + 1) === "interface") {
    source.change(at, at + 2, (text) => `@interface${text.replace(/[^\n]/g, "")}`);
    return mendRecordsInAnnotationType(source, at);
  }
  const end = tokens.afterAnnotations(at);
  if (tokens.text(end) === "...") source.blank(at, end);
}

/** They become classes, as the grammar allows no record there. */
function mendRecordsInAnnotationType(source: Respelling, start: number): void {
  const { tokens } = source;
  for (let at = start + 2, depth = 0; at < tokens.all.length; at++) {
    const token = tokens.text(at);
    if (token === "{") depth++;
    else if (token === "interface" || (token === "}" && --depth <= 0)) return;
    else if (token === "record" && depth === 1 && tokens.isWord(at + 1)) {
      const components = tokens.afterTypeArguments(at + 2);
      source.change(at, at + 1, () => "class");
      source.blank(components, tokens.afterParentheses(components));
    }
  }
}

function mendParentheses(source: Respelling, at: number): void {
  const { tokens } = source;
  const end = tokens.afterParentheses(at);
  if (end === at || tokens.text(at - 1) === "if" || tokens.text(at - 1) === "while") return;
  const following = [0, 1, 2, 3].map((step) => tokens.text(end + step)).join("");
  const typeEnd = tokens.afterTypeArguments(tokens.afterName(at + 1));
  if (/^[;{}]$/.test(tokens.text(at - 1)) && /^([-+*/%&|^]|<<|>>>?)?=(?!=)/.test(following)) {
    // `(a) = 1`
    for (let depth = 0; tokens.afterParentheses(at + depth) === end - depth; depth++) {
      source.blank(at + depth, at + depth + 1);
      source.blank(end - depth - 1, end - depth);
    }
  } else if (tokens.text(typeEnd) === "&" && tokens.text(end) === "(") {
    // `(A & B) (C) c`
    source.blank(typeEnd, end - 1);
  }
}

const CONTEXTUAL_KEYWORDS = new Set([
  "module",
  "open",
  "record",
  "sealed",
  "with",
  "when",
  "yield",
]);

/** The grammar takes these for names in most places, but not at the start of a type or a label. */
function mendContextualKeyword(source: Respelling, at: number): void {
  const { tokens } = source;
  const [word, next] = [tokens.text(at), tokens.text(at + 1)];
  if (word === "module" && tokens.text(at - 1) === "import" && tokens.isWord(at + 1)) {
    source.change(at, at + 1, () => "static");
  } else if (next === "." || next === ":") {
    source.fuse(at, at + 1);
  }
}

const UNICODE_ESCAPE = /\\u+([\da-fA-F]{4})/g;
const NAME_PART = /[\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Sc}\p{Pc}\p{Cf}\p{Cs}]/u;

/** For the letters, escapes and digits that Java allows and the grammar does not. */
function plainSpelling(token: string): string {
  if (/^["']/.test(token)) return token.replace(/\\\\|\\uu+/g, (run) => "x".repeat(run.length));
  if (/^[\d.]/.test(token)) {
    return token
      .replace(/(?<=[\da-f])_+(?=[\da-f])/gi, (run) => "0".repeat(run.length))
      .replace(/^0(?=\d+[def])|(?<=p[+-]?)0/i, "1");
  }
  // Java ignores this old mark of a file's end.
  if (token === "\u001a") return " ";
  return token
    .replace(UNICODE_ESCAPE, (escape, code: string) => {
      const character = String.fromCharCode(parseInt(code, 16));
      if (NAME_PART.test(character)) return "x".repeat(escape.length);
      return character.replace(/\s/, " ").padEnd(escape.length);
    })
    .replace(/[\u0080-\uffff]/g, (character) => (NAME_PART.test(character) ? "x" : character));
}
