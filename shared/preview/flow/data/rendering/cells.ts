import { GiveUp, known } from "../../../language/values/signals";
import { Unknown, type Value } from "../../../language/values/value";
import { toJson } from "../../../libraries/json/bridge";
import type { Json, JsonObject } from "../../../protocol/json";
import type { Cell } from "../../../protocol/rows";
import { componentOf, elementOf } from "../../core/component";
import { Element } from "../../dom/element";
import { ComponentRenderer, LitRenderer, templateOf, ValueRenderer } from "./renderers";

/** Makes one renderer's cells for one element. It keeps their components, by their items' keys. */
export class Cells {
  /** The renderer that draws. One of the repository may have handed its work to it. */
  protected own: Value = null;
  private readonly made = new Map<string, Element>();

  constructor(protected readonly host: Element) {}

  use(renderer: Value): void {
    this.releaseAll();
    this.own = renderer;
  }

  cell(item: Value, key: string): Cell {
    const cell = this.host.machine.attempt(() => this.draw(known(item), key));
    return cell instanceof Unknown ? null : cell;
  }

  /** Shows a component in the place of what the renderer would. */
  show(component: Value, key: string): { node: number } {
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
    if (renderer instanceof ComponentRenderer) return this.drawComponent(renderer, item, key);
    this.release(key);
    if (renderer instanceof ValueRenderer)
      return machine.text(
        machine.invoke(renderer, "getFormattedValue", machine.call(renderer.provider, item)) ?? "",
      );
    if (renderer instanceof LitRenderer) return { item: this.propertiesOf(renderer, item) };
    throw new GiveUp("The preview does not know this kind of renderer.");
  }

  private drawComponent(renderer: ComponentRenderer, item: Value, key: string): Cell {
    const { machine } = this.host;
    if (renderer.label !== null && machine.classOf(renderer).origin === "library") {
      this.release(key);
      return machine.text(machine.call(renderer.label, item) ?? "");
    }
    const updates =
      renderer.update !== null || machine.hasMethod(renderer, "updateComponent", 2, true);
    const current = updates && componentOf(this.made.get(key));
    const cell = this.show(
      current
        ? machine.invoke(renderer, "updateComponent", current, item)
        : machine.invoke(renderer, "createComponent", item),
      key,
    );
    if (templateOf(machine, renderer) === undefined) return cell;
    return { item: { ...this.propertiesOf(renderer, item), nodeid: cell.node } };
  }

  private propertiesOf({ properties }: LitRenderer, item: Value): JsonObject {
    const { machine } = this.host;
    const entries = [...properties].map(([name, provider]): [string, Json] => {
      const json = machine.attempt(() => toJson(machine, machine.call(provider, item)));
      return [name, json instanceof Unknown ? null : json];
    });
    return Object.fromEntries(entries);
  }
}
