import { diffArrays } from "diff";

/** Inclusive `from`, exclusive `to`, counted from 0. */
export interface Span {
  from: number;
  to: number;
}

/** A run of one list that gives way to a run of the other. Either may be empty. */
export interface Hunk {
  before: Span;
  after: Span;
}

/** The library's time grows with the square of this. */
const MOST_EDITS = 300;

/** What differs between two lists, in their order. */
export function hunksOf(before: readonly string[], after: readonly string[]): Hunk[] {
  const items = (texts: readonly string[]): Item[] => texts.map((text, index) => ({ text, index }));
  const matches = matchesOf(items(before), items(after));
  const hunks: Hunk[] = [];
  let [old, now] = [0, 0];
  for (const [nextOld, nextNow] of [...matches, [before.length, after.length] as Match]) {
    if (nextOld > old || nextNow > now)
      hunks.push({ before: { from: old, to: nextOld }, after: { from: now, to: nextNow } });
    [old, now] = [nextOld + 1, nextNow + 1];
  }
  return hunks;
}

interface Item {
  text: string;
  index: number;
}

type Match = [before: number, after: number];

function matchesOf(allBefore: readonly Item[], allAfter: readonly Item[]): Match[] {
  // An item that one side lacks matches nothing. Without those, even a rewrite takes few edits.
  const [before, after] = [alsoIn(allAfter, allBefore), alsoIn(allBefore, allAfter)];
  if (before.length === 0 || after.length === 0) return [];
  const texts = (items: readonly Item[]): string[] => items.map(({ text }) => text);
  const parts = diffArrays(texts(before), texts(after), { maxEditLength: MOST_EDITS });
  if (!parts) return matchesByHalves(before, after);
  const matches: Match[] = [];
  let [old, now] = [0, 0];
  for (const { added, removed, count } of parts) {
    for (let step = 0; step < count && !added && !removed; step++)
      matches.push([before[old + step]?.index ?? 0, after[now + step]?.index ?? 0]);
    if (!added) old += count;
    if (!removed) now += count;
  }
  return matches;
}

function alsoIn(other: readonly Item[], items: readonly Item[]): Item[] {
  const texts = new Set(other.map(({ text }) => text));
  return items.filter(({ text }) => texts.has(text));
}

/** For very many edits: cuts both lists in two, where it can at an item that each holds once. */
function matchesByHalves(before: readonly Item[], after: readonly Item[]): Match[] {
  const [old, now] = [placesOfUnique(before), placesOfUnique(after)];
  const middle = before.length >> 1;
  const [cut] = [...old]
    .flatMap(([text, at]) => {
      const other = now.get(text) ?? -1;
      return at >= 0 && other >= 0 && Math.abs(at - middle) < middle / 2 ? [{ at, other }] : [];
    })
    .toSorted((a, b) => Math.abs(a.at - middle) - Math.abs(b.at - middle));
  const { at, other } = cut ?? { at: middle, other: after.length >> 1 };
  return [
    ...matchesOf(before.slice(0, at), after.slice(0, other)),
    ...matchesOf(before.slice(at), after.slice(other)),
  ];
}

/** A text that stands more than once has the place -1. */
function placesOfUnique(items: readonly Item[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [at, { text }] of items.entries()) places.set(text, places.has(text) ? -1 : at);
  return places;
}
