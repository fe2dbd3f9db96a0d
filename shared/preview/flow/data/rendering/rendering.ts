import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import { GiveUp, known } from "../../../language/values/signals";
import { JavaFunction, Unknown, type JavaObject, type Value } from "../../../language/values/value";
import { toJson } from "../../../libraries/json/bridge";
import type { Json } from "../../../protocol/json";
import type { Cell, Drawing } from "../../../protocol/rows";
import { componentOf, elementOf } from "../../core/component";
import { Facts } from "../../core/facts";
import { optionalOf, Registration } from "../../core/java-values";
import { decode } from "../../core/json-values";
import { callListener, vaadinMajor } from "../../core/turn";
import { Element } from "../../dom/element";
import { DATA_GENERATOR, KeyMapper } from "../providers/communicators";
import { noText } from "../providers/functions";
import type { ItemKeys } from "../providers/item-keys";
import {
  ComponentRenderer,
  inRenderer,
  LitRenderer,
  PATH_RENDERER,
  RENDERER,
  Renderer,
  ValueRenderer,
} from "./renderers";

const renderings = new WeakMap<Element, Rendering>();

/** One renderer at work for one element. It keeps the components that it has made, by their items' keys. */
export class Rendering {
  /** What a renderer of the repository adds to each item's data. */
  generator: Value = null;
  private given: Value = null;
  /** The renderer that draws: the given one, or the one that it hands its work to. */
  private own: Value = null;
  private readonly made = new Map<string, Element>();

  constructor(
    private readonly host: Element,
    private readonly keys: ItemKeys,
  ) {
    renderings.set(host, this);
    host.serve("callRenderer", (name, key, args) => this.call(name, keys.itemOf(key), args));
  }

  get renderer(): Value {
    return this.given;
  }

  set renderer(renderer: Value) {
    const { host } = this;
    const { machine } = host;
    this.given = renderer;
    this.generator = null;
    const arity = [3, 2].find((count) => machine.hasMethod(renderer, "render", count, true));
    if (arity === undefined) {
      this.use(renderer);
      return;
    }
    this.use(new ValueRenderer(PATH_RENDERER, noText()));
    const args = [host, new KeyMapper(this.keys), "renderer"].slice(0, arity);
    const generator = machine.invoke(
      machine.invoke(renderer, "render", ...args),
      "getDataGenerator",
    );
    this.generator = machine.invoke(generator, "orElse", null);
  }

  use(renderer: Value): void {
    this.releaseAll();
    this.own = renderer;
    const drawing: Drawing =
      renderer instanceof LitRenderer
        ? { template: renderer.template, functions: [...renderer.functions.keys()] }
        : null;
    this.host.setProperty("drawing", drawing);
  }

  cell(item: Value, key: string): Cell {
    const cell = this.host.machine.attempt(() => this.draw(known(item), key));
    return cell instanceof Unknown ? null : cell;
  }

  /** Shows a component in the place of what the renderer would. */
  show(component: Value, key: string): Cell {
    const { machine } = this.host;
    const element =
      known(component) === null ? Element.text(machine, "") : elementOf(machine, component);
    for (const [other, each] of this.made)
      if (each === element && other !== key) this.made.delete(other);
    if (this.made.get(key) !== element) this.release(key);
    this.made.set(key, element);
    this.host.appendVirtual(element);
    return { node: element.id };
  }

  release(key: string): void {
    const element = this.made.get(key);
    if (element?.parent === this.host) element.remove();
    this.made.delete(key);
  }

  releaseAll(): void {
    for (const key of [...this.made.keys()].toReversed()) this.release(key);
  }

  private draw(item: Value, key: string): Cell {
    const { machine } = this.host;
    const renderer = known(this.own);
    if (renderer instanceof ComponentRenderer) {
      const isText = renderer.label !== null && machine.classOf(renderer).origin === "library";
      const current =
        renderer.update !== null || machine.hasMethod(renderer, "updateComponent", 2, true)
          ? componentOf(this.made.get(key))
          : undefined;
      if (!isText)
        return this.show(
          current
            ? machine.invoke(renderer, "updateComponent", current, item)
            : machine.invoke(renderer, "createComponent", item),
          key,
        );
      this.release(key);
      return machine.text(machine.call(renderer.label, item) ?? "");
    }
    this.release(key);
    if (renderer instanceof ValueRenderer)
      return machine.text(
        machine.invoke(renderer, "getFormattedValue", machine.call(renderer.provider, item)) ?? "",
      );
    if (!(renderer instanceof LitRenderer))
      throw new GiveUp("The preview does not know this kind of renderer.");
    const entries = [...renderer.properties].map(([name, provider]): [string, Json] => {
      const json = machine.attempt(() => toJson(machine, machine.call(provider, item)));
      return [name, json instanceof Unknown ? null : json];
    });
    return { item: Object.fromEntries(entries) };
  }

  private call(name: Json | undefined, item: Value | undefined, args: Json | undefined): void {
    const { machine } = this.host;
    const found =
      this.own instanceof LitRenderer && typeof name === "string"
        ? this.own.functions.get(name)
        : undefined;
    if (!found || item === undefined) return;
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
}

const RENDERING = inRenderer("Rendering");

/** A renderer of the repository may hand its work to one of Flow's. */
function render({ self }: Call<JavaObject>, container: Element): Value {
  const rendering = renderings.get(container);
  if (!rendering)
    throw new GiveUp("The preview draws Flow's renderers only in Vaadin's own components.");
  rendering.use(self);
  return new Facts(`${RENDERING}.Made`);
}

/** Follows `Rendering` and `DataGenerator`, as in Flow 24.9 and 25.3. */
export const RENDERINGS: NativeClass[] = [
  nativeClass(RENDERER, {
    changes: "by-property",
    allocate: () => new Renderer(RENDERER),
    methods: {
      "render(Element, DataKeyMapper)": (call, container: Element, keys: Value) =>
        call.machine.invoke(call.self, "render", container, keys, "renderer"),
      "render(Element, DataKeyMapper, String)": render,
    },
  }),
  nativeClass(RENDERING, {
    functional: "Optional getDataGenerator()",
    methods: { "Registration getRegistration()": () => new Registration(() => {}) },
  }),
  // The cells of Flow's own renderers are made with their rows, and need no generator.
  nativeClass(`${RENDERING}.Made`, {
    implements: [RENDERING],
    methods: {
      "Optional getDataGenerator()": ({ machine }) =>
        optionalOf(machine, new JavaFunction(DATA_GENERATOR, () => {})),
    },
  }),
];
