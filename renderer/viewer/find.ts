import { createSignal } from "solid-js";
import { literalPattern } from "../../shared/search/literal-pattern";
import type { Mark } from "./line-element";

export interface Match {
  /** The shown line, from 0. */
  index: number;
  start: number;
  end: number;
}

export const MOST_MATCHES = 20_000;

/** Null while the find bar is closed. The bar takes the focus once for each request. */
export const [findRequest, setFindRequest] = createSignal<{ query: string; isNew: boolean } | null>(
  null,
);

export function openFind(): void {
  const selection = String(getSelection() ?? "");
  setFindRequest({ query: selection.includes("\n") ? "" : selection.slice(0, 200), isNew: true });
}

export function findMatches(lines: readonly string[], query: string): Match[] {
  if (query === "") return [];
  const pattern = literalPattern(query);
  const matches: Match[] = [];
  for (const [index, text] of lines.entries()) {
    for (let match; (match = pattern.exec(text));) {
      if (matches.push({ index, start: match.index, end: pattern.lastIndex }) === MOST_MATCHES)
        return matches;
    }
  }
  return matches;
}

export function marksByLine(matches: readonly Match[]): Map<number, Mark[]> {
  const marks = new Map<number, Mark[]>();
  for (const { index, start, end } of matches) {
    if (!marks.has(index)) marks.set(index, []);
    marks.get(index)?.push({ start, end, kind: "match" });
  }
  return marks;
}

/** Other lines keep their arrays, which tells the viewer that they need no work. */
export function withCurrent(
  marks: ReadonlyMap<number, Mark[]>,
  current: Match,
): Map<number, Mark[]> {
  const line = (marks.get(current.index) ?? []).map((mark): Mark =>
    mark.start === current.start ? { ...mark, kind: "current" } : mark,
  );
  return new Map(marks).set(current.index, line);
}
