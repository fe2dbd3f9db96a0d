import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import { GiveUp } from "../../../language/values/signals";
import type { JavaObject, Value } from "../../../language/values/value";
import type { Json } from "../../../protocol/json";
import { Facts } from "../../core/facts";
import { optionalOf, Registration } from "../../core/java-values";
import type { Element } from "../../dom/element";
import { KeyMapper } from "../providers/communicators";
import { noText } from "../providers/functions";
import type { ItemKeys } from "../providers/item-keys";
import { Cells } from "./cells";
import { callHandler, drawingOf, generatorOf, renderCellsInto, renderInto } from "./own-elements";
import {
  ComponentRenderer,
  inRenderer,
  LitRenderer,
  PATH_RENDERER,
  RENDERER,
  Renderer,
  templateOf,
  ValueRenderer,
} from "./renderers";

const renderings = new WeakMap<Element, Rendering>();

/** The renderer that one of Vaadin's components was given. */
export class Rendering extends Cells {
  /** What a renderer of the repository adds to each item's data. */
  generator: Value = null;
  private given: Value = null;

  constructor(
    host: Element,
    private readonly keys: ItemKeys,
  ) {
    super(host);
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
    // Vaadin's components call the short form, whose default calls the long one.
    const arity = [2, 3].find((count) => machine.hasMethod(renderer, "render", count, true));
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

  override use(renderer: Value): void {
    super.use(renderer);
    this.host.setProperty("drawing", drawingOf(this.host.machine, renderer));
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
  if (!rendering && self instanceof LitRenderer && !(self instanceof ComponentRenderer))
    return made(renderInto(container, self, keys, name));
  if (!rendering && templateOf(machine, self) !== undefined)
    throw new GiveUp(
      "The preview puts a template around a component only in Vaadin's own components.",
    );
  if (!rendering) {
    const cells = new Cells(container);
    cells.use(self);
    return made(renderCellsInto(container, cells, keys, name));
  }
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
