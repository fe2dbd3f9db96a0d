import { tell } from "./parent";

const OPEN_OVERLAY = "body > [opened]:not(vaadin-tooltip-overlay, vaadin-notification-container)";

const claimed = new WeakSet<Event>();

/** Keeps a key that is one of the demo's shortcuts from being one of the window's too. */
export function claimKey(event: Event): void {
  claimed.add(event);
}

/** The window's shortcuts work while the focus is in the frame. Keys that edit text stay here. */
export function forwardKeys(): void {
  window.addEventListener("keydown", forward, true);
}

function forward(event: KeyboardEvent): void {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  const [target] = event.composedPath();
  const typing =
    target instanceof HTMLInputElement ||
    target instanceof HTMLTextAreaElement ||
    (target instanceof HTMLElement && target.isContentEditable);
  const edits = (typing && altKey) || (!shiftKey && !altKey && /^[acvxyz]$/i.test(key));
  const closesOverlay = document.querySelector(OPEN_OVERLAY) !== null;
  const isShortcut = key === "F7" || ((ctrlKey || metaKey || altKey) && !edits);
  const forwarded = key === "Escape" ? !closesOverlay : isShortcut;
  if (!forwarded || !event.isTrusted) return;
  // The browser's own meaning of a shortcut, such as Back or Find, would come on top.
  if (!typing && key !== "Escape" && !/^(Tab|F(?!7)\d+)$/.test(key)) event.preventDefault();
  setTimeout(() => {
    if (claimed.has(event) || (typing && key !== "Escape" && event.defaultPrevented)) return;
    tell({ kind: "key", keystroke: { key, code, ctrlKey, metaKey, altKey, shiftKey } });
  });
}
