import type { Machine } from "../../language/values/machine";
import { fail, giveUp, illegalArgument } from "../basics/failures";
import { isWhitespace } from "../regex/characters";

/** `substring`, with Java's bounds. */
export function between(text: string, from: number, to = text.length): string {
  if (from < 0 || from > to || to > text.length) fail("StringIndexOutOfBoundsException");
  return text.slice(from, to);
}

export function unitAt(text: string, index: number): number {
  return between(text, index, index + 1).charCodeAt(0);
}

export function unitsIn(text: string): number[] {
  return Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
}

export function textOfPoint(point: number): string {
  return point >= 0 && point <= 0x10ffff
    ? String.fromCodePoint(point)
    : giveUp(`${point} is no code point`);
}

/** Without the characters at either end that pass the test. */
export function stripped(
  text: string,
  test = isWhitespace,
  ends: "start" | "end" | "both" = "both",
): string {
  let [from, to] = [0, text.length];
  while (ends !== "end" && from < to && test(text.charCodeAt(from))) from++;
  while (ends !== "start" && from < to && test(text.charCodeAt(to - 1))) to--;
  return text.slice(from, to);
}

export function trimmed(text: string): string {
  return stripped(text, (unit) => unit <= 32);
}

export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n|[\r\n]/);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

/** `Character.toUpperCase` or `toLowerCase`, which never turn one character into two. */
export function inCase(point: number, upper: boolean): number {
  if (point === 0x130 && !upper) return 0x69;
  const text = textOfPoint(point);
  const changed = upper ? text.toUpperCase() : text.toLowerCase();
  return changed.length === text.length ? (changed.codePointAt(0) ?? point) : point;
}

/** The form in which `equalsIgnoreCase` compares. */
export function folded(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text.replace(/./gsu, (each) =>
    String.fromCodePoint(inCase(inCase(each.codePointAt(0) ?? 0, true), false)),
  );
}

/** `String.regionMatches`. */
export function regionsMatch(
  text: string,
  from: number,
  other: string,
  otherFrom: number,
  length: number,
): boolean {
  const fits = from <= text.length - length && otherFrom <= other.length - length;
  if (from < 0 || otherFrom < 0 || !fits) return false;
  return length <= 0 || text.startsWith(other.slice(otherFrom, otherFrom + length), from);
}

/** `String.compareTo`. */
export function compareTexts(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let at = 0; at < shared; at++) {
    const difference = left.charCodeAt(at) - right.charCodeAt(at);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

export function repeated(machine: Machine, text: string, count: number): string {
  if (count < 0) illegalArgument(`count is negative: ${count}`);
  machine.allocate(text.length * count);
  return text.repeat(count);
}

/** `String.replace`. */
export function replaced(machine: Machine, text: string, old: string, replacement: string): string {
  const parts = old === "" ? ["", ...text.split(""), ""] : text.split(old);
  machine.allocate(text.length + (parts.length - 1) * replacement.length);
  return parts.join(replacement);
}
