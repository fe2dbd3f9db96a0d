import type { Frame } from "../java/run";
import type { Value } from "../java/values";
import type { Trigger } from "../types";
import type { Component } from "./component";

/** Something that code does to the page rather than to a component. */
export type Effect =
  | { kind: "notify" | "open" | "close"; overlay: Component }
  | { kind: "navigate"; target: Value }
  | { kind: "highlight"; trigger: Trigger };

/** A callback for later, with the place that handed it over. */
export interface Deferred {
  callback: Value;
  frames: Frame[];
}

/** What a demo does outside its own tree of components. */
export class Page {
  effects: Effect[] = [];
  /** What waits for the view to be attached. */
  readonly deferred: Deferred[] = [];
}
