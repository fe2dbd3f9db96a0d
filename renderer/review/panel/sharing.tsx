import Copy from "lucide-solid/icons/copy";
import Download from "lucide-solid/icons/download";
import Import from "lucide-solid/icons/import";
import Share from "lucide-solid/icons/share";
import { Show, type JSX } from "solid-js";
import {
  MOST_NOTES_BYTES,
  notNotes,
  writeNotesFile,
  type Subject,
} from "../../../shared/review/notes/notes-file";
import { call } from "../../api";
import { edition, isDesktop } from "../../state/edition";
import { attempt, mention } from "../../state/notices";
import { useReview } from "../../state/review/review";
import { runTask } from "../../state/task";
import { IconButton } from "../../ui/icon-button";
import { reviewMarkdown } from "./review-markdown";

/** The ways in which a review leaves the window, and comes back. */
export function Sharing(): JSX.Element {
  const review = useReview();
  const { changeset, comparedWith, notes, replaceStored, sides, stored } = review;
  let chooser!: HTMLInputElement;

  const copy = async (): Promise<void> =>
    call("system.copy", { text: await reviewMarkdown(review) });
  const exportComparison = (): void => {
    const [key, base] = [sides.head.repository()?.key, comparedWith()];
    if (!key || !base) return;
    runTask({
      label: "Exporting",
      work: () => call("library.export", { repositories: [key], base }),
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
        return call("review.import", { id, name: file.name, text: await file.text() });
      },
      done({ review: merged, summary }) {
        replaceStored(id, merged);
        mention(summary);
      },
      failed: () => ({ label: "Choose another file", run: () => chooser.click() }),
    });
  };
  const saveNotes = (subject: Subject): void => {
    const href = URL.createObjectURL(
      new Blob([writeNotesFile(subject, stored().notes)], { type: "application/json" }),
    );
    Object.assign(document.createElement("a"), {
      href,
      download: `${subject.name}.notes.json`,
    }).click();
    mention("Send the saved file back. Demo Browser imports it.");
  };

  return (
    <div class="review-sharing">
      <Show when={edition().review?.subject}>
        {(subject) => (
          <button
            type="button"
            class="button primary"
            disabled={notes().length === 0}
            onClick={() => saveNotes(subject())}
          >
            <Download aria-hidden /> Save notes
          </button>
        )}
      </Show>
      <button
        type="button"
        class="button plain"
        disabled={notes().length === 0 && !changeset()}
        onClick={() => attempt(copy(), "Copied the review.")}
      >
        <Copy aria-hidden /> Copy as Markdown
      </button>
      <Show when={isDesktop()}>
        <span class="spacer" />
        <input ref={chooser} type="file" accept=".json" hidden onChange={importNotes} />
        <IconButton icon={Import} label="Import notes…" onClick={() => chooser.click()} />
        <IconButton
          icon={Share}
          label="Export comparison…"
          disabled={!changeset()}
          onClick={exportComparison}
        />
      </Show>
    </div>
  );
}
