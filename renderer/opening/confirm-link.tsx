import { Show, type JSX } from "solid-js";
import { useNavigation } from "../state/navigation/navigation";
import { ConfirmDialog } from "../ui/confirm-dialog";

export function ConfirmLink(): JSX.Element {
  const { open, dismissUnconfirmed, unconfirmed } = useNavigation();
  return (
    <Show when={unconfirmed()} keyed>
      {({ request, message }) => (
        <ConfirmDialog
          title="Open this link?"
          action="Open"
          onConfirm={() => open({ ...request, confirmed: true })}
          onClose={() => dismissUnconfirmed()}
        >
          <p>{message}</p>
          <p class="quiet">Its files are only read. None of its code runs.</p>
        </ConfirmDialog>
      )}
    </Show>
  );
}
