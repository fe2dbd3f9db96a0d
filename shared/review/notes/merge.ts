import { counted } from "../../text/counted";
import type { Note } from "./note";
import { edited, type Review } from "./review";

type Fate = "added" | "updated" | "doubled" | "known" | "deleted";

/** Takes notes from elsewhere in. No text is lost, and a second time changes nothing. */
export function mergeNotes(
  review: Review,
  incoming: readonly Note[],
): { review: Review; summary: string } {
  const counts: Record<Fate, number> = { added: 0, updated: 0, doubled: 0, known: 0, deleted: 0 };
  let merged = review;
  for (const note of incoming) {
    const [fate, ...notes] = mergeNote(merged, note);
    counts[fate]++;
    for (const each of notes) merged = edited(merged, { kind: "put", note: each });
  }
  const parts = [
    counts.added > 0 ? counted(counts.added, "new note") : "no new note",
    counts.updated > 0 && `${counts.updated} updated`,
    counts.doubled > 0 && `${counts.doubled} edited on both sides and kept twice`,
    counts.known > 0 && `${counts.known} already here`,
    counts.deleted > 0 && `${counts.deleted} left out as deleted here`,
  ];
  return { review: merged, summary: `Imported ${parts.filter(Boolean).join(", ")}.` };
}

function mergeNote({ notes, deleted }: Review, theirs: Note): [Fate, ...Note[]] {
  const covers = ({ versions }: { versions: number[] }, other: Note): boolean =>
    other.versions.every((version) => versions.includes(version));
  const ours = notes.find(({ id }) => id === theirs.id);
  if (!ours) {
    const wasDeleted = deleted.some((gone) => gone.id === theirs.id && covers(gone, theirs));
    return wasDeleted ? ["deleted"] : ["added", { ...theirs, imported: true }];
  }
  if (covers(ours, theirs)) return ["known"];
  const versions = [...new Set([...ours.versions, ...theirs.versions])].toSorted((a, b) => a - b);
  if (covers(theirs, ours) || theirs.text === ours.text) {
    const { resolved } = theirs.versions.at(-1) === versions.at(-1) ? theirs : ours;
    return ["updated", { ...ours, text: theirs.text, resolved, versions }];
  }
  const copy = { ...theirs, id: `${theirs.id}~${theirs.versions.at(-1)}`, imported: true };
  return ["doubled", { ...ours, versions }, copy];
}
