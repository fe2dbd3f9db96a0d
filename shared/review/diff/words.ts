import { hunksOf, type Span } from "./hunks";

const WORD = /[\p{L}\p{N}_$]+|\s+|[^]/gu;
const LONGEST_LINE = 2_000;

/** Whether one line reads as an edit of the other, and not as another line. */
export function isEditOf(one: string, other: string): boolean {
  if (one.length > LONGEST_LINE || other.length > LONGEST_LINE) return false;
  const [first, second] = [one, other].map((line) => new Set(wordsOf(line.replace(/\s+/g, " "))));
  const weight = (words: Iterable<string> = []): number => [...words].join("").length;
  const shared = weight([...(first ?? [])].filter((word) => second?.has(word)));
  return 4 * shared >= weight(first) + weight(second);
}

/** The stretches of `line` that `other` lacks, in characters. */
export function changedWords(line: string, other: string): Span[] {
  const words = wordsOf(line);
  const offsetOf = (index: number): number => words.slice(0, index).join("").length;
  const spans: Span[] = [];
  for (const { before } of hunksOf(words, wordsOf(other))) {
    const [from, to, last] = [offsetOf(before.from), offsetOf(before.to), spans.at(-1)];
    if (from === to) continue;
    if (last && line.slice(last.to, from).trim() === "") last.to = to;
    else spans.push({ from, to });
  }
  return spans;
}

function wordsOf(line: string): string[] {
  return line.match(WORD) ?? [];
}
