import type { Dialog } from "@vaadin/dialog";
import type { MenuBar, MenuBarItem } from "@vaadin/menu-bar";
import type { Upload } from "@vaadin/upload";
import type { PreviewNode } from "../../shared/preview/types";
import { inSlot, showing, unslotted, type Drawing, type Filler } from "./drawing";
import { fillColumn, fillGrid } from "./grid";

export const appendChildren: Filler = (element, node, drawing) => {
  element.append(
    ...(node.text === undefined ? [] : [node.text]),
    ...node.children.map(drawing.draw),
  );
};

function menuItems(menu: PreviewNode, drawing: Drawing): MenuBarItem[] {
  return inSlot(menu, "menu").flatMap((node) => {
    const own = { ...node, children: inSlot(node, undefined) };
    const component = unslotted(drawing.draw(own));
    if (!(component instanceof HTMLElement)) return [];
    const children = menuItems(node, drawing);
    const { attributes = {} } = node;
    const state = {
      disabled: "disabled" in attributes,
      checked: "menu-item-checked" in attributes,
    };
    return {
      component,
      ...state,
      theme: attributes.theme,
      ...(children.length > 0 && { children }),
    };
  });
}

const fillMenuBar: Filler = (element, node, drawing) => {
  const bar = element as MenuBar;
  bar.items = menuItems(node, drawing);
  bar.addEventListener("item-selected", ({ detail }) => {
    if (detail.value.component instanceof Element)
      detail.value.component.dispatchEvent(new Event("chosen"));
  });
};

const fillOverlay: Filler = (element, node, drawing) => {
  const overlay = element as Dialog;
  const section = (slot?: string): Node[] =>
    inSlot(node, slot).map((child) => unslotted(drawing.draw(child)));
  const [header, footer] = [section("header"), section("footer")];
  const content = document.createElement("div");
  content.append(node.text ?? "", ...section());
  // The element itself is never shown, so the size that the demo sets goes to its content.
  const { width = "", height = "" } = node.style ?? {};
  Object.assign(overlay, { width, height, overlayClass: node.attributes?.class ?? "" });
  content.style.display = "contents";
  overlay.renderer = showing([content]);
  if (header.length > 0) overlay.headerRenderer = showing(header);
  if (footer.length > 0) overlay.footerRenderer = showing(footer);
};

const fillTabSheet: Filler = (element, node, drawing) => {
  appendChildren(element, node, drawing);
  const tabs = inSlot(node, "tabs")[0]?.children ?? [];
  inSlot(node, undefined).forEach((panel, index) => {
    const tab = drawing.elements.get(tabs[index]?.id ?? -1);
    if (tab)
      drawing.elements.get(panel.id)?.setAttribute("tab", (tab.id ||= `preview-tab-${panel.id}`));
  });
};

const fillUpload: Filler = (element, node, drawing) => {
  appendChildren(element, node, drawing);
  (element as Upload).noAuto = true;
  element.addEventListener("upload-before", (event) => event.preventDefault());
};

/** A card inside a card is left out if it has only its name to tell. */
const fillCard: Filler = (element, node, drawing) => {
  const children = node.children.filter(
    (child) =>
      !child.card ||
      child.card.settings.length + child.children.length > 0 ||
      child.text ||
      child.triggers,
  );
  appendChildren(element, { ...node, children }, drawing);
  // A card has none of the slots of the element that it stands for.
  element.childNodes.forEach(unslotted);
};

export const FILLERS: ReadonlyMap<string, Filler> = new Map([
  ["#card", fillCard],
  ["vaadin-grid", fillGrid],
  ["vaadin-grid-column", fillColumn],
  ["vaadin-grid-column-group", fillColumn],
  ["vaadin-menu-bar", fillMenuBar],
  ["vaadin-dialog", fillOverlay],
  ["vaadin-notification", fillOverlay],
  ["vaadin-tabsheet", fillTabSheet],
  ["vaadin-upload", fillUpload],
]);
