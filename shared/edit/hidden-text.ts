import { diffWordsWithSpace } from "diff";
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
 * A change as the reader meant it: it takes out only what they see, hidden lines stay lines of their
 * own, and nothing that they see ends up in a hidden comment.
 */
export function aroundHidden(
  text: string,
  hidden: readonly Hidden[],
  change: TextChange,
): TextChange[] {
  if (bringsItsOwn(text, hidden, change)) return [change];
  const stretches = shownBetween(text, hidden, change.from, change.to);
  if (stretches.length === 0) stretches.push(placeFor(text, hidden, change));
  const pieces = spread(
    stretches.map(({ from, to }) => text.slice(from, to)),
    change.insert,
  );
  const changes = stretches.map((stretch, index) => {
    const insert = pieces[index] ?? "";
    const isBeforeLines = hidden.some((each) => each.kind === "lines" && each.from === stretch.to);
    const last = insert.at(-1) ?? text[stretch.from - 1] ?? "\n";
    return { ...stretch, insert: isBeforeLines && last !== "\n" ? `${insert}\n` : insert };
  });
  const orphans = hidden.filter((each) => {
    if (!isComment(text, each)) return false;
    const end = text.indexOf("\n", each.to);
    const taking = changes.find(({ from, to }) => from <= end && end < to);
    const kept = taking && text.slice(taking.from, end);
    const isTrailing = end === each.to;
    return taking && !(isTrailing ? /^\n/ : kept ? /^.+\n/ : /\n/).test(taking.insert);
  });
  return [...changes, ...orphans.map(({ from, to }) => ({ from, to, insert: "" }))].sort(
    (a, b) => a.from - b.from,
  );
}

const PACKAGE = /^package\s/m;

/** A whole file, or a copy of the original, has its own hidden lines, which must not stand twice. */
function bringsItsOwn(text: string, hidden: readonly Hidden[], change: TextChange): boolean {
  const covered = hidden
    .filter(({ from, to }) => change.from <= from && to <= change.to)
    .map(({ from, to }) => text.slice(from, to).trim())
    .filter((each) => each !== "");
  if (PACKAGE.test(change.insert) && covered.some((each) => PACKAGE.test(each))) return true;
  return covered.length > 0 && covered.every((each) => change.insert.includes(each));
}

/** A marker, which makes a comment of the rest of its line. */
function isComment(text: string, each: Hidden): boolean {
  return each.kind === "part" && each.shown === "" && text.slice(each.from, each.to).includes("//");
}

/** Where a change goes that takes out nothing that the reader sees. */
function placeFor(
  text: string,
  hidden: readonly Hidden[],
  { from, insert }: TextChange,
): { from: number; to: number } {
  const inside = hidden.find((each) => each.from < from && from < endOf(text, each));
  const trailing = hidden.find(
    (each) => each.to === from && isComment(text, each) && (text[from] ?? "\n") === "\n",
  );
  const beforeComment = trailing && !insert.startsWith("\n") ? trailing.from : from;
  const at = inside ? endOf(text, inside) : beforeComment;
  return { from: at, to: at };
}

/** Shares a pasted text out among the stretches that it replaces, so that what stays keeps its place. */
function spread(stretches: readonly string[], pasted: string): string[] {
  const parts =
    stretches.length > 1 && pasted.includes("\n")
      ? diffWordsWithSpace(stretches.join(""), pasted, { timeout: 300 })
      : undefined;
  if (!parts) return [pasted];
  const pieces = stretches.map(() => "");
  let [index, taken] = [0, 0];
  for (const { added, removed, value } of parts) {
    for (const unit of value.split("")) {
      if (!added && taken === stretches[index]?.length) [index, taken] = [index + 1, 0];
      if (!added) taken++;
      if (!removed) pieces[index] += unit;
    }
  }
  return pieces;
}
