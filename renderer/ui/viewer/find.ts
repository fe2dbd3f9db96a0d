import { createSignal, type Accessor } from "solid-js";
import { literalPattern } from "../../../shared/search/literal-pattern";
import type { Mark } from "./line-element";

export interface Match {
  /** The shown line, from 0. */
  index: number;
  start: number;
  end: number;
}

export const MOST_MATCHES = 20_000;

export interface FindRequests {
  /** Null while the find bar is closed. The bar takes the focus once for each request. */
  request: Accessor<{ query: string; isNew: boolean } | null>;
  open: () => void;
  close: () => void;
  /** What was last typed, which outlives the bar. */
  query: Accessor<string>;
  setQuery: (query: string) => void;
}

export function createFindRequests(): FindRequests {
  const [request, setRequest] = createSignal<ReturnType<FindRequests["request"]>>(null);
  const [query, setQuery] = createSignal("");
  const open = (): void => {
    const selection = String(getSelection() ?? "");
    setRequest({ query: selection.includes("\n") ? "" : selection.slice(0, 200), isNew: true });
  };
  return { request, open, close: () => void setRequest(null), query, setQuery };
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
