import type { Value } from "../../language/values/value";
import type { Json } from "../../protocol/json";
import type { Element } from "../dom/element";
import { encode } from "./json-values";

interface Held {
  node: Value;
  /** What the property had when the node was last written out. */
  json: Json | undefined;
}

const held = new WeakMap<Element, Map<string, Held>>();

/** The node that a property was given. Undefined if it has been given another value since. */
export function heldNode(element: Element, name: string): Value | undefined {
  const entry = held.get(element)?.get(name);
  return entry?.json === element.getProperty(name) ? entry?.node : undefined;
}

/**
 * Flow keeps the very JSON node that a property is given, and writes it out only with the response.
 * So what Java changes in the node until then reaches the browser, and later changes do not.
 */
export function holdNode(element: Element, name: string, node: Value): void {
  const entry = { node, json: element.getProperty(name) };
  held.set(element, (held.get(element) ?? new Map<string, Held>()).set(name, entry));
  const write = (): void => {
    if (entry.json !== element.getProperty(name)) return;
    entry.json = encode(element.machine, node);
    element.storeProperty(name, entry.json, false);
  };
  element.beforeResponse(write, { last: true });
}
