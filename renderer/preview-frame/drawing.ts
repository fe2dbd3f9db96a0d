import type { PreviewNode } from "../../shared/preview/types";
import type { Images } from "./safe-content";

/** One demo as it is drawn. */
export interface Drawing {
  images: Images;
  nodes: Map<EventTarget, PreviewNode>;
  elements: Map<number, HTMLElement>;
  draw: (node: PreviewNode) => Node;
}

/** Gives an element its children, where appending them is not the way. */
export type Filler = (element: HTMLElement, node: PreviewNode, drawing: Drawing) => void;

export function inSlot(node: PreviewNode, slot: string | undefined): PreviewNode[] {
  return node.children.filter((child) => child.attributes?.slot === slot);
}

export function unslotted(drawn: Node): Node {
  if (drawn instanceof Element) drawn.removeAttribute("slot");
  return drawn;
}

/** A Vaadin renderer that shows what is drawn already. */
export function showing(content: readonly Node[]): (root: HTMLElement) => void {
  return (root) => {
    if (root.firstChild !== content[0]) root.replaceChildren(...content);
  };
}
