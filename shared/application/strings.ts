import { HOLE } from "./name-pattern";

/** Stands for a string literal in code whose literals and comments were taken out. */
export const LITERAL = "\u0001";

const NAME_BEFORE = /([\w$]+)\s*\+\s*$/;
const DEFINES = /([\w$]+)\s*=\s*$/;

/**
 * The texts that `+` puts together from some literals, as patterns. A name counts as its text where
 * the same file sets it to a literal.
 */
export function joinedStrings(code: string, literals: readonly string[]): string[] {
  if (!code.includes("+")) return [];
  const gaps = code.split(LITERAL);
  const constants = new Map<string, string>();
  for (const [index, literal] of literals.entries()) {
    const name = /^\s*;/.test(gaps[index + 1] ?? "") && DEFINES.exec(tail(gaps[index]))?.[1];
    if (name) constants.set(name, constants.has(name) ? HOLE : literal);
  }
  const valueOf = (term = ""): string => constants.get(term.trim()) ?? HOLE;

  const joined = new Set<string>();
  let text: string | undefined;
  for (const [index, literal] of literals.entries()) {
    const [before, after] = [tail(gaps[index]), (gaps[index + 1] ?? "").trim()];
    const isJoined = text !== undefined || /\+\s*$/.test(before);
    text ??= isJoined ? valueOf(NAME_BEFORE.exec(before)?.[1]) : "";
    text += literal;
    if (/^\+([^;]*\+)?$/.test(after) && text.length < 500) {
      text += after.split("+").slice(1, -1).map(valueOf).join("");
      continue;
    }
    if (after.startsWith("+")) joined.add(text + HOLE);
    else if (isJoined) joined.add(text);
    text = undefined;
  }
  return [...joined];
}

function tail(code = ""): string {
  return code.slice(-100);
}
