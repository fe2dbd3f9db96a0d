import { cleanSource, type CleanOptions } from "../pipeline/clean-source";
import { toLines } from "../pipeline/line";
import type { Mistake } from "./calls";
import type { Draft, TextChange } from "./draft";

/** A part of a file that the cleaned text leaves out, by its offsets. */
export type Hidden = { from: number; to: number } & (
  | /** Whole lines, without the last one's line end. */ { kind: "lines" }
  | /** Within a line. A licence's line has other words in its place. */ {
      kind: "part";
      shown: string;
    }
);

/** What to hide in a file so that it reads as its cleaned text. Nothing, if that cannot be made. */
export function hiddenIn(text: string, options: CleanOptions): Hidden[] {
  let cleaned;
  try {
    cleaned = cleanSource(text, options);
  } catch {
    return [];
  }
  const { lines, sourceLines, licence } = cleaned;
  if (lines.length === 0) return [];
  const shownAt = new Map(sourceLines.map((line, index) => [line, lines[index] ?? ""]));
  const licenceEnd = licence ? (sourceLines[licence.shownLine - 1] ?? 0) : 0;
  const hidden: Hidden[] = [];
  let from = 0;
  for (const [index, line] of text.split("\n").entries()) {
    const [shown, to, last] = [shownAt.get(index + 1), from + line.length, hidden.at(-1)];
    if (shown === undefined) {
      // The empty line after the last line end is where the reader adds to the file.
      if (from === text.length) break;
      if (last?.kind === "lines" && last.to + 1 === from) last.to = to;
      else hidden.push({ kind: "lines", from, to });
    } else if (index < licenceEnd) hidden.push({ kind: "part", from, to, shown });
    else if (shown !== line) {
      const cut = changeBetween(line, shown);
      if (cut.insert === "")
        hidden.push({ kind: "part", from: from + cut.from, to: from + cut.to, shown: "" });
    }
    from = to + 1;
  }
  return hidden;
}

/** The `show-source` lines that a draft changes. They read as code, but they are comments. */
export function shownOnlyIn({ path, base, text }: Draft): Mistake[] {
  if (!text.includes("show-source") || !path.endsWith(".java")) return [];
  const before = new Set(base?.split("\n"));
  const message =
    'This line is only shown, and never runs. "Show original" has the code that runs in its place.';
  let to = -1;
  return toLines(text, "java").flatMap((line) => {
    to += line.text.length + 1;
    if (line.markers[0]?.kind !== "show-source" || before.has(line.text)) return [];
    const from = to - line.text.trimStart().length;
    return { path, line: line.number, from, to, message, isCertain: false };
  });
}

/** The one change that turns a text into another, and leaves their common start and end. */
export function changeBetween(before: string, after: string): TextChange {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (end < most - start && before.at(-end - 1) === after.at(-end - 1)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}

/** With its line end, as that is hidden too. */
function endOf(text: string, { kind, to }: Hidden): number {
  return kind === "lines" ? Math.min(to + 1, text.length) : to;
}

/** The stretches between two offsets that the reader sees. */
export function shownBetween(
  text: string,
  hidden: readonly Hidden[],
  from: number,
  to: number,
): { from: number; to: number }[] {
  const stretches = [];
  let at = from;
  for (const each of hidden) {
    if (endOf(text, each) <= at || each.from >= to) continue;
    if (each.from > at) stretches.push({ from: at, to: each.from });
    at = endOf(text, each);
  }
  return at < to ? [...stretches, { from: at, to }] : stretches;
}

/**
 * A change as the reader meant it: it takes out only what they see, and hidden lines stay lines of
 * their own. Pasted lines that were there already stay where they were among the hidden ones.
 */
export function aroundHidden(
  text: string,
  hidden: readonly Hidden[],
  { from, to, insert }: TextChange,
): TextChange[] {
  const stretches = shownBetween(text, hidden, from, to);
  if (stretches.length === 0) {
    const inside = hidden.find((each) => each.from < from && from < endOf(text, each));
    const at = inside ? endOf(text, inside) : from;
    stretches.push({ from: at, to: at });
  }
  let rest = insert;
  return stretches.map((stretch, index) => {
    const next = stretches[index + 1];
    const end = next
      ? seamIn(rest, text.slice(stretch.from, stretch.to), text.slice(next.from, next.to))
      : rest.length;
    let piece = rest.slice(0, end);
    rest = rest.slice(end);
    const isBeforeLines = hidden.some((each) => each.kind === "lines" && each.from === stretch.to);
    const before = (text.slice(0, stretch.from) + piece).at(-1) ?? "\n";
    if (isBeforeLines && before !== "\n") piece += "\n";
    return { ...stretch, insert: piece };
  });
}

/** Where in a pasted text the hidden part between two stretches belongs. */
function seamIn(pasted: string, before: string, after: string): number {
  if (pasted.startsWith(before)) return before.length;
  const [next = ""] = after.split("\n");
  const ahead = next.trim() === "" ? -1 : pasted.indexOf(next);
  if (ahead >= 0) return ahead;
  const last = /[^\n]*\S[^\n]*\n*$/.exec(before)?.[0];
  const behind = last === undefined ? -1 : pasted.indexOf(last);
  return last === undefined || behind < 0 ? pasted.length : behind + last.length;
}
