import type { FileLines } from "../../places/highlight";
import type { Json } from "../protocol/json";
import { BODY, type NodeChange, type Update } from "../protocol/update";

type Wholes = "text" | "card" | "listeners" | "callables" | "triggers";

/** An element as a frame would have it. */
export interface ScreenNode extends Pick<NodeChange, Wholes> {
  id: number;
  tag: string;
  type: string;
  base: string | undefined;
  attributes: Record<string, string>;
  properties: Record<string, Json>;
  style: Record<string, string>;
  lines: FileLines[];
  children: ScreenNode[];
  virtualChildren: ScreenNode[];
  shadowChildren: ScreenNode[];
}

function merged(
  before: Record<string, string>,
  changes: Record<string, string | null> = {},
): Record<string, string> {
  const entries = Object.entries({ ...before, ...changes });
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => entry[1] !== null),
  );
}

function blank(id: number, { tag, type, base }: NonNullable<NodeChange["create"]>): ScreenNode {
  const lists = { lines: [], children: [], virtualChildren: [], shadowChildren: [] };
  return { id, tag, type, base, attributes: {}, properties: {}, style: {}, ...lists };
}

/** Applies updates to plain data, as a frame applies them to the DOM. */
export class Screen {
  private readonly nodes = new Map([[BODY, blank(BODY, { tag: "body", type: "UI" })]]);

  get body(): ScreenNode {
    return this.nodes.get(BODY) as ScreenNode;
  }

  node(id: number): ScreenNode | undefined {
    return this.nodes.get(id);
  }

  /** A visible node and all that is visible below it, parents first. */
  visible(from = this.body): ScreenNode[] {
    if ("hidden" in from.attributes) return [];
    const below = [...from.shadowChildren, ...from.children, ...from.virtualChildren];
    return [from, ...below.flatMap((child) => this.visible(child))];
  }

  apply({ nodes, removed }: Pick<Update, "nodes" | "removed">): void {
    for (const id of removed) this.nodes.delete(id);
    for (const { id, create } of nodes) if (create) this.nodes.set(id, blank(id, create));
    for (const change of nodes) this.change(change);
  }

  private change(change: NodeChange): void {
    const { id, create, attributes, style, properties, removedProperties = [], ...rest } = change;
    const { children, virtualChildren, shadowChildren, ...wholes } = rest;
    const node = this.nodes.get(id);
    if (!node) throw new Error(`The element ${id} is changed before it is created.`);
    const found = (ids: readonly number[]): ScreenNode[] =>
      ids.flatMap((each) => this.nodes.get(each) ?? []);
    Object.assign(node, wholes);
    node.attributes = merged(node.attributes, attributes);
    node.style = merged(node.style, style);
    Object.assign(node.properties, properties);
    for (const name of removedProperties) delete node.properties[name];
    if (children) node.children = found(children);
    if (shadowChildren) node.shadowChildren = found(shadowChildren);
    if (virtualChildren) node.virtualChildren = found(virtualChildren.map((each) => each.id));
  }
}
