import { Unknown, type Value } from "../../../language/values/value";
import { elementOf } from "../../core/component";
import { listOf } from "../../core/java-values";
import { Element } from "../../dom/element";
import { lostOnChange } from "../providers/preservation";
import { ChoiceField } from "./choice-field";

export interface Option {
  item: Value;
  key: string;
  element: Element;
}

/** A field that has a component for each of its items. */
export abstract class OptionList extends ChoiceField {
  enabledItems: Value = null;
  helpers: Value = null;
  options: Option[] = [];
  /** The class of those components. */
  protected abstract readonly optionClass: string;
  protected readonly isDisabledByProperty: boolean = true;
  private isDue = false;

  /** Gives an option its label or its component. */
  protected abstract fill(option: Option): void;

  protected enable({ element }: Option, isEnabled: boolean): void {
    element.setProperty("disabled", !isEnabled || undefined);
  }

  /** The children that go when the items change. As in Flow, the components among the options do. */
  protected get replaced(): Element[] {
    return this.holder.children.filter(({ attributes }) => !attributes.has("slot"));
  }

  /** The parent of the options, and of the components among them. */
  get holder(): Element {
    return this.element;
  }

  override showEnabled(enabled: boolean): void {
    if (this.isDisabledByProperty) this.element.setProperty("disabled", !enabled);
    else super.showEnabled(enabled);
  }

  override several(items: Iterable<Value>): Value {
    const { machine } = this;
    return machine.invokeStatic(
      "java.util.Collections",
      "unmodifiableSet",
      listOf(machine, items, "HashSet"),
    );
  }

  /** Labels wait for the response, since Java often gives the items first and their generator afterwards. */
  redraw(): void {
    if (this.isDue) return;
    this.isDue = true;
    this.element.beforeResponse(() => this.draw());
  }

  draw(): void {
    if (!this.isDue) return;
    this.isDue = false;
    const { machine, enabledItems } = this;
    for (const option of this.options) {
      option.item = this.items.keys.itemOf(option.key) ?? option.item;
      const isRefused = enabledItems !== null && machine.call(enabledItems, option.item) === false;
      this.enable(option, !isRefused);
      this.fill(option);
    }
    if (this.items.isSet) this.items.announceCount(this.options.length);
  }

  optionOf(item: Value): Option | undefined {
    const key = this.items.keys.keyOf(item);
    return this.options.find((option) => option.key === key);
  }

  /** Whether an item that no option has is truly not among the items. */
  get hasAllOptions(): boolean {
    return !this.options.some(({ item }) => item instanceof Unknown);
  }

  protected override restart(): void {
    const { machine, holder, items } = this;
    for (const old of this.replaced) old.remove();
    const all = machine.attempt(() => items.all());
    this.options = (all instanceof Unknown ? [all] : all).map((item) => {
      const option = {
        item,
        key: items.keys.keep(item),
        element: elementOf(machine, machine.create(this.optionClass)),
      };
      option.element.setProperty("value", option.key);
      holder.append(option.element);
      return option;
    });
    this.redraw();
    this.showValue();
  }

  protected override dropLost(): void {
    if (this.value instanceof Unknown) return;
    const lost = lostOnChange(this.items, [...this.keyed(this.value).values()], "DISCARD");
    if (lost.length === 0) return;
    if (this.isMultiple) this.machine.invoke(this, "deselect", listOf(this.machine, lost));
    else this.machine.invoke(this, "clear");
  }

  protected isChosen({ key }: Option): boolean {
    return !(this.value instanceof Unknown) && this.keyed(this.value).has(key);
  }

  /** What the renderer makes for an item, or else its label in a `span`. */
  protected contentOf(item: Value): Element {
    const { machine, renderer } = this;
    if (renderer !== null)
      return elementOf(machine, machine.invoke(renderer, "createComponent", item));
    const span = new Element(machine, "span");
    span.setText(this.labelOf(item));
    return span;
  }
}
