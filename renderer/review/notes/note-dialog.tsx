import "./notes.css";
import { createSignal, onCleanup, Show, untrack, type JSX } from "solid-js";
import { LONGEST_NOTE } from "../../../shared/review/notes/note";
import { toFailure } from "../../../shared/errors/user-error";
import { useReview } from "../../state/review/review";
import { createAnswer } from "../../ui/create-answer";
import { Dialog } from "../../ui/dialog";
import { later } from "../../ui/later";

const NoteTarget = later(async () => (await import("./note-target")).NoteTarget);

/** Writes or edits the review's draft. It loads with the window, so that no key is lost. */
export function NoteDialog(): JSX.Element {
  const review = useReview();
  const { changeDraft, closeDraft, discardDraft, draft, edit, isPicking } = review;
  const author = createAnswer(() => untrack(review.author));
  const [failure, setFailure] = createSignal("");
  const [isSaving, setSaving] = createSignal(false);
  const text = (): string => draft()?.text ?? "";
  const save = async (event: Event): Promise<void> => {
    event.preventDefault();
    const written = draft();
    if (!written || text().trim() === "" || isSaving()) return;
    setSaving(true);
    try {
      await (await import("./save-note")).saveNote(review, written);
    } catch (error) {
      setFailure(toFailure(error).message);
      setSaving(false);
    }
  };
  const discard = (): void => {
    const unwanted = draft();
    if (unwanted) discardDraft(unwanted);
  };
  const title = (): string => {
    const { editing, answering, demoLabel } = draft() ?? {};
    return editing ? "Edit note" : `${answering ? "Answer" : "Note"} on ${demoLabel}`;
  };
  return (
    <Show when={!isPicking()} fallback={<PickingHint />}>
      <Dialog title={title()} onClose={closeDraft}>
        <form class="stack note-form" onSubmit={save}>
          <Show when={draft()?.answering}>
            {(asked) => <blockquote class="note-asked note-text">{asked().text}</blockquote>}
          </Show>
          <Show when={!draft()?.editing && !draft()?.answering}>
            <NoteTarget />
          </Show>
          <textarea
            class="field"
            autofocus
            aria-label="Note"
            placeholder="What should the author know?"
            maxLength={LONGEST_NOTE}
            value={text()}
            onInput={({ currentTarget }) => changeDraft({ text: currentTarget.value })}
            onKeyDown={(event) =>
              event.key === "Enter" &&
              (event.ctrlKey || event.metaKey) &&
              event.currentTarget.form?.requestSubmit()
            }
          />
          <Show when={failure()}>
            <p class="danger" role="alert">
              {failure()}
            </p>
          </Show>
          <div class="actions">
            <Show when={!draft()?.editing}>
              <input
                class="field note-author"
                aria-label="Your name"
                placeholder="Your name"
                maxLength={200}
                value={author.value() ?? ""}
                onChange={({ currentTarget }) =>
                  void edit({ kind: "sign", author: currentTarget.value.trim() })
                }
              />
            </Show>
            <button type="button" class="button" onClick={discard}>
              Discard
            </button>
            <button type="submit" class="button primary" disabled={text().trim() === ""}>
              Save note
            </button>
          </div>
        </form>
      </Dialog>
    </Show>
  );
}

function PickingHint(): JSX.Element {
  const { setPicking } = useReview();
  const stop = (): void => setPicking(false);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Escape") return;
    // Or the same press would close the dialog that comes back.
    event.preventDefault();
    stop();
  };
  addEventListener("keydown", onKeyDown);
  onCleanup(() => removeEventListener("keydown", onKeyDown));
  return (
    <div class="picking-hint row" role="status">
      Click the component that the note is about.
      <button type="button" class="button plain" onClick={stop}>
        Cancel
      </button>
    </div>
  );
}
