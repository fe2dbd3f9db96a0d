import { Handle, methods } from "../java/method-table";
import type { Run } from "../java/run";
import { textOf } from "../java/text-of";
import { Instance, LibraryObject, Unknown, type Value } from "../java/values";
import { PREVIEW_LIMITS } from "../limits";
import { Component } from "./component";

const NO_METHODS = methods<Component>({});

/** An element that Vaadin makes for a component, such as a form item's label. */
export function part(run: Run, tag: string, type = "Element"): Component {
  return new Component(run, type, { tag, methods: NO_METHODS });
}

/** The component behind a value: itself, a subclass's object, a composite or an element. */
export function componentOf(run: Run, value: Value | undefined): Component | undefined {
  const held = value instanceof Instance ? value.base : value;
  if (held instanceof Component) return held;
  if (!(held instanceof LibraryObject)) return undefined;
  const element = held.type === "Composite" ? held.call(run, "getElement", []) : held;
  return element instanceof Handle && element.state instanceof Component
    ? element.state
    : undefined;
}

export function isText(value: Value | undefined): boolean {
  return typeof value === "string" || (value instanceof Unknown && value.type === "String");
}

export function setText(run: Run, self: Component, value: Value | undefined): void {
  const text = value === null ? null : textOf(run, value);
  if (text === undefined) run.skip("Its text is not known.");
  self.text = text === undefined ? new Unknown("String") : text;
}

/** What stands in the tree for a value: its component, its text, or a gap. */
export function childFor(run: Run, value: Value | undefined): Component {
  const component = componentOf(run, value);
  if (component) return component;
  if (isText(value)) {
    const text = part(run, "#text", "Text");
    setText(run, text, value);
    return text;
  }
  run.skip("What it adds is not known.");
  return part(run, "#unknown", (value instanceof Unknown && value.type) || "Component");
}

export function detach(run: Run, child: Component): void {
  const { parent } = child;
  if (!parent || !run.mayChange(parent)) return;
  run.spend(parent.children.length >> 4);
  parent.children = parent.children.filter((other) => other !== child);
  child.parent = null;
}

export function insert(run: Run, parent: Component, child: Component, index = Infinity): Component {
  for (let above: Component | null = parent; above; above = above.parent) {
    run.spend(1);
    if (above === child) return child;
  }
  if (parent.children.length >= PREVIEW_LIMITS.nodes) {
    run.skip("It adds more components than the preview draws.", true);
    return child;
  }
  detach(run, child);
  parent.children.splice(index, 0, child);
  // Several listeners may each put the same component in a dialog of their own.
  if (!run.trial || child.born > run.trial.since) child.parent = parent;
  return child;
}

export function append(
  run: Run,
  parent: Component,
  values: readonly Value[],
  slot?: string,
): Component[] {
  return values.flatMap((value) => {
    if (value === null) return [];
    let child = childFor(run, value);
    if (slot && child.tag === "#text") child = wrap(run, "span", child);
    if (slot) child.attributes.set("slot", slot);
    return insert(run, parent, child);
  });
}

export function wrap(run: Run, tag: string, ...content: Value[]): Component {
  const wrapper = part(run, tag);
  append(run, wrapper, content);
  return wrapper;
}

export function inSlot(parent: Component, slot: string | undefined): Component[] {
  return parent.children.filter((child) => child.attributes.get("slot") === slot);
}

export function clearSlot(run: Run, parent: Component, slot?: string): void {
  run.spend(parent.children.length >> 4);
  const leaving = new Set(inSlot(parent, slot));
  for (const child of leaving) child.parent = null;
  parent.children = parent.children.filter((child) => !leaving.has(child));
  if (slot === undefined) Object.assign(parent, { text: null, uncertain: false });
}

export function fillSlot(
  run: Run,
  parent: Component,
  values: readonly Value[],
  slot?: string,
): void {
  clearSlot(run, parent, slot);
  append(run, parent, values, slot);
}
