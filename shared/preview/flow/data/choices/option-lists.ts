import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { Unknown, type Value } from "../../../language/values/value";
import { variants, INPUT_VARIANTS } from "../../components/base/enums";
import { errorMessages } from "../../components/base/input-field";
import {
  elementsOf,
  kept,
  keptValue,
  properties,
  styled,
  withUnit,
} from "../../components/base/members";
import { HAS_OVERLAY_CLASS_NAME, HAS_PREFIX } from "../../components/base/names";
import { opening, watchOpened } from "../../components/base/opening";
import { elementOf } from "../../core/component";
import { eventClass } from "../../core/events";
import { HAS_PLACEHOLDER, inComponent } from "../../core/names";
import { Element } from "../../dom/element";
import { dataViewClasses } from "../providers/data-views";
import { ChoiceField, choiceField, look, type ChoiceTable } from "./choice-field";

const SELECT = inComponent("select.Select");
const RADIO_GROUP = inComponent("radiobutton.RadioButtonGroup");
const CHECKBOX_GROUP = inComponent("checkbox.CheckboxGroup");

interface Extra {
  element: Element;
  /** The key of the item that it stands beside, if it does. */
  key?: string;
  after: boolean;
}

/** A field that has an element for each of its items. */
abstract class OptionList extends ChoiceField {
  enabledItems: Value = null;
  helpers: Value = null;
  /** Components among the options, such as dividers. */
  extras: Extra[] = [];
  /** The keys of the options, in order. */
  keys: string[] = [];
  private shown: Element[] = [];
  private isDue = false;

  protected abstract option(key: string, content: Element, item: Value): Element;

  protected get holder(): Element {
    return this.element;
  }

  protected leading(): Element[] {
    return [];
  }

  redraw(): void {
    if (this.isDue) return;
    this.isDue = true;
    this.element.beforeResponse(() => {
      this.isDue = false;
      this.draw();
    });
  }

  listItems(): Value[] {
    const all = this.machine.attempt(() => this.items.all());
    const items = all instanceof Unknown ? [all] : all;
    this.keys = items.map((item) => this.items.keys.keep(item));
    return items;
  }

  private draw(): void {
    const { machine, renderer, enabledItems } = this;
    for (const element of this.shown.toReversed()) element.remove();
    const beside = (key: string | undefined, after: boolean): Element[] =>
      this.extras
        .filter((each) => each.key === key && each.after === after)
        .map(({ element }) => element);
    const options = this.listItems().flatMap((item, index) => {
      const key = this.keys[index] ?? "";
      const content =
        renderer === null
          ? Element.text(machine, this.labelOf(item))
          : elementOf(machine, machine.invoke(renderer, "createComponent", item));
      const option = this.option(key, content, item);
      if (enabledItems !== null && machine.call(enabledItems, item) === false)
        option.setProperty("disabled", true);
      return [...beside(key, false), option, ...beside(key, true)];
    });
    this.shown = [
      ...beside(undefined, false),
      ...this.leading(),
      ...options,
      ...beside(undefined, true),
    ];
    this.holder.append(...this.shown);
    this.items.announceCount(this.keys.length);
    this.showValue();
  }

  protected made(tag: string, key: string | undefined, content: Element): Element {
    const element = new Element(this.machine, tag);
    if (key !== undefined) element.setProperty("value", key);
    element.append(content);
    return element;
  }
}

function group(viewName: string, tag: string): new (machine: OptionList["machine"]) => OptionList {
  return class extends OptionList {
    constructor(machine: OptionList["machine"]) {
      super(machine, viewName);
    }

    protected option(key: string, content: Element, item: Value): Element {
      if (tag === "vaadin-item") return this.made(tag, key, content);
      const label = this.made("label", undefined, content);
      label.setAttribute("slot", "label");
      const option = this.made(tag, key, label);
      const helper = this.helpers === null ? null : this.machine.call(this.helpers, item);
      if (typeof helper === "string") option.setProperty("helperText", helper);
      if (this.keyed(this.value instanceof Unknown ? null : this.value).has(key))
        option.setProperty("checked", true);
      return option;
    }
  };
}

class Select extends OptionList {
  private listBox: Element | undefined;

  constructor(machine: OptionList["machine"]) {
    super(machine, "select.data.Select");
  }

  protected override get holder(): Element {
    if (!this.listBox)
      this.element.appendVirtual(
        (this.listBox = new Element(this.machine, "vaadin-select-list-box")),
      );
    return this.listBox;
  }

  protected option(key: string, content: Element, item: Value): Element {
    const option = this.made("vaadin-select-item", key, content);
    const label = this.renderer !== null && this.labels !== null && this.labelOf(item);
    if (typeof label === "string") option.setAttribute("label", label);
    return option;
  }

  protected override leading(): Element[] {
    if (keptValue(this, "EmptySelectionAllowed") !== true) return [];
    const caption = keptValue(this, "EmptySelectionCaption");
    return [
      this.made(
        "vaadin-select-item",
        "",
        Element.text(this.machine, typeof caption === "string" ? caption : ""),
      ),
    ];
  }
}

function addExtras(
  call: Call<OptionList>,
  components: Value[],
  after: boolean,
  item?: Value,
): void {
  const { self } = call;
  const key = item === undefined ? undefined : self.items.keys.keyOf(item);
  self.extras.push(...elementsOf(call, components).map((element) => ({ element, key, after })));
  self.redraw();
}

const OPTION_METHODS: Methods<OptionList> = {
  ...look<OptionList>("ItemEnabledProvider", "SerializablePredicate", "enabledItems"),
  ...look<OptionList>("ItemHelperGenerator", "SerializableFunction", "helpers"),
  "setTextRenderer(ItemLabelGenerator)": ({ self }, labels: Value) =>
    Object.assign(self, { labels }).redraw(),
  "add(Component?...)": (call, components: Value[]) => addExtras(call, components, true),
  "addComponentAsFirst(Component?)": (call, first: Value) => addExtras(call, [first], false),
  "addComponents|prependComponents(T, Component?...)": (call, item: Value, components: Value[]) =>
    addExtras(call, components, call.name === "addComponents", item),
  "int getItemPosition(T)": ({ self }, item: Value) => (
    self.listItems(),
    self.keys.indexOf(self.items.keys.keyOf(item))
  ),
};

function optionList(name: string, table: ChoiceTable<OptionList>): NativeClass {
  return choiceField<OptionList>(name, {
    ...table,
    methods: { ...OPTION_METHODS, ...table.methods },
  });
}

/** A list box tells its choice by position. */
function listBox(name: string, isMultiple: boolean): NativeClass {
  return optionList(inComponent(`listbox.${name}`), {
    tag: "vaadin-list-box",
    state: group("listbox.dataview.ListBox", "vaadin-item"),
    isMultiple,
    property: isMultiple ? "selectedValues" : "selected",
    read: (json, { keys }) => [json].flat().map((index) => keys[Number(index)]),
    write: (keyed, field) => {
      if (keyed.size > 0) field.listItems();
      const indexes = [...keyed.keys()]
        .map((key) => field.keys.indexOf(key))
        .filter((index) => index >= 0);
      return isMultiple ? indexes : (indexes[0] ?? -1);
    },
    initialise: ({ self }) => self.element.setProperty("multiple", isMultiple),
  });
}

const GROUP_VARIANTS = {
  lumo: "VERTICAL HELPER_ABOVE_FIELD",
  material: "VERTICAL",
  aura: "HORIZONTAL HELPER_ABOVE_FIELD",
  plain: "HORIZONTAL HELPER_ABOVE=helper-above-field",
};

export const OPTION_LISTS: NativeClass[] = [
  optionList(SELECT, {
    tag: "vaadin-select",
    state: Select,
    property: "value",
    implements: [HAS_PLACEHOLDER, HAS_PREFIX, HAS_OVERLAY_CLASS_NAME],
    initialise: ({ self }) => watchOpened(self, `${SELECT}.OpenedChangeEvent`),
    methods: {
      ...opening(`${SELECT}.OpenedChangeEvent`),
      ...properties("boolean", "NoVerticalOverlap"),
      ...styled("OverlayWidth", "--vaadin-select-overlay-width"),
      ...withUnit("OverlayWidth"),
      ...kept<OptionList>("boolean", "EmptySelectionAllowed", (self) => self.redraw()),
      ...kept<OptionList>("String", "EmptySelectionCaption", (self) => self.redraw()),
    },
  }),
  eventClass(`${SELECT}.OpenedChangeEvent`, { getters: { "boolean isOpened()": null } }),
  optionList(RADIO_GROUP, {
    tag: "vaadin-radio-group",
    state: group("radiobutton.dataview.RadioButtonGroup", "vaadin-radio-button"),
    property: "value",
  }),
  optionList(CHECKBOX_GROUP, {
    tag: "vaadin-checkbox-group",
    state: group("checkbox.dataview.CheckboxGroup", "vaadin-checkbox"),
    property: "value",
    isMultiple: true,
  }),
  listBox("ListBox", false),
  listBox("MultiSelectListBox", true),
  ...[SELECT, RADIO_GROUP, CHECKBOX_GROUP].map((name) => errorMessages(name)),
  ...[
    "select.data.Select",
    "radiobutton.dataview.RadioButtonGroup",
    "checkbox.dataview.CheckboxGroup",
    "listbox.dataview.ListBox",
  ].flatMap(dataViewClasses),
  variants("select.SelectVariant", INPUT_VARIANTS),
  variants("radiobutton.RadioGroupVariant", GROUP_VARIANTS),
  variants("checkbox.CheckboxGroupVariant", GROUP_VARIANTS),
];
