import type { Machine } from "../../../language/values/machine";
import { known } from "../../../language/values/signals";
import { JavaFunction, type Value } from "../../../language/values/value";
import type { Json } from "../../../protocol/json";
import type { Drawing } from "../../../protocol/rows";
import { Registration } from "../../core/java-values";
import { decode, encode, jsonValue } from "../../core/json-values";
import { callFunction } from "../../core/scripts";
import { callListener, vaadinMajor } from "../../core/turn";
import { uiOf } from "../../core/ui";
import type { Element } from "../../dom/element";
import { DATA_GENERATOR } from "../providers/communicators";
import type { LitRenderer } from "./renderers";

/** A `DataGenerator` that writes what each provider gives for an item, under its name. */
export function generatorOf(
  machine: Machine,
  providers: ReadonlyMap<string, Value>,
  prefix = "",
): JavaFunction {
  const put = vaadinMajor(machine) >= 25 ? "set" : "put";
  return new JavaFunction(DATA_GENERATOR, (item = null, data = null) => {
    for (const [name, provider] of providers) {
      const json = jsonValue(machine, encode(machine, machine.call(provider, item)));
      machine.invoke(data, put, prefix + name, json);
    }
  });
}

export function drawingOf({ template, functions }: LitRenderer): Drawing {
  return { template, functions: [...functions.keys()] };
}

/** Runs the function that a template has called for an item. */
export function callHandler(
  machine: Machine,
  renderer: LitRenderer,
  item: Value,
  [name, args]: readonly (Json | undefined)[],
): void {
  const found = typeof name === "string" ? renderer.functions.get(name) : undefined;
  if (!found) return;
  const type = machine.classNamed(
    vaadinMajor(machine) >= 25
      ? "tools.jackson.databind.node.ArrayNode"
      : "elemental.json.JsonArray",
  );
  const more = found.takesArguments
    ? [decode(machine, Array.isArray(args) ? args : [], { type, typeArguments: [] })]
    : [];
  callListener(machine, found.handler, item, ...more);
}

/**
 * `LitRenderer.render` on an element that an add-on fills with items by itself. The element gets a
 * function in the property `name`, and the add-on's code sends it what the generator writes.
 */
export function renderInto(
  container: Element,
  renderer: LitRenderer,
  keys: Value,
  name: string,
): { generator: Value; registration: Value } {
  const { machine } = container;
  // Only the page has a connector that any element can count on.
  const page = uiOf(machine).element;
  const prefix = `lr_${container.tree.nextId()}_`;
  const send = (drawing: Drawing): void => {
    if (container.attached)
      callFunction(page, "$connector.setRenderer", container.reference, name, prefix, drawing);
  };
  page.serve(prefix, (handler, key, args) => {
    if (!container.attached || !container.enabledInTree || typeof key !== "string") return;
    const item = known(machine.invoke(keys, "get", key));
    if (item !== null) callHandler(machine, renderer, item, [handler, args]);
  });
  const stop = container.watch({ attached: () => send(drawingOf(renderer)) });
  send(drawingOf(renderer));
  return {
    generator: generatorOf(machine, renderer.properties, prefix),
    registration: new Registration(() => (stop(), send(null))),
  };
}
