import { createSignal, Show, type JSX } from "solid-js";
import type { LibraryEntry } from "../../shared/contract/views";
import { call } from "../api";
import { useNavigation } from "../state/navigation/navigation";
import { ConfirmDialog } from "../ui/confirm-dialog";
import { createAnswer } from "../ui/create-answer";
import { counted } from "../ui/format";

const [candidate, setCandidate] = createSignal<LibraryEntry | null>(null);

export function askToRemove(entry: LibraryEntry): void {
  setCandidate(entry);
}

export function ConfirmRemoval(): JSX.Element {
  const { removeRepository } = useNavigation();
  const review = createAnswer(() => {
    const id = candidate()?.id;
    return id === undefined ? undefined : call("review.read", { id });
  });
  // The question waits for the count, so that no note goes unmentioned.
  return (
    <Show when={(review.value() ?? review.error()) ? candidate() : null} keyed>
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
          <Show when={review.value()?.notes.length}>
            {(count) => (
              <p class="danger">
                Your {counted(count(), "note")} on it will be deleted too. To keep a copy, copy them
                from the Review panel first.
              </p>
            )}
          </Show>
        </ConfirmDialog>
      )}
    </Show>
  );
}
