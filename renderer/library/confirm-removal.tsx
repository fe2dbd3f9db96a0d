import { createSignal, Show, type JSX } from "solid-js";
import type { LibraryEntry } from "../../shared/contract/views";
import { useNavigation } from "../state/navigation/navigation";
import { ConfirmDialog } from "../ui/confirm-dialog";

const [candidate, setCandidate] = createSignal<LibraryEntry | null>(null);

export function askToRemove(entry: LibraryEntry): void {
  setCandidate(entry);
}

export function ConfirmRemoval(): JSX.Element {
  const { removeRepository } = useNavigation();
  return (
    <Show when={candidate()} keyed>
      {({ id, name, origin }) => (
        <ConfirmDialog
          title={`Remove ${name}?`}
          action="Remove"
          onConfirm={() => removeRepository(id)}
          onClose={() => setCandidate(null)}
        >
          <p>
            {origin?.kind === "clone"
              ? "Its stored copy and its snapshots are deleted. Opening it again will need the network."
              : "Its snapshots are deleted. The folder itself is not touched."}
          </p>
        </ConfirmDialog>
      )}
    </Show>
  );
}
