import type { JSX } from "solid-js";
import { Dialog } from "./dialog";

/** A question whose default answer is no. Either answer closes it. */
export function ConfirmDialog(props: {
  title: string;
  action: string;
  onConfirm: () => void;
  onClose: () => void;
  children: JSX.Element;
}): JSX.Element {
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      {props.children}
      <div class="actions">
        <button type="button" class="button" autofocus onClick={() => props.onClose()}>
          Cancel
        </button>
        <button
          type="button"
          class="button primary"
          onClick={() => {
            props.onClose();
            props.onConfirm();
          }}
        >
          {props.action}
        </button>
      </div>
    </Dialog>
  );
}
