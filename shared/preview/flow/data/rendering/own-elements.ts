import { nativeClass } from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { known } from "../../../language/values/signals";
import { JavaFunction, JavaObject, type Value } from "../../../language/values/value";
import type { Json } from "../../../protocol/json";
import type { Drawing } from "../../../protocol/rows";
import { Registration } from "../../core/java-values";
import { decode, encode, jsonValue } from "../../core/json-values";
import { callFunction } from "../../core/scripts";
import { callListener, vaadinMajor } from "../../core/turn";
import { uiOf } from "../../core/ui";
import type { Element } from "../../dom/element";
import { DATA_GENERATOR } from "../providers/communicators";
import type { Cells } from "./cells";
import { templateOf, type LitRenderer } from "./renderers";

function put(machine: Machine, data: Value, name: string, json: Json): void {
  machine.invoke(data, vaadinMajor(machine) >= 25 ? "set" : "put", name, jsonValue(machine, json));
}

/** A `DataGenerator` that writes what each provider gives for an item, under its name. */
export function generatorOf(
  machine: Machine,
  providers: ReadonlyMap<string, Value>,
  prefix = "",
): JavaFunction {
  return new JavaFunction(DATA_GENERATOR, (item = null, data = null) => {
    for (const [name, provider] of providers)
      put(machine, data, prefix + name, encode(machine, machine.call(provider, item)));
  });
}

export function drawingOf(machine: Machine, renderer: Value): Drawing {
  const template = templateOf(machine, renderer);
  if (template === undefined) return null;
  return { template, functions: [...(renderer as LitRenderer).functions.keys()] };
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

type Made = Record<"generator" | "registration", Value>;

/**
 * Gives an element that an add-on fills with items by itself a function in the property `name`. The
 * add-on's code sends that what the generator has written under `prefix`.
 */
function install(
  container: Element,
  name: string,
  prefix: string,
  drawing: Drawing | "cells",
): Registration {
  // Only the page has a connector that any element can count on.
  const page = uiOf(container.machine).element;
  const send = (sent: typeof drawing): void => {
    if (container.attached)
      callFunction(page, "$connector.setRenderer", container.reference, name, prefix, sent);
  };
  const stop = container.watch({ attached: () => send(drawing) });
  send(drawing);
  return new Registration(() => (stop(), send(null)));
}

const prefixFor = ({ tree }: Element): string => `lr_${tree.nextId()}_`;

/** `LitRenderer.render` on such an element. */
export function renderInto(
  container: Element,
  renderer: LitRenderer,
  keys: Value,
  name: string,
): Made {
  const { machine } = container;
  const prefix = prefixFor(container);
  uiOf(machine).element.serve(prefix, (handler, key, args) => {
    if (!container.attached || !container.enabledInTree || typeof key !== "string") return;
    const item = known(machine.invoke(keys, "get", key));
    if (item !== null) callHandler(machine, renderer, item, [handler, args]);
  });
  return {
    generator: generatorOf(machine, renderer.properties, prefix),
    registration: install(container, name, prefix, drawingOf(machine, renderer)),
  };
}

class CellGenerator extends JavaObject {
  constructor(
    readonly cells: Cells,
    readonly prefix: string,
    readonly keyOf: (item: Value) => string,
  ) {
    super(`${DATA_GENERATOR}.OfCells`);
  }
}

/** The same for a renderer of components or texts. */
export function renderCellsInto(container: Element, cells: Cells, keys: Value, name: string): Made {
  const { machine } = container;
  const prefix = prefixFor(container);
  const keyOf = (item: Value): string => machine.text(machine.invoke(keys, "key", item));
  return {
    generator: new CellGenerator(cells, prefix, keyOf),
    registration: install(container, name, prefix, "cells"),
  };
}

/** Follows `ComponentDataGenerator`, as in Flow 24.9 and 25.3. */
export const CELL_GENERATOR = nativeClass<CellGenerator>(`${DATA_GENERATOR}.OfCells`, {
  implements: [DATA_GENERATOR],
  changes: "never",
  methods: {
    "generateData(T, Object)": ({ self, machine }, item: Value, data: Value) =>
      put(machine, data, `${self.prefix}cell`, self.cells.cell(item, self.keyOf(item))),
    "destroyData(T)": ({ self }, item: Value) => self.cells.release(self.keyOf(item)),
    "destroyAllData()": ({ self }) => self.cells.releaseAll(),
  },
});
