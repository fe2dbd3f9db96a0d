import { createSignal, Show, type JSX } from "solid-js";
import { shortRef } from "../../../shared/review/comparison";
import { call } from "../../api";
import { useReview } from "../../state/review/review";
import { createAnswer } from "../../ui/create-answer";
import { Dialog } from "../../ui/dialog";
import { Contents } from "../../ui/export-contents";
import { counted } from "../../ui/format";

/** Shows what an exported comparison would hold, and asks whether the review's notes go into it. */
export function ExportChoice(props: {
  onExport: (withNotes: boolean) => void;
  onClose: () => void;
}): JSX.Element {
  const { comparedWith, notes, sides } = useReview();
  const contents = createAnswer(() => {
    const [key, base] = [sides.head.repository()?.key, comparedWith()];
    return key && base ? call("export.contents", { repositories: [key], base }) : undefined;
  });
  const [withNotes, setWithNotes] = createSignal(true);
  const head = (): string => shortRef(sides.head.repository()?.refName ?? "this repository");
  return (
    <Dialog title="Export the comparison" onClose={props.onClose}>
      <Show when={notes().length > 0}>
        <label class="row">
          <input
            type="checkbox"
            checked={withNotes()}
            onChange={({ currentTarget }) => setWithNotes(currentTarget.checked)}
          />
          Include the {counted(notes().length, "note")} on {head()}
        </label>
        <p class="quiet">
          Whoever gets the page can read them, with their answers and authors. Drafts, and notes on
          other branches, are never included.
        </p>
      </Show>
      <Contents answer={contents} />
      <div class="actions">
        <button
          type="button"
          class="button primary"
          autofocus
          onClick={() => props.onExport(withNotes())}
        >
          Export…
        </button>
      </div>
    </Dialog>
  );
}
