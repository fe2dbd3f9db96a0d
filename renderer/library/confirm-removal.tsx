import { createSignal, Show, type JSX } from "solid-js";
import type { LibraryEntry } from "../../shared/views";
import { removeRepository } from "../navigation/navigation";
import { Dialog } from "../ui/dialog";

const [candidate, setCandidate] = createSignal<LibraryEntry | null>(null);

export function askToRemove(entry: LibraryEntry): void {
  setCandidate(entry);
}

export function ConfirmRemoval(): JSX.Element {
  const close = (): void => void setCandidate(null);
  return (
    <Show when={candidate()} keyed>
      {({ id, name, origin }) => (
        <Dialog title={`Remove ${name}?`} onClose={close}>
          <p>
            {origin?.kind === "clone"
              ? "Its stored copy and its snapshots are deleted. Opening it again will need the network."
              : "Its snapshots are deleted. The folder itself is not touched."}
          </p>
          <div class="actions">
            <button type="button" class="button" autofocus onClick={close}>
              Cancel
            </button>
            <button
              type="button"
              class="button primary"
              onClick={() => {
                close();
                removeRepository(id);
              }}
            >
              Remove
            </button>
          </div>
        </Dialog>
      )}
    </Show>
  );
}
