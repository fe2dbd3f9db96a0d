import type { ContextMenu } from "@vaadin/context-menu";
import type { MenuBar } from "@vaadin/menu-bar";
import type { Connector } from "../contract/connector";
import { itemsKeeper, type Item } from "./menu-items";
import { passClasses } from "./overlay-content";

/** The demo listens to an item, but the keyboard and a click beside the text reach only its button. */
function passToItem(event: Event): void {
  const { component } = (event.target as { item?: Item } | null)?.item ?? {};
  if (!component || event.composedPath().includes(component)) return;
  event.stopPropagation();
  component.click();
}

export const menuBar: Connector<MenuBar> = (element, frame) => {
  const tooltip = Object.assign(document.createElement("vaadin-tooltip"), {
    slot: "tooltip",
    generator: ({ item }: { item?: Item }) => item?.tooltip ?? "",
  });
  element.append(tooltip);
  element.addEventListener("click", passToItem, { capture: true });
  return {
    children: () => undefined,
    changed: itemsKeeper(element, frame),
    dispose: () => element.close(),
  };
};

/** A target such as a grid tells which of its parts the reader pointed at. */
interface Target extends HTMLElement {
  preventContextMenu?(event: Event): boolean;
  getContextMenuBeforeOpenDetail?(event: Event): unknown;
}

/** The menu opens only once the server has had its say on the content. */
export const contextMenu: Connector<ContextMenu> = (element, frame) => {
  const refresh = itemsKeeper(element, frame);
  let target: Target | null | undefined;
  let opensOn = "contextmenu";
  let opener: Event | undefined;
  let listening = new AbortController();

  const ask = (event: Event): void => {
    if (target?.preventContextMenu?.(event)) return;
    event.preventDefault();
    event.stopPropagation();
    opener = event;
    const detail = target?.getContextMenuBeforeOpenDetail?.(event) ?? {};
    element.dispatchEvent(new CustomEvent("vaadin-context-menu-before-open", { detail }));
  };
  const listen = (): void => {
    listening.abort();
    listening = new AbortController();
    const signal = AbortSignal.any([listening.signal, frame.signal]);
    target?.addEventListener(opensOn, ask, { signal });
  };

  element.openOn = "none";
  return {
    properties: {
      listenOn: (node: Target | null | undefined) => {
        target = node;
        if (node) element.listenOn = node;
        listen();
      },
      openOnClick: (click?: boolean) => {
        opensOn = click ? "click" : "contextmenu";
        listen();
      },
    },
    children: () => undefined,
    calls: { openMenu: () => element.open(opener) },
    changed: () => {
      refresh();
      passClasses(element);
    },
    dispose: () => element.close(),
  };
};
