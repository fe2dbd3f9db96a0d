import type { Frame } from "../contract/connector";

/** A box that takes no part in the layout. An overlay shows it, and the server's children live in it. */
export function contentBox(): HTMLElement {
  const box = document.createElement("div");
  box.style.display = "contents";
  return box;
}

export function showing(content: Node): (root: HTMLElement) => void {
  return (root) => {
    if (content.parentNode !== root) root.replaceChildren(content);
  };
}

/** The element itself is never seen, so its classes go to its overlay. */
export function passClasses(element: HTMLElement & { overlayClass?: string }): void {
  if (element.className || element.overlayClass) element.overlayClass = element.className;
}

const SIZES = ["width", "height", "min-width", "max-width", "min-height", "max-height"];

/** Passes on only the sizes that changed, so that one that the reader dragged out stays. */
export function sizePasser(
  element: HTMLElement,
  overlay: () => Element | null | undefined,
): () => void {
  const passed = new Map<string, string>();
  return () => {
    const box = overlay()?.shadowRoot?.querySelector<HTMLElement>("[part~=overlay]");
    if (!box) return;
    for (const name of SIZES) {
      const size = element.style.getPropertyValue(name);
      if (size !== (passed.get(name) ?? "")) box.style.setProperty(name, size);
      passed.set(name, size);
    }
  };
}

export function overlayOf(element: HTMLElement): HTMLElement | undefined {
  return (element as { _overlayElement?: HTMLElement })._overlayElement;
}

/**
 * For an element that moves its slotted children into its overlay while it is open: adds and removes
 * children, and leaves the others where it has put them.
 */
export function slottedKeeper(element: HTMLElement): (nodes: readonly Node[]) => void {
  let kept: readonly Node[] = [];
  return (nodes) => {
    for (const node of kept) if (!nodes.includes(node)) node.parentNode?.removeChild(node);
    element.append(...nodes.filter((node) => !kept.includes(node)));
    kept = nodes;
  };
}

export function isSlotted(node: Node): boolean {
  return node instanceof Element && node.slot !== "";
}

export function hasContent(frame: Frame, node: Node | undefined): node is Node {
  return node !== undefined && frame.childrenOf(node).length > 0;
}
