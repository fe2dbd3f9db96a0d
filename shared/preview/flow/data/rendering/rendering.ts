import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import { GiveUp, known } from "../../../language/values/signals";
import { Unknown, type JavaObject, type Value } from "../../../language/values/value";
import { toJson } from "../../../libraries/json/bridge";
import type { Json } from "../../../protocol/json";
import type { Cell } from "../../../protocol/rows";
import { componentOf, elementOf } from "../../core/component";
import { Facts } from "../../core/facts";
import { optionalOf, Registration } from "../../core/java-values";
import { Element } from "../../dom/element";
import { KeyMapper } from "../providers/communicators";
import { noText } from "../providers/functions";
import type { ItemKeys } from "../providers/item-keys";
import { callHandler, drawingOf, generatorOf, renderInto } from "./own-elements";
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
    this.host.setProperty("drawing", renderer instanceof LitRenderer ? drawingOf(renderer) : null);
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
    if (this.own instanceof LitRenderer && item !== undefined)
      callHandler(this.host.machine, this.own, item, [name, args]);
  }
}

const RENDERING = inRenderer("Rendering");

/** A renderer of the repository may hand its work to one of Flow's. */
function render(
  { self, machine }: Call<JavaObject>,
  container: Element,
  keys: Value,
  name: string,
): Value {
  const made = ({ generator, registration }: Record<"generator" | "registration", Value>): Value =>
    new Facts(`${RENDERING}.Made`, { generator, registration });
  const rendering = renderings.get(container);
  if (!rendering && self instanceof LitRenderer)
    return made(renderInto(container, self, keys, name));
  if (!rendering)
    throw new GiveUp("The preview draws this renderer only in Vaadin's own components.");
  rendering.use(self);
  // The cells of Flow's own renderers are made with their rows, and need no generator.
  return made({
    generator: generatorOf(machine, new Map()),
    registration: new Registration(() => {}),
  });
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
  nativeClass<Facts>(`${RENDERING}.Made`, {
    implements: [RENDERING],
    methods: {
      "Optional getDataGenerator()": ({ self, machine }) =>
        optionalOf(machine, self.facts.generator ?? null),
      "Registration getRegistration()": ({ self }) => self.facts.registration,
    },
  }),
];
