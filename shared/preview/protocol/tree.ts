import type { Location } from "../../errors/problem";
import type { FileLines } from "../../places/highlight";
import type { Json } from "./json";
import type { Card, Failure, Remark, Trigger } from "./update";

export interface Listener {
  /** The DOM event that stands for it. */
  on: string;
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

/** How a demo's start went, as `list --preview --json` prints it. */
export interface RunSummary {
  /** `whole` has no gap, card, skipped line or error. With `failed`, the view itself could not be made. */
  status: "whole" | "partial" | "failed";
  notes: RunNote[];
}

export interface RunNote extends Location {
  kind: Remark["kind"] | Failure["kind"] | "card" | "gap" | "time-out";
  message: string;
}

export interface FirstRun {
  preview: PreviewNode;
  run: RunSummary;
}

/** Every node of a tree, parents first. */
export function allNodes(root: PreviewNode): PreviewNode[] {
  return [root, ...root.children.flatMap(allNodes)];
}
