import type { Handlers } from "../../shared/contract/contract";
import type { ExportData } from "../../shared/export/export-data";
import { BrowserStore } from "../../shared/review/notes/browser-store";
import { edited } from "../../shared/review/notes/edit";
import { mergeNotes } from "../../shared/review/notes/merge";
import { foreignNotes, isSameSubject, readNotesFile } from "../../shared/review/notes/notes-file";
import type { Review } from "../../shared/review/notes/review";
import { warn } from "../state/notices";

/** A comparison's calls. What the reader writes stays in the browser's storage, to outlast a reload. */
export function reviewHandlers({ review: exported, repositories }: ExportData): Partial<Handlers> {
  const [head, base] = repositories.map(({ view }) => view);
  if (!exported || !head || !base) return {};
  const { subject } = exported;
  const reported = new Set<string>();
  const store = new BrowserStore(
    {
      entries: () => Object.entries(localStorage),
      set: (key, text) => localStorage.setItem(key, text),
    },
    { subject, head, address: location.origin + location.pathname },
    (message) => reported.has(message) || (reported.add(message), warn(message)),
  );
  const withExported = (review: Review): Review => mergeNotes(review, exported).review;
  const read = (): Review => withExported(store.read());

  return {
    "review.compare": () => base,
    "review.changes": () => exported,
    "review.read": read,
    "review.author": () => "",
    // A page has one base, which need not be remembered.
    "review.edit": ({ edit }) =>
      edit.kind === "compared" || store.change((review) => edited(withExported(review), edit)),
    "review.import": ({ name, text }) => {
      const file = readNotesFile(name, text);
      const { repository } = file;
      const isNamesake = repository.name === subject.name && !(repository.webUrl && subject.webUrl);
      if (
        !isSameSubject(subject, repository) &&
        repository.commit !== subject.commit &&
        !isNamesake
      )
        throw foreignNotes(name, repository, subject.name);
      // A page shows one review, so what is brought to it joins that one.
      const sent = { ...file, notes: file.notes.map((note) => ({ ...note, ref: head.refName })) };
      const { summary } = mergeNotes(read(), sent);
      const isStored = store.change((review) => mergeNotes(withExported(review), sent).review);
      return { summary, isStored };
    },
  };
}
