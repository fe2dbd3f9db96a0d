import type { Preview, PreviewNode } from "../../shared/preview/types";
import { cardElement } from "./card";
import type { Drawing } from "./drawing";
import { appendChildren, FILLERS } from "./fillers";
import { wire } from "./listeners";
import {
  applyAppearance,
  gap,
  missingPicture,
  pictureAt,
  safeElement,
  sanitised,
  skeleton,
  type Images,
} from "./safe-content";

function markupElement(html: string, images: Images): HTMLElement {
  const content = sanitised(html.trim(), images);
  const { firstChild, childNodes } = content;
  if (childNodes.length === 1 && firstChild instanceof HTMLElement) return firstChild;
  const holder = document.createElement("span");
  holder.append(content);
  return holder;
}

function pictureElement({ tag, image = "", attributes }: PreviewNode, images: Images): HTMLElement {
  const picture = pictureAt(images, image);
  if (tag === "img" && !picture) return missingPicture(image, attributes?.alt);
  const element = safeElement(tag);
  if (!picture) return element;
  if (tag === "vaadin-icon") {
    // Its `src` would be fetched, which the frame cannot do.
    element.style.mask = `url(${JSON.stringify(picture)}) center / contain no-repeat`;
    element.style.background = "currentColor";
  } else if (tag === "img" || tag === "vaadin-avatar") {
    element.setAttribute(tag === "img" ? "src" : "img", picture);
  }
  return element;
}

function elementFor(node: PreviewNode, images: Images): HTMLElement {
  const { tag, type, card, text = "" } = node;
  if (card) return cardElement(node, card);
  if (tag === "#html") return markupElement(text, images);
  if (tag === "#unknown") {
    if (/^(Text|Html)$/.test(type)) return skeleton();
    return gap(`${type} not shown`, "Not known without running the demo");
  }
  if (tag === "#text") return document.createElement("span");
  const element =
    node.image !== undefined || tag === "img" ? pictureElement(node, images) : safeElement(tag);
  if (tag === "a") element.setAttribute("href", "#");
  return element;
}

function drawNode(node: PreviewNode, drawing: Drawing): Node {
  if (node.tag === "#text" && !node.triggers) return document.createTextNode(node.text ?? "");
  const element = elementFor(node, drawing.images);
  drawing.nodes.set(element, node);
  drawing.elements.set(node.id, element);
  applyAppearance(element, node, drawing.images);
  if (node.tag !== "#html") (FILLERS.get(node.tag) ?? appendChildren)(element, node, drawing);

  wire(element, node, drawing);
  return element;
}

export function drawPreview({ root, images }: Preview, stage: HTMLElement): Drawing {
  const drawing: Drawing = {
    images,
    nodes: new Map(),
    elements: new Map(),
    draw: (node) => drawNode(node, drawing),
  };
  stage.replaceChildren(drawing.draw(root));
  return drawing;
}

/** Vaadin puts what is open outside the stage, where it would outlive its demo. */
export function closeOverlays({ elements }: Drawing): void {
  for (const element of elements.values()) {
    if (/dialog|notification|combo-box|picker|select$/.test(element.localName))
      Reflect.set(element, "opened", false);
  }
  for (const card of document.querySelectorAll("vaadin-notification-card")) card.remove();
}
