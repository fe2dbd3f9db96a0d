import { Show, type JSX } from "solid-js";
import { open, setUnconfirmed, unconfirmed } from "../navigation/navigation";
import { ConfirmDialog } from "../ui/confirm-dialog";

export function ConfirmLink(): JSX.Element {
  return (
    <Show when={unconfirmed()} keyed>
      {({ request, message }) => (
        <ConfirmDialog
          title="Open this link?"
          action="Open"
          onConfirm={() => open({ ...request, confirmed: true })}
          onClose={() => setUnconfirmed(null)}
        >
          <p>{message}</p>
          <p class="quiet">Its files are only read. None of its code runs.</p>
        </ConfirmDialog>
      )}
    </Show>
  );
}
