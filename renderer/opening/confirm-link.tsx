import { Show, type JSX } from "solid-js";
import { open, setUnconfirmed, unconfirmed } from "../navigation/navigation";
import { Dialog } from "../ui/dialog";

export function ConfirmLink(): JSX.Element {
  const close = (): void => void setUnconfirmed(null);
  return (
    <Show when={unconfirmed()} keyed>
      {({ request, message }) => (
        <Dialog title="Open this link?" onClose={close}>
          <p>{message}</p>
          <p class="quiet">Its files are only read. None of its code runs.</p>
          <div class="actions">
            <button type="button" class="button" autofocus onClick={close}>
              Cancel
            </button>
            <button
              type="button"
              class="button primary"
              onClick={() => {
                close();
                open({ ...request, confirmed: true });
              }}
            >
              Open
            </button>
          </div>
        </Dialog>
      )}
    </Show>
  );
}
