import Copy from "lucide-solid/icons/copy";
import Download from "lucide-solid/icons/download";
import Import from "lucide-solid/icons/import";
import Share from "lucide-solid/icons/share";
import { createSignal, Show, type JSX } from "solid-js";
import {
  MOST_NOTES_BYTES,
  notNotes,
  writeNotesFile,
  type Subject,
} from "../../../shared/review/notes/notes-file";
import type { Tick } from "../../../shared/review/notes/review";
import { call } from "../../api";
import { edition, isDesktop } from "../../state/edition";
import { attempt, mention, warn } from "../../state/notices";
import { useReview } from "../../state/review/review";
import { runTask } from "../../state/task";
import { counted } from "../../ui/format";
import { IconButton } from "../../ui/icon-button";
import { ExportChoice } from "./export-choice";
import { reviewMarkdown } from "./review-markdown";

/** The ways in which a review leaves the window, and comes back. */
export function Sharing(): JSX.Element {
  const review = useReview();
  const { changeset, comparedWith, isRefused, notes, reread, sides, stored, tickOf } = review;
  const [isAsking, setAsking] = createSignal(false);
  let chooser!: HTMLInputElement;

  const copy = async (): Promise<void> =>
    call("system.copy", { text: await reviewMarkdown(review) });
  const exportComparison = (withNotes: boolean): void => {
    setAsking(false);
    const [key, base] = [sides.head.repository()?.key, comparedWith()];
    if (!key || !base) return;
    runTask({
      label: "Exporting",
      work: () => call("library.export", { repositories: [key], base, notes: withNotes }),
      done: (file) => file !== null && mention(`Exported to ${file}`),
    });
  };
  const importNotes = (): void => {
    const [file, id] = [chooser.files?.[0], sides.head.repository()?.key.id];
    chooser.value = "";
    if (!file || !id) return;
    runTask({
      label: "Importing",
      async work() {
        if (file.size > MOST_NOTES_BYTES) throw notNotes(file.name);
        const text = await file.text();
        const known = new Set(
          stored().notes.map((note) => JSON.stringify(note.versions) + note.id),
        );
        const imported = await call("review.import", { id, name: file.name, text });
        await reread();
        const changed = stored().notes.filter(
          (note) => !known.has(JSON.stringify(note.versions) + note.id),
        );
        return { ...imported, changed };
      },
      done({ summary, isStored, changed }) {
        review.setJustImported(changed.map((note) => note.id));
        review.noteStored(isStored);
        mention(summary);
      },
      failed: () => ({ label: "Choose another file", run: () => chooser.click() }),
    });
  };
  const ticks = (): Tick[] => (changeset() ?? []).flatMap((change) => tickOf(change) ?? []);
  const saveNotes = async (subject: Subject): Promise<void> => {
    const written = (await review.freshNotes()).flatMap(({ note, answers }) => [note, ...answers]);
    const author = (await review.author()) || undefined;
    const signed = ticks().map((tick) => ({ author, ...tick }));
    const text = writeNotesFile(subject, { notes: written, ticks: signed });
    Object.assign(document.createElement("a"), {
      href: URL.createObjectURL(new Blob([text], { type: "application/json" })),
      download: `${subject.name}.notes.json`,
    }).click();
    const drafts = review.keptDrafts().length;
    if (drafts > 0)
      warn(`The saved file lacks ${counted(drafts, "draft")}, not yet saved as notes.`);
    else mention("Send the saved file back. Demo Browser imports it.");
  };

  return (
    <>
      <Show when={isRefused()}>
        <p class="review-refusal" role="alert">
          {isDesktop()
            ? "Your notes could not be written to disk, and end with this window. Copy them as Markdown to keep them."
            : "This browser refuses to store your notes, so they end with this page. Save them to a file, which you can import later."}
        </p>
      </Show>
      <div class="review-sharing">
        <Show when={edition().review?.subject}>
          {(subject) => (
            <button
              type="button"
              class="button primary"
              disabled={notes().length + ticks().length === 0}
              onClick={() => attempt(saveNotes(subject()))}
            >
              <Download aria-hidden /> Save notes
            </button>
          )}
        </Show>
        <button
          type="button"
          class="button plain"
          aria-label="Copy as Markdown"
          title="Copy as Markdown"
          disabled={notes().length === 0 && !changeset()}
          onClick={() => attempt(copy(), "Copied the review.")}
        >
          <Copy aria-hidden /> {isDesktop() ? "Copy as Markdown" : "Markdown"}
        </button>
        <span class="spacer" />
        <input ref={chooser} type="file" accept=".json" hidden onChange={importNotes} />
        <IconButton icon={Import} label="Import notes…" onClick={() => chooser.click()} />
        <Show when={isDesktop()}>
          <IconButton
            icon={Share}
            label="Export comparison…"
            disabled={!changeset()}
            onClick={() => setAsking(true)}
          />
        </Show>
      </div>
      <Show when={isAsking()}>
        <ExportChoice onExport={exportComparison} onClose={() => setAsking(false)} />
      </Show>
    </>
  );
}
