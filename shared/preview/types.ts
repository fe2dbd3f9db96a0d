import type { FileLines } from "../places/highlight";
import type { Location } from "../errors/problem";

export interface Trigger {
  on: "hover" | "click";
  /** As the demo passes it; null turns the highlight off. */
  target: string | null;
  at: Location;
}

export type Action =
  { kind: "notify" | "open" | "close"; node: number } | { kind: "navigate"; demoId: string };

export interface Listener {
  /** The DOM event that stands for it. */
  on: string;
  /** Null where it does something that only the running demo can. */
  actions: Action[] | null;
  lines: FileLines;
}

export interface Setting {
  name: string;
  value: string;
  /** The value is not known, so this is the expression as the demo writes it. */
  written?: true;
}

/** Stands for a component that needs its own JavaScript, or whose class is not at hand. */
export interface Card {
  tag: string | null;
  settings: Setting[];
  source: Location | null;
}

export type PropertyValue =
  string | number | boolean | string[] | Record<string, string | number>[];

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
  properties?: Record<string, PropertyValue>;
  style?: Record<string, string>;
  /** An image's address as the demo gives it: a key of `Preview.images` if it was found. */
  image?: string;
  card?: Card;
  /** The code that creates and configures it, the demo's own file first. */
  lines?: FileLines[];
  triggers?: Trigger[];
  listeners?: Listener[];
  children: PreviewNode[];
}

/** A statement that the preview leaves out, or something that it takes for granted. */
export interface Remark {
  lines: FileLines;
  code: string;
  reason: string;
}

export const RUNS_SCRIPT = "It runs JavaScript.";

export interface Stylesheet {
  css: string;
  /** The tags whose shadow roots it goes into; it is global without. */
  themeFor?: string;
}

export interface Preview {
  root: PreviewNode;
  skipped: Remark[];
  assumed: Remark[];
  stylesheets: Stylesheet[];
  /** Data URLs, by the address that the demo gives. */
  images: Record<string, string>;
}
