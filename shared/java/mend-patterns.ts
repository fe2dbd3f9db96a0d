import { LIMITS } from "../files/limits";
import type { Respelling } from "./respelling";
import type { JavaTokens } from "./tokens";

/** Indexes of tokens. The modifiers run from `start` to `type`. */
interface Pattern {
  start: number;
  type: number;
  nameEnd: number;
  typeEnd: number;
  end: number;
  /** Null for a type pattern, and for `_`. */
  components: Pattern[] | null;
}

/** Mends what follows the `case` or `instanceof` at `at`, if that is a pattern. */
export function mendPatterns(source: Respelling, at: number): void {
  const { tokens } = source;
  const isLabel = tokens.text(at) === "case";
  const first = isLabel ? undefined : readPattern(tokens, at + 1, 0);
  const patterns = isLabel ? readList(tokens, at + 1, 0) : first && [first];
  if (!patterns) return;
  if (patterns.length === 1) patterns.forEach((pattern) => mendOne(source, pattern));
  else if (patterns.every((pattern) => bindsNothing(tokens, pattern))) {
    patterns.forEach((pattern) => spellAsExpression(source, pattern));
  }
}

/** The grammar knows neither modifiers in a pattern nor a record's qualified name. */
function mendOne(source: Respelling, pattern: Pattern): void {
  const { start, type, nameEnd, typeEnd, end, components } = pattern;
  source.blank(start, type);
  if (source.tokens.text(typeEnd) === "when") source.fuse(typeEnd, end);
  if (!components) return;
  if (nameEnd === typeEnd && nameEnd > type + 1) source.fuse(type, nameEnd);
  for (const component of components) mendOne(source, component);
}

/** The grammar allows one pattern in a label, but any number of expressions. */
function spellAsExpression(source: Respelling, pattern: Pattern): void {
  const { start, type, typeEnd, end, components } = pattern;
  source.blank(start, type);
  source.fuse(type, components ? typeEnd : end);
  for (const component of components ?? []) spellAsExpression(source, component);
}

function bindsNothing(tokens: JavaTokens, { end, components }: Pattern): boolean {
  return components?.every((each) => bindsNothing(tokens, each)) ?? tokens.text(end - 1) === "_";
}

function readList(tokens: JavaTokens, start: number, depth: number): Pattern[] | undefined {
  const patterns: Pattern[] = [];
  for (let at = start; ;) {
    const pattern = readPattern(tokens, at, depth);
    if (!pattern) return undefined;
    patterns.push(pattern);
    if (tokens.text(pattern.end) !== ",") return patterns;
    at = pattern.end + 1;
  }
}

function readPattern(tokens: JavaTokens, start: number, depth: number): Pattern | undefined {
  let type = tokens.afterAnnotations(start);
  if (tokens.text(type) === "final") type = tokens.afterAnnotations(type + 1);
  const nameEnd = tokens.afterName(type);
  if (nameEnd === type || depth > LIMITS.nesting) return undefined;
  let typeEnd = tokens.afterTypeArguments(nameEnd);
  while (tokens.text(typeEnd) === "[" && tokens.text(typeEnd + 1) === "]") typeEnd += 2;
  const parts = { start, type, nameEnd, typeEnd };
  if (depth > 0 && tokens.text(type) === "_") return { ...parts, end: nameEnd, components: null };
  if (tokens.isWord(typeEnd)) return { ...parts, end: typeEnd + 1, components: null };
  const end = tokens.afterParentheses(typeEnd);
  if (end === typeEnd) return undefined;
  const components = end === typeEnd + 2 ? [] : readList(tokens, typeEnd + 1, depth + 1);
  return components && { ...parts, end, components };
}
