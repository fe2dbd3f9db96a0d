import { createSignal, type JSX } from "solid-js";
import { shortRef } from "../../../shared/review/comparison";
import { useReview } from "../../state/review/review";
import { Dialog } from "../../ui/dialog";
import { counted } from "../../ui/format";

/** Asks whether the review's notes go into the exported page. */
export function ExportChoice(props: {
  onExport: (withNotes: boolean) => void;
  onClose: () => void;
}): JSX.Element {
  const { notes, sides } = useReview();
  const [withNotes, setWithNotes] = createSignal(true);
  const head = (): string => shortRef(sides.head.repository()?.refName ?? "this repository");
  return (
    <Dialog title="Export the comparison" onClose={props.onClose}>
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
