import { diffArrays } from "diff";
import { hunksOf, type Hunk } from "./hunks";
import { isEditOf } from "./words";

/** A row of a diff. `base` and `head` count each side's lines from 0. */
export interface Row {
  base: number | null;
  head: number | null;
  changed: boolean;
}

export interface FileDiff {
  /** A changed row may hold a line of each side. */
  split: Row[];
  /** A changed row holds one line, and a hunk's old lines come first. */
  unified: Row[];
  /** For each side, the lines that are edits of a line of the other, and that line. */
  partners: { base: Map<number, number>; head: Map<number, number> };
}

/** Rows that are left out: from the index `from` up to, but not including, `to`. */
export interface Fold {
  from: number;
  to: number;
}

const CONTEXT_ROWS = 3;
const SHORTEST_FOLD = 4;
/** Finding the best partners in a larger hunk takes too long. */
const MOST_PAIRINGS = 400;

export function diffLines(before: readonly string[], after: readonly string[]): FileDiff {
  const diff: FileDiff = { split: [], unified: [], partners: { base: new Map(), head: new Map() } };
  let [base, head] = [0, 0];
  const keepUpTo = (end: number): void => {
    while (base < end) {
      const row = { base: base++, head: head++, changed: false };
      diff.split.push(row);
      diff.unified.push(row);
    }
  };
  const replaceUpTo = (baseEnd: number, headEnd: number): void => {
    while (base < baseEnd || head < headEnd) {
      const row = { base: base < baseEnd ? base++ : null, head: head < headEnd ? head++ : null };
      if (row.base !== null && row.head !== null) {
        diff.partners.base.set(row.base, row.head);
        diff.partners.head.set(row.head, row.base);
      }
      diff.split.push({ ...row, changed: true });
    }
  };
  let pairings = 20 * MOST_PAIRINGS;
  for (const hunk of hunksOf(before, after)) {
    keepUpTo(hunk.before.from);
    for (let at = base; at < hunk.before.to; at++)
      diff.unified.push({ base: at, head: null, changed: true });
    for (let at = head; at < hunk.after.to; at++)
      diff.unified.push({ base: null, head: at, changed: true });
    const size = (hunk.before.to - base) * (hunk.after.to - head);
    if (size > 1 && size <= MOST_PAIRINGS && (pairings -= size) > 0)
      for (const [old, now] of editedLines(before, after, hunk)) replaceUpTo(old, now);
    replaceUpTo(hunk.before.to, hunk.after.to);
  }
  keepUpTo(before.length);
  return diff;
}

/** Where each run of a hunk's edited lines starts and ends, on both sides. */
function editedLines(
  before: readonly string[],
  after: readonly string[],
  hunk: Hunk,
): [number, number][] {
  let [base, head] = [hunk.before.from, hunk.after.from];
  const parts = diffArrays(before.slice(base, hunk.before.to), after.slice(head, hunk.after.to), {
    comparator: isEditOf,
  });
  return parts.flatMap(({ added, removed, count }): [number, number][] => {
    const start: [number, number] = [base, head];
    if (!added) base += count;
    if (!removed) head += count;
    return added || removed ? [] : [start, [base, head]];
  });
}

/** Folds the runs that are far from any change and any wanted row. With no change, none. */
export function folded(rows: readonly Row[], isWanted: (row: Row) => boolean): (Row | Fold)[] {
  if (!rows.some(({ changed }) => changed)) return [...rows];
  const near = new Uint8Array(rows.length);
  for (const [index, row] of rows.entries()) {
    if (row.changed || isWanted(row))
      near.fill(1, Math.max(0, index - CONTEXT_ROWS), index + CONTEXT_ROWS + 1);
  }
  const items: (Row | Fold)[] = [];
  for (let from = 0; from < rows.length;) {
    let to = from + 1;
    while (to < rows.length && near[to] === near[from]) to++;
    if (!near[from] && to - from >= SHORTEST_FOLD) items.push({ from, to });
    else for (const row of rows.slice(from, to)) items.push(row);
    from = to;
  }
  return items;
}
