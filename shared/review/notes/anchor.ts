import { fileName } from "../../files/paths";
import type { FileLines } from "../../places/highlight";
import type { LineRange } from "../../pipeline/types";
import type { SideName } from "../comparison";
import type { Anchor } from "./note";

const CONTEXT_LINES = 3;
/** How many new lines may come between two that a note is about. */
const LONGEST_INSERTION = 20;

/** A line that says something, without its indentation, which a formatter may change. */
interface Said {
  text: string;
  line: number;
}

export function anchorAt(
  side: SideName,
  path: string,
  lines: readonly string[],
  { from, to }: LineRange,
): Anchor {
  const said = saidIn(lines);
  const quote = lines.slice(from - 1, to);
  const texts = (some: Said[]): string[] => some.map(({ text }) => text);
  return {
    side,
    path,
    line: from,
    quote,
    above: texts(said.filter(({ line }) => line < from).slice(-CONTEXT_LINES)),
    below: texts(said.filter(({ line }) => line > to).slice(0, CONTEXT_LINES)),
    copies: Math.max(1, placesOf(saidIn(quote), said, 0).length),
  };
}

/** Where an anchor's lines are now, or null if they are gone. */
export function followAnchor(anchor: Anchor, lines: readonly string[]): LineRange | null {
  const [quote, said] = [saidIn(anchor.quote), saidIn(lines)];
  const [opening, closing] = [quote[0], quote.at(-1)];
  if (!opening || !closing) return followBlankLines(anchor, said);
  const whole = placesOf(quote, said, 0);
  const places = whole.length >= anchor.copies ? whole : placesOf(quote, said, LONGEST_INSERTION);
  const [best] = places
    .map(([first, last]) => ({
      from: said[first]?.line ?? 1,
      to: said[last]?.line ?? 1,
      fit: fitOf(anchor, said, first - 1, last + 1),
    }))
    .toSorted(
      (a, b) => b.fit - a.fit || Math.abs(a.from - anchor.line) - Math.abs(b.from - anchor.line),
    );
  // With a copy fewer, what is left may be one of the others: only its neighbours can tell.
  if (!best || (places.length < anchor.copies && best.fit <= 0.5)) return null;
  const isBlank = (line: number): boolean => lines[line - 1]?.trim() === "";
  let { from, to } = best;
  while (best.from - from < opening.line - 1 && isBlank(from - 1)) from--;
  while (to - best.to < anchor.quote.length - closing.line && isBlank(to + 1)) to++;
  return { from, to };
}

/**
 * Where an anchor's lines are among other files, once its own is gone. A class takes its file's
 * name, so the old name is read as the new one. Demos have many lines in common, so a file of another
 * name needs most of the neighbours too, and must be the only one that fits so well.
 */
export function followRename(
  anchor: Anchor,
  files: ReadonlyMap<string, readonly string[]>,
): FileLines | null {
  const stemOf = (path: string): string => fileName(path).replace(/\.[^.]*$/, "");
  const hasWords = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);
  const [best, second] = [...files]
    .flatMap(([path, lines]) => {
      const rename = (text: string): string =>
        text.replace(/[\p{L}\p{N}_$]+/gu, (word) =>
          word === stemOf(anchor.path) ? stemOf(path) : word,
        );
      const renamed = {
        ...anchor,
        quote: anchor.quote.map(rename),
        above: anchor.above.map(rename),
        below: anchor.below.map(rename),
      };
      const range = followAnchor(renamed, lines) ?? followAnchor(anchor, lines);
      if (!range) return [];
      const now = anchorAt(anchor.side, path, lines, range);
      const near = new Set([...now.above, ...now.below]);
      const neighbours = [...anchor.above, ...anchor.below].filter(hasWords);
      const found = neighbours.filter((text) => near.has(text) || near.has(rename(text)));
      const isNamesake = fileName(path) === fileName(anchor.path);
      const fit = found.length / Math.max(1, neighbours.length) + Number(isNamesake);
      return fit > 0.5 ? [{ path, ranges: [range], fit }] : [];
    })
    .toSorted((a, b) => b.fit - a.fit);
  return best && best.fit !== second?.fit ? { path: best.path, ranges: best.ranges } : null;
}

/** Empty lines are known only by what stands around them. */
function followBlankLines(anchor: Anchor, said: readonly Said[]): LineRange | null {
  const gaps = Array.from({ length: said.length + 1 }, (_, next) => {
    const [first, last] = [(said[next - 1]?.line ?? 0) + 1, (said[next]?.line ?? Infinity) - 1];
    const from = Math.max(first, Math.min(anchor.line, last));
    const to = Math.min(from + anchor.quote.length - 1, last);
    return to >= from && fitOf(anchor, said, next - 1, next) === 1 ? [{ from, to }] : [];
  });
  const distance = ({ from }: LineRange): number => Math.abs(from - anchor.line);
  return gaps.flat().toSorted((a, b) => distance(a) - distance(b))[0] ?? null;
}

function saidIn(lines: readonly string[]): Said[] {
  return lines
    .map((text, index) => ({ text: text.trim(), line: index + 1 }))
    .filter(({ text }) => text !== "");
}

/** The first and last index of each run that holds the quote's lines in their order. */
function placesOf(quote: readonly Said[], said: readonly Said[], gap: number): [number, number][] {
  const lastOf = (first: number): number | null => {
    let at = first;
    for (const { text } of quote.slice(1)) {
      const step = said.slice(at + 1, at + 2 + gap).findIndex((each) => each.text === text);
      if (step < 0) return null;
      at += step + 1;
    }
    return at;
  };
  return said.flatMap(({ text }, first) => {
    const last = text === quote[0]?.text ? lastOf(first) : null;
    return last === null ? [] : [[first, last] as [number, number]];
  });
}

/** The share of an anchor's neighbours that stand at these indexes and outward from them. */
function fitOf({ above, below }: Anchor, said: readonly Said[], up: number, down: number): number {
  const found = [
    ...above.toReversed().map((text, step) => said[up - step]?.text === text),
    ...below.map((text, step) => said[down + step]?.text === text),
  ];
  return found.length === 0 ? 1 : found.filter(Boolean).length / found.length;
}
