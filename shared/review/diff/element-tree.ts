import type { NodeChange, Update } from "../../preview/protocol/update";

export type TreeChanges = Pick<Update, "nodes" | "removed" | "calls">;

export interface TreeElement extends NodeChange {
  /** The last arguments of each function that was called on it, such as a grid's rows. */
  called?: Record<string, unknown>;
}

/** A running preview's elements as they are now, put together from its changes. */
export class ElementTree {
  readonly elements = new Map<number, TreeElement>();

  take({ nodes, removed, calls }: TreeChanges): void {
    for (const id of removed) this.elements.delete(id);
    for (const change of nodes) {
      const known = change.create ? undefined : this.elements.get(change.id);
      const properties = { ...known?.properties, ...change.properties };
      for (const name of change.removedProperties ?? []) delete properties[name];
      this.elements.set(change.id, {
        ...known,
        ...change,
        properties,
        attributes: { ...known?.attributes, ...change.attributes },
        style: { ...known?.style, ...change.style },
      });
    }
    for (const call of calls) {
      const element = call.node === null ? undefined : this.elements.get(call.node);
      if (element && call.kind === "function")
        element.called = { ...element.called, [call.name]: call.args };
    }
  }

  childrenOf({
    children = [],
    shadowChildren = [],
    virtualChildren = [],
  }: TreeElement): TreeElement[] {
    return [...children, ...shadowChildren, ...virtualChildren.map(({ id }) => id)].flatMap(
      (id) => this.elements.get(id) ?? [],
    );
  }

  /** The text that stands directly in an element. */
  textOf(element: TreeElement): string {
    return this.childrenOf(element)
      .map(({ text }) => text ?? "")
      .join("");
  }
}
