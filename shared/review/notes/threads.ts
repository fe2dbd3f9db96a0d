import { groupBy } from "../../collections/group-by";
import type { Note } from "./note";

/** The state that is under review. */
export interface Head {
  refName: string | null;
  commit: string | null;
}

export interface Thread {
  note: Note;
  /** The oldest first. */
  answers: Note[];
}

/** An answer whose note is gone stands as a note of its own. */
export function threadsOf(notes: readonly Note[]): Thread[] {
  const asked = new Set(notes.flatMap(({ id, answers }) => (answers === undefined ? id : [])));
  const byAsked = groupBy(notes, ({ answers = "" }) => (asked.has(answers) ? answers : null));
  return (byAsked.get(null) ?? []).map((note) => ({
    note,
    answers: (byAsked.get(note.id) ?? []).toSorted(
      (a, b) => (a.versions[0] ?? 0) - (b.versions[0] ?? 0),
    ),
  }));
}

/** A review is about one branch, tag, pull request or commit, whatever that is compared with. */
export function isAbout({ ref }: { ref: string | null }, { refName, commit }: Head): boolean {
  const plain = (name: string | null): string | undefined =>
    name?.replace(/^((?:pull|merge-requests)\/\d+)\/merge$/, "$1");
  return plain(ref) === plain(refName) || (ref !== null && ref === commit);
}

/** The notes of one review, with their answers. No others may leave with it. */
export function notesAbout(notes: readonly Note[], head: Head): Note[] {
  return threadsOf(notes)
    .filter(({ note }) => isAbout(note, head))
    .flatMap(({ note, answers }) => [note, ...answers]);
}
