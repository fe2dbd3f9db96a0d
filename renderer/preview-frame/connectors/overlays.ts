import type { ConfirmDialog } from "@vaadin/confirm-dialog";
import type { Dialog } from "@vaadin/dialog";
import type { LoginOverlay } from "@vaadin/login";
import type { Notification } from "@vaadin/notification";
import type { Popover } from "@vaadin/popover";
import type { Connector } from "../contract/connector";
import {
  contentBox,
  hasContent,
  isSlotted,
  overlayOf,
  passClasses,
  showing,
  sizePasser,
  slottedKeeper,
} from "./overlay-content";

/** The server decides whether the reader's Escape or click outside closes a dialog. */
function askBeforeClosing(element: Dialog, overlay: HTMLElement): void {
  const ask = (refused: () => boolean) => (event: Event) => {
    event.preventDefault();
    if (!refused()) element.dispatchEvent(new CustomEvent("vaadin-dialog-close-action"));
  };
  overlay.addEventListener(
    "vaadin-overlay-escape-press",
    ask(() => element.noCloseOnEsc),
  );
  overlay.addEventListener(
    "vaadin-overlay-outside-click",
    ask(() => element.noCloseOnOutsideClick),
  );
}

export const dialog: Connector<Dialog> = (element, frame) => {
  const content = contentBox();
  const passSizes = sizePasser(element, () => overlayOf(element));
  const shown: { header?: Node; footer?: Node } = {};
  let asking = false;
  element.renderer = showing(content);
  return {
    children: (nodes) => frame.place(content, nodes),
    changed: () => {
      for (const name of ["header", "footer"] as const) {
        const box = frame
          .virtualChildrenOf(element)
          .find((node) => node instanceof HTMLElement && node.dataset.section === name);
        const section = hasContent(frame, box) ? box : undefined;
        if (section !== shown[name]) element[`${name}Renderer`] = section && showing(section);
        shown[name] = section;
      }
      passClasses(element);
      passSizes();
      const overlay = overlayOf(element);
      if (overlay && !asking) askBeforeClosing(element, overlay);
      asking ||= overlay !== undefined;
    },
    dispose: () => (element.opened = false),
  };
};

export const confirmDialog: Connector<ConfirmDialog> = (element, frame) => {
  const content = element.appendChild(contentBox());
  const message = document.createTextNode("");
  const keepSlotted = slottedKeeper(element);
  const passSizes = sizePasser(element, () => overlayOf(element));
  return {
    properties: { message: (text: string | null | undefined) => (message.data = text ?? "") },
    children: () => undefined,
    changed: () => {
      const nodes = frame.childrenOf(element);
      const own = nodes.filter((node) => !isSlotted(node));
      frame.place(content, own.length > 0 ? own : [message]);
      keepSlotted(nodes.filter(isSlotted));
      passClasses(element);
      passSizes();
    },
    dispose: () => (element.opened = false),
  };
};

export const notification: Connector<Notification> = (element, frame) => {
  const content = contentBox();
  element.renderer = showing(content);
  return {
    children: (nodes) => frame.place(content, nodes),
    changed: () => passClasses(element),
    dispose: () => (element.opened = false),
  };
};

export const popover: Connector<Popover> = (element, frame) => {
  const content = contentBox();
  const passSizes = sizePasser(element, () => overlayOf(element));
  element.renderer = showing(content);
  return {
    children: (nodes) => frame.place(content, nodes),
    changed: () => {
      passClasses(element);
      passSizes();
    },
    dispose: () => (element.opened = false),
  };
};

/** With an `action` the form would post itself. */
export const loginForm: Connector = () => ({ properties: { action: () => undefined } });

export const loginOverlay: Connector<LoginOverlay> = (element) => ({
  properties: { action: () => undefined },
  children: slottedKeeper(element),
  changed: () => passClasses(element),
  dispose: () => (element.opened = false),
});
