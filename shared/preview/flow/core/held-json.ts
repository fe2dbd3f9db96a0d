import type { Machine } from "../../language/values/machine";
import type { Value } from "../../language/values/value";
import type { Json } from "../../protocol/json";
import type { Element } from "../dom/element";
import { encode } from "./json-values";

interface Held {
  element: Element;
  name: string;
  node: Value;
  json: Json | undefined;
}

function isCurrent({ element, name, json }: Held): boolean {
  return json === element.getProperty(name);
}

/**
 * Flow keeps the very JSON node that a property is given, and writes it out only with the response.
 * So what Java changes in the node until then reaches the browser, and later changes do not.
 */
class HeldJson {
  private readonly held = new WeakMap<Element, Map<string, Held>>();
  private readonly unsent = new Set<Held>();

  constructor(private readonly machine: Machine) {}

  hold(element: Element, name: string, node: Value): void {
    const entry = { element, name, node, json: element.getProperty(name) };
    this.held.set(element, (this.held.get(element) ?? new Map<string, Held>()).set(name, entry));
    this.unsent.add(entry);
  }

  /** Undefined if the property has been given another value since. */
  nodeOf(element: Element, name: string): Value | undefined {
    const entry = this.held.get(element)?.get(name);
    return entry && isCurrent(entry) ? entry.node : undefined;
  }

  beforeResponse(): void {
    for (const entry of this.unsent) {
      const { element, name, node } = entry;
      if (!isCurrent(entry)) this.unsent.delete(entry);
      else if (element.attached) {
        this.unsent.delete(entry);
        this.machine.attempt(() => {
          entry.json = encode(this.machine, node);
          element.storeProperty(name, entry.json, false);
        });
      }
    }
  }
}

const make = (machine: Machine): HeldJson => new HeldJson(machine);

export function heldJsonOf(machine: Machine): HeldJson {
  return machine.state(make);
}
