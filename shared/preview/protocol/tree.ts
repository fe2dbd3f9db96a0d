import type { FileLines } from "../../places/highlight";
import type { Json } from "./json";
import type { Card, Trigger } from "./update";

export type Action =
  { kind: "notify" | "open" | "close"; node: number } | { kind: "navigate"; demoId: string };

export interface Listener {
  /** The DOM event that stands for it. */
  on: string;
  /** Null where it does more than these actions can say. */
  actions: Action[] | null;
  lines: FileLines;
}

/** A demo's first state, as `list --preview` prints it. Fields may be added, never renamed. */
export interface PreviewNode {
  /** The simple name of the Java class. */
  type: string;
  /** Unique in the tree. */
  id: number;
  /** An element's name, or `#text`, `#html`, `#card` or `#unknown`. */
  tag: string;
  /** Its own text, which comes before its children; the markup of `#html`. */
  text?: string;
  attributes?: Record<string, string>;
  properties?: Record<string, Json>;
  style?: Record<string, string>;
  /** An image's address as the demo gives it. */
  image?: string;
  card?: Card;
  /** The code that creates and configures it, the demo's own file first. */
  lines?: FileLines[];
  triggers?: Trigger[];
  listeners?: Listener[];
  children: PreviewNode[];
}

/** Every node of a tree, parents first. */
export function allNodes(root: PreviewNode): PreviewNode[] {
  return [root, ...root.children.flatMap(allNodes)];
}
