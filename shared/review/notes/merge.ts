import { counted } from "../../text/counted";
import { covers, type Note } from "./note";
import { isSameTick, type Review, type Tick } from "./review";

type Fate = "added" | "updated" | "doubled" | "known" | "deleted";
type From = "own" | "elsewhere";

/** What a colleague sends. `damaged` counts the entries that had no text to be read. */
export interface Sent {
  notes: readonly Note[];
  ticks?: readonly Tick[];
  damaged?: number;
}

/** Takes notes and ticks from elsewhere in. No text is lost, and a second time changes nothing. */
export function mergeNotes(
  review: Review,
  { notes, ticks = [], damaged = 0 }: Sent,
): { review: Review; summary: string } {
  const counts: Record<Fate, number> = { added: 0, updated: 0, doubled: 0, known: 0, deleted: 0 };
  const newTicks = lacking(review.ticks, ticks, isSameTick);
  let merged = { ...review, ticks: [...review.ticks, ...newTicks] };
  for (const note of notes) {
    const result = mergeNote(merged, note, "elsewhere");
    counts[result.fate]++;
    merged = result.review;
  }
  const parts = [
    counts.added > 0 ? counted(counts.added, "new note") : "no new note",
    counts.updated > 0 && `${counts.updated} updated`,
    counts.doubled > 0 && `${counts.doubled} edited on both sides and kept twice`,
    counts.known > 0 && `${counts.known} already here`,
    counts.deleted > 0 && `${counts.deleted} left out as deleted here`,
    damaged > 0 && `${damaged} left out as damaged`,
    newTicks.length > 0 && counted(newTicks.length, "tick"),
  ];
  return { review: merged, summary: `Imported ${parts.filter(Boolean).join(", ")}.` };
}

/** Joins two stores of one reviewer. What either has deleted stays deleted. */
export function mergeReviews(ours: Review, theirs: Review): Review {
  const joined = <T>(own: T[], other: T[], isSame: (a: T, b: T) => boolean): T[] => [
    ...own,
    ...lacking(own, other, isSame),
  ];
  const isEqual = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  const review: Review = {
    ...theirs,
    ...ours,
    notes: ours.notes.filter((note) => !wasDeleted(theirs, note)),
    deleted: joined(ours.deleted, theirs.deleted, isEqual),
    drafts: joined(ours.drafts, theirs.drafts, (a, b) => a.id === b.id),
    ticks: joined(ours.ticks, theirs.ticks, isSameTick),
    bases: joined(ours.bases, theirs.bases, (a, b) => a.ref === b.ref),
    damaged: joined(ours.damaged, theirs.damaged, isEqual),
  };
  return theirs.notes.reduce((merged, note) => mergeNote(merged, note, "own").review, review);
}

export function mergeNote(
  review: Review,
  theirs: Note,
  from: From,
): { review: Review; fate: Fate } {
  const { notes } = review;
  const arriving = from === "own" ? theirs : { ...theirs, imported: true };
  const at = notes.findIndex(({ id }) => id === theirs.id);
  const ours = notes[at];
  if (!ours) {
    return wasDeleted(review, theirs)
      ? { fate: "deleted", review }
      : { fate: "added", review: { ...review, notes: [...notes, arriving] } };
  }
  if (covers(ours, theirs)) return { fate: "known", review };
  const versions = [...new Set([...ours.versions, ...theirs.versions])].toSorted((a, b) => a - b);
  if (covers(theirs, ours) || theirs.text === ours.text) {
    const latest = theirs.versions.at(-1) === versions.at(-1) ? theirs : ours;
    const { ref } = from === "own" ? latest : ours;
    const updated = { ...ours, text: theirs.text, resolved: latest.resolved, ref, versions };
    return { fate: "updated", review: { ...review, notes: notes.with(at, updated) } };
  }
  const copy = { ...arriving, ref: ours.ref, id: `${theirs.id}~${theirs.versions.at(-1)}` };
  const others = notes.with(at, { ...ours, versions });
  const isKept = others.some(({ id }) => id === copy.id);
  return { fate: "doubled", review: { ...review, notes: isKept ? others : [...others, copy] } };
}

function wasDeleted({ deleted }: Review, note: Note): boolean {
  return deleted.some((gone) => gone.id === note.id && covers(gone, note));
}

function lacking<T>(own: readonly T[], other: readonly T[], isSame: (a: T, b: T) => boolean): T[] {
  return other.filter((each) => !own.some((known) => isSame(known, each)));
}
