import type { LineRange } from "./types";

/** The index of the first shown line that stands at or after a line of the file. */
export function shownIndex(sourceLines: readonly number[], fileLine: number): number {
  let low = 0;
  let high = sourceLines.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sourceLines[middle] ?? Infinity) < fileLine) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A range of the file's lines as shown lines; null if none of them is shown. */
export function shownRange(sourceLines: readonly number[], range: LineRange): LineRange | null {
  const from = shownIndex(sourceLines, range.from) + 1;
  const to = shownIndex(sourceLines, range.to + 1);
  return from <= to ? { from, to } : null;
}
