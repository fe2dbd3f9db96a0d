import "./notes.css";
import { createSignal, onCleanup, Show, type JSX } from "solid-js";
import { LONGEST_NOTE } from "../../../shared/review/notes/note";
import { toFailure } from "../../../shared/errors/user-error";
import { useReview } from "../../state/review/review";
import { Dialog } from "../../ui/dialog";
import { later } from "../../ui/later";

const NoteTarget = later(async () => (await import("./note-target")).NoteTarget);

/** Writes or edits the review's draft. It loads with the window, so that no key is lost. */
export function NoteDialog(): JSX.Element {
  const review = useReview();
  const { draft, leading, setDraft } = review;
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
      setDraft(null);
    } catch (error) {
      setFailure(toFailure(error).message);
      setSaving(false);
    }
  };
  const dismiss = (): void => {
    if (!draft()?.editing) review.setUnsentText(text());
    setDraft(null);
  };
  return (
    <Show when={!draft()?.picking} fallback={<PickingHint />}>
      <Dialog
        title={
          draft()?.editing
            ? "Edit note"
            : `Note on ${leading().selected()?.demo.label ?? "this repository"}`
        }
        onClose={dismiss}
      >
        <form class="stack note-form" onSubmit={save}>
          <Show when={!draft()?.editing}>
            <NoteTarget />
          </Show>
          <textarea
            class="field"
            autofocus
            aria-label="Note"
            placeholder="What should the author know?"
            maxLength={LONGEST_NOTE}
            value={text()}
            onInput={({ currentTarget }) =>
              setDraft((before) => before && { ...before, text: currentTarget.value })
            }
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
            <button type="button" class="button" onClick={() => setDraft(null)}>
              Cancel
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
  const { setDraft } = useReview();
  const stop = (): void => void setDraft((before) => before && { ...before, picking: false });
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
