const placed = new WeakMap<ParentNode, readonly Node[]>();
const homes = new WeakMap<Node, ParentNode>();

function follows(node: Node, other: Node): boolean {
  if (other.nextSibling === node) return true;
  return Boolean(other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/**
 * Makes `nodes` the children of `parent`, and moves as few as it can. The children that a component
 * has added itself stay, and so do those that it has taken elsewhere.
 */
export function place(parent: ParentNode, nodes: readonly Node[]): void {
  const wanted = new Set(nodes);
  for (const node of placed.get(parent) ?? []) {
    if (wanted.has(node) || homes.get(node) !== parent) continue;
    node.parentNode?.removeChild(node);
    homes.delete(node);
  }
  placed.set(parent, [...nodes]);
  let previous: Node | undefined;
  for (const node of nodes) {
    const here = node.parentNode === parent;
    if (!here && node.isConnected && homes.get(node) === parent) continue;
    homes.set(node, parent);
    if (previous?.parentNode !== parent) {
      if (!here)
        parent.insertBefore(node, nodes.find((next) => next.parentNode === parent) ?? null);
    } else if (!here || !follows(node, previous)) parent.insertBefore(node, previous.nextSibling);
    previous = node;
  }
}

/** Moving an element takes the focus from it. This gives it back. */
export function keepingFocus(work: () => void): void {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  work();
  const lost = document.activeElement === document.body && focused !== document.body;
  if (lost && focused instanceof HTMLElement && focused.isConnected && document.hasFocus())
    focused.focus({ preventScroll: true });
}
