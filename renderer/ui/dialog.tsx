import X from "lucide-solid/icons/x";
import { createUniqueId, onCleanup, onMount, type JSX } from "solid-js";
import { IconButton } from "./icon-button";
import { registerOverlay } from "./overlays";

/** Modal for as long as it is mounted. An element with `autofocus` takes the focus. */
export function Dialog(props: {
  title: string;
  wide?: boolean;
  onClose: () => void;
  children: JSX.Element;
}): JSX.Element {
  const titleId = createUniqueId();
  const opener = document.activeElement;
  registerOverlay();
  // The browser restores focus for a dialog that closes, but not for one that is removed.
  onCleanup(() =>
    queueMicrotask(() => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    }),
  );
  return (
    <dialog
      ref={(dialog) => onMount(() => dialog.showModal())}
      class="dialog"
      classList={{ wide: props.wide }}
      aria-labelledby={titleId}
      onClose={() => props.onClose()}
      onMouseDown={(event) => event.target === event.currentTarget && props.onClose()}
    >
      <div class="dialog-title">
        <h2 id={titleId}>{props.title}</h2>
        <IconButton icon={X} label="Close" onClick={() => props.onClose()} />
      </div>
      <div class="dialog-body">{props.children}</div>
    </dialog>
  );
}
