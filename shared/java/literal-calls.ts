import type { Location } from "../errors/problem";
import type { JavaType } from "./java-type";
import { JAVA_NON_CODE } from "./non-code";

export interface LiteralCall {
  /** The method's name, or the created class's simple name. */
  name: string;
  value: string | undefined;
  at: Location;
}

const FIRST_ARGUMENT = /\(\s*(?:\)|"([^"\\\n]*)"\s*[,)]|new\s+(?!String\b))/y;

/**
 * The calls that `callee` matches in a file's only class, read without parsing its body.
 * Undefined where that takes the parser: a first argument may be a constant or an expression.
 */
export function literalCalls({ file, outer }: JavaType, callee: RegExp): LiteralCall[] | undefined {
  if (outer || file.types.length > 1) return undefined;
  const { text, path } = file;
  const calls: LiteralCall[] = [];
  let [line, counted] = [1, 0];
  for (const match of text.matchAll(new RegExp(`${JAVA_NON_CODE.source}|${callee.source}`, "g"))) {
    if (/^[/"']/.test(match[0])) continue;
    FIRST_ARGUMENT.lastIndex = match.index + match[0].length;
    const argument = FIRST_ARGUMENT.exec(text);
    // A method's call starts where its receiver does, which only the tree knows.
    if (!argument || !match[0].startsWith("new")) return undefined;
    line += text.slice(counted, match.index).split("\n").length - 1;
    counted = match.index;
    calls.push({ name: /\w+$/.exec(match[0])?.[0] ?? "", value: argument[1], at: { path, line } });
  }
  return calls;
}
