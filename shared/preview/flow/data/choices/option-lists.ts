import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import type { Value } from "../../../language/values/value";
import { showingDisabled } from "../../components/base/children";
import { containing, removeFrom } from "../../components/base/containing";
import { errorMessages, startBlank } from "../../components/base/input-field";
import {
  delegating,
  cssSize,
  elementsOf,
  kept,
  keptValue,
  optional,
  properties,
  styled,
  texts,
  withUnit,
} from "../../components/base/members";
import { HAS_OVERLAY_CLASS_NAME, HAS_PREFIX } from "../../components/base/names";
import { opening, watchOpened } from "../../components/base/opening";
import { CHECKBOX } from "../../components/fields/checkbox";
import { componentsIn, elementOf } from "../../core/component";
import { eventClass } from "../../core/events";
import { listOf, nonNull, streamOf } from "../../core/java-values";
import {
  CLICK_NOTIFIER,
  FOCUSABLE,
  HAS_COMPONENTS,
  HAS_PLACEHOLDER,
  HAS_TEXT,
  inComponent,
} from "../../core/names";
import { notNull, refuse, unsupported } from "../../core/refusals";
import { component } from "../../core/tables";
import { vaadinMajor } from "../../core/turn";
import { Element } from "../../dom/element";
import { dataViewClasses } from "../providers/data-views";
import { noText, predicate } from "../providers/functions";
import { inData } from "../providers/names";
import { preserving } from "../providers/preservation";
import { choiceField, look, plainLabels, type ChoiceTable } from "./choice-field";
import { OptionList, type Option } from "./option-list";

const SELECT = inComponent("select.Select");
const RADIO_GROUP = inComponent("radiobutton.RadioButtonGroup");
const CHECKBOX_GROUP = inComponent("checkbox.CheckboxGroup");

const CHECKBOX_ITEM = `${CHECKBOX_GROUP}.CheckBoxItem`;
const RADIO_BUTTON = inComponent("radiobutton.RadioButton");
const [LIST_ITEM, SELECT_ITEM] = [
  inComponent("listbox.VaadinItem"),
  inComponent("select.VaadinItem"),
];

function setLabelSlot(option: Element, content: Element): void {
  const label = option.slotted("label")[0] ?? showingDisabled(new Element(option.machine, "label"));
  label.removeChildren();
  if (!label.parent) option.setSlot("label", label);
  label.append(content);
}

class CheckboxGroup extends OptionList {
  protected readonly optionClass = CHECKBOX_ITEM;

  constructor(machine: Machine) {
    super(machine, "checkbox.dataview.CheckboxGroup");
  }

  protected fill(option: Option): void {
    const { item, element } = option;
    const label = this.renderer === null && this.labelOf(item);
    if (typeof label === "string") element.setSlot("label");
    else setLabelSlot(element, this.contentOf(item));
    element.setProperty("label", typeof label === "string" ? label : "");
    const helper = this.helpers === null ? null : this.machine.call(this.helpers, item);
    element.setProperty("helperText", typeof helper === "string" ? helper : undefined);
    element.setProperty("checked", this.isChosen(option));
  }
}

class RadioGroup extends OptionList {
  protected readonly optionClass = RADIO_BUTTON;

  constructor(machine: Machine) {
    super(machine, "radiobutton.dataview.RadioButtonGroup");
  }

  override showEnabled(enabled: boolean): void {
    super.showEnabled(enabled);
    this.redraw();
    this.draw();
  }

  override setValue(value: Value): void {
    super.setValue(value);
    if (this.element.getProperty("readonly")) this.redraw();
  }

  protected override enable(option: Option, isAllowed: boolean): void {
    const { element } = this;
    const isLocked = element.getProperty("readonly") === true && !this.isChosen(option);
    option.element.enabled = isAllowed && !isLocked && !element.getProperty("disabled");
    super.enable(option, option.element.enabled);
  }

  protected fill(option: Option): void {
    const content = this.contentOf(option.item);
    setLabelSlot(option.element, content);
    if (this.renderer === null) showingDisabled(content);
    option.element.setProperty("checked", this.isChosen(option) || undefined);
  }
}

class ListBox extends OptionList {
  protected readonly optionClass = LIST_ITEM;
  override manualValidation = true;
  protected override readonly isDisabledByProperty = false;
  /** Flow does not tell new labels that their item is disabled, until it next enables the items. */
  isRelabelled = false;

  constructor(machine: Machine) {
    super(machine, "listbox.dataview.ListBox");
  }

  override showEnabled(enabled: boolean): void {
    super.showEnabled(enabled);
    this.isRelabelled = false;
  }

  protected override restart(): void {
    this.isRelabelled = false;
    super.restart();
  }

  /** Its tooltip goes too. */
  protected override get replaced(): Element[] {
    return [...this.element.children];
  }

  /** Flow writes no positions before the first choice. */
  override showValue(): void {
    if (!this.isMultiple || this.element.properties.has("selectedValues")) super.showValue();
  }

  protected override enable({ element }: Option, isEnabled: boolean): void {
    element.enabled = isEnabled;
  }

  protected fill({ item, element }: Option): void {
    const content = this.contentOf(item);
    element.removeChildren();
    element.append(content);
    if (this.renderer !== null) return;
    showingDisabled(content).setAttribute("disabled", !this.isRelabelled && !content.enabledInTree);
  }
}

class Select extends OptionList {
  protected readonly optionClass = SELECT_ITEM;
  private listBox: Element | undefined;
  private emptyOption: Element | undefined;

  constructor(machine: Machine) {
    super(machine, "select.data.Select");
  }

  override get holder(): Element {
    if (!this.listBox)
      this.element.appendVirtual(
        (this.listBox = new Element(this.machine, "vaadin-select-list-box")),
      );
    return this.listBox;
  }

  showEmptyOption(): void {
    this.emptyOption?.remove();
    if (keptValue(this, "EmptySelectionAllowed") !== true) return;
    this.emptyOption = elementOf(this.machine, this.machine.create(SELECT_ITEM));
    this.emptyOption.setProperty("value", "");
    this.emptyOption.setText(keptValue(this, "EmptySelectionCaption") as string | null);
    this.holder.insert(0, this.emptyOption);
  }

  protected override restart(): void {
    super.restart();
    if (this.labels === null && this.renderer === null)
      for (const { item } of this.options) nonNull(item);
    this.showEmptyOption();
  }

  protected fill({ item, element }: Option): void {
    element.setText(this.renderer === null ? this.labelOf(item) : null);
    if (this.renderer !== null) element.append(this.contentOf(item));
    const label = this.renderer !== null && this.labels !== null && this.labelOf(item);
    element.setAttribute("label", typeof label === "string" ? label : null);
  }
}

function addBeside(call: Call<OptionList>, item: Value, components: Value[]): void {
  const { self, machine } = call;
  const option = item === null ? undefined : self.optionOf(item);
  if (option?.element.parent !== self.holder && self.hasAllOptions)
    refuse("Could not locate the item beside which to insert components.");
  const { children } = self.holder;
  const index = option
    ? children.indexOf(option.element) + Number(call.name === "addComponents")
    : children.length;
  components.forEach((each, offset) =>
    self.holder.insert(index + offset, elementOf(machine, each)),
  );
}

const alwaysEnabled = (): Value => predicate(() => true);

const OPTION_METHODS: Methods<OptionList> = {
  ...containing(({ self }) => (self as OptionList).holder),
  ...texts("Label"),
  ...look<OptionList>(
    "ItemEnabledProvider",
    "SerializablePredicate",
    "enabledItems",
    alwaysEnabled,
  ),
  ...look<OptionList>("ItemHelperGenerator", "SerializableFunction", "helpers", noText),
  ...preserving("DISCARD"),
  "getChildren()": ({ self, machine }) => (
    self.draw(),
    streamOf(machine, componentsIn(self.element))
  ),
  "addComponents|prependComponents(T, Component?...)": addBeside,
  "int getItemPosition(T)": ({ self }, item: Value) => {
    const option = self.optionOf(item);
    return option ? self.holder.children.indexOf(option.element) : -1;
  },
};

/** These show labels through a renderer, so a generator of labels takes the place of any other. */
const RENDERING_LABELS: Methods<OptionList> = {
  "setItemLabelGenerator(ItemLabelGenerator)": ({ self }, labels: Value) =>
    Object.assign(self, { labels: nonNull(labels), renderer: null }).redraw(),
  "getItemRenderer()": ({ self, machine }) =>
    self.renderer ??
    machine.create(inData("renderer.TextRenderer"), self.labels ?? plainLabels(machine)),
};

function optionList<Self extends OptionList>(name: string, table: ChoiceTable<Self>): NativeClass {
  return choiceField<Self>(name, {
    ...table,
    methods: { ...OPTION_METHODS, ...table.methods },
  });
}

/** Positions that are new to the element are read back, which drops what is not among the items. */
const PRESENTING_POSITIONS: Methods<OptionList> = {
  "setPresentationValue(T)": ({ self, machine }, value: Value) => {
    const { name, toPresentation } = nonNull(self.valueProperty ?? null);
    const positions = toPresentation(value, self);
    // To Flow 24, no two arrays are equal.
    if (vaadinMajor(machine) < 25) self.element.storeProperty(name, undefined, false);
    const tell = self.element.storeProperty(name, positions, false);
    if (self.hasAllOptions) tell();
  },
};

/** A list box tells its choice by position. */
function listBox(name: string, isMultiple: boolean): NativeClass {
  return optionList(inComponent(`listbox.${name}`), {
    tag: "vaadin-list-box",
    state: ListBox,
    isMultiple,
    property: isMultiple ? "selectedValues" : "selected",
    read: (json, { options }) => [json].flat().map((index) => options[Number(index)]?.key),
    write: (keyed, field) => {
      const indexes = field.options.flatMap(({ key }, index) => (keyed.has(key) ? index : []));
      if (isMultiple && keyed.size > 0 && !field.items.isSet)
        nonNull(null, "The list box has no items");
      if (isMultiple) return indexes;
      if (indexes.length < keyed.size && field.hasAllOptions)
        refuse("Could not find given value from the item set");
      return indexes[0] ?? -1;
    },
    initialise: ({ self }) => {
      self.element.setProperty("manualValidation", undefined);
      self.element.setProperty("multiple", isMultiple || undefined);
    },
    methods: {
      ...RENDERING_LABELS,
      ...(isMultiple && PRESENTING_POSITIONS),
      "setItemLabelGenerator(ItemLabelGenerator)": ({ self }, labels: Value) =>
        Object.assign(self, {
          labels: nonNull(labels),
          renderer: null,
          isRelabelled: true,
        }).redraw(),
      "setItemEnabledProvider(SerializablePredicate)": ({ self }, test: Value) =>
        Object.assign(self, { enabledItems: nonNull(test), isRelabelled: false }).redraw(),
      ...optional("attribute", "AriaLabel", "aria-label"),
      ...optional("attribute", "AriaLabelledBy", "aria-labelledby"),
      ...unsupported(
        "A list box has no required indicator.",
        "setRequiredIndicatorVisible(boolean)",
      ),
    },
  });
}

/** Before Vaadin 24 a select was made from its items alone, so a first text was one of them. */
function startSelect({ self, machine }: Call<Select>, first: Value, rest: Value[] = []): void {
  const hasLabel = vaadinMajor(machine) >= 24;
  const items = hasLabel ? rest : [first, ...rest];
  if (hasLabel) machine.attempt(() => machine.invoke(self, "setLabel", first));
  if (items.length > 0) machine.invoke(self, "setItems", listOf(machine, items));
}

const holderOf = (select: OptionList, child: Element): Element =>
  child.attributes.has("slot") ? select.element : select.holder;

const SELECT_METHODS: Methods<Select> = {
  ...opening(`${SELECT}.OpenedChangeEvent`),
  ...properties("boolean", "NoVerticalOverlap"),
  ...styled("OverlayWidth", "--vaadin-select-overlay-width"),
  ...withUnit("OverlayWidth", cssSize),
  ...kept<Select>("boolean", "EmptySelectionAllowed", (self) => self.showEmptyOption()),
  ...notNull(
    kept<Select>(
      "String",
      "EmptySelectionCaption",
      (self) => self.showEmptyOption(),
      () => "",
    ),
  ),
  ...look<Select>("ItemLabelGenerator", "ItemLabelGenerator", "labels"),
  ...look<Select>("ItemEnabledProvider", "SerializablePredicate", "enabledItems"),
  "setTextRenderer(ItemLabelGenerator)": ({ self, machine }, labels: Value) =>
    machine.invoke(
      self,
      "setRenderer",
      machine.create(inData("renderer.TextRenderer"), nonNull(labels)),
    ),
  "getChildren()": ({ self, machine }) => {
    const others = componentsIn(self.holder).filter(
      (each) => !machine.isInstance(each, SELECT_ITEM),
    );
    return streamOf(machine, [...componentsIn(self.element), ...others]);
  },
  // Only the components that are given one by one go to the list.
  "add(Collection)": (call, children: Value) =>
    call.self.element.append(...elementsOf(call, call.machine.iterate(children))),
  "remove(Collection)": (call, children: Value) =>
    removeFrom(call.self.element, elementsOf(call, call.machine.iterate(children))),
  "add(Component?...)": (call, children: Value[]) => {
    for (const child of elementsOf(call, children)) holderOf(call.self, child).append(child);
  },
  "addComponentAtIndex(int, Component?)": ({ self, machine }, index: number, given: Value) => {
    const child = elementOf(machine, given);
    holderOf(self, child).insert(index, child);
  },
  "remove(Component...)": ({ self, machine }, children: Value[]) => {
    for (const child of children.map((each) => elementOf(machine, each))) {
      if (!child.attributes.has("slot"))
        removeFrom(
          self.holder,
          children.map((each) => elementOf(machine, each)),
        );
      else if (child.parent === self.element) {
        child.setAttribute("slot", null);
        child.remove();
      }
    }
  },
  "removeAll()": ({ self, machine }) => {
    for (const child of machine.iterate(machine.invoke(self, "getChildren")))
      elementOf(machine, child).remove();
  },
};

/** Follows `Select`, `ListBox`, `RadioButtonGroup` and `CheckboxGroup`, as in Flow 24.9 and 25.3. */
export const OPTION_LISTS: NativeClass[] = [
  component(CHECKBOX_ITEM, { extends: CHECKBOX }),
  component(RADIO_BUTTON, { tag: "vaadin-radio-button", implements: [CLICK_NOTIFIER, FOCUSABLE] }),
  component(LIST_ITEM, { tag: "vaadin-item", implements: [HAS_COMPONENTS] }),
  component(SELECT_ITEM, { tag: "vaadin-select-item", implements: [HAS_COMPONENTS, HAS_TEXT] }),
  optionList(SELECT, {
    tag: "vaadin-select",
    state: Select,
    property: "value",
    implements: [HAS_PLACEHOLDER, HAS_PREFIX, HAS_OVERLAY_CLASS_NAME],
    initialise: ({ self }) => {
      startBlank(self);
      self.element.setProperty("opened", false);
      watchOpened(self, `${SELECT}.OpenedChangeEvent`);
    },
    constructors: {
      ...delegating({ "(T...)": "setItems" }),
      "(String?)": startSelect,
      "(String?, T...)": startSelect,
    },
    methods: SELECT_METHODS,
  }),
  eventClass(`${SELECT}.OpenedChangeEvent`, { getters: { "boolean isOpened()": null } }),
  optionList(RADIO_GROUP, {
    tag: "vaadin-radio-group",
    state: RadioGroup,
    property: "value",
    methods: {
      ...RENDERING_LABELS,
      "setReadOnly(boolean)": ({ self }, readOnly: boolean) => {
        self.element.setProperty("readonly", readOnly);
        self.redraw();
      },
    },
  }),
  optionList(CHECKBOX_GROUP, {
    tag: "vaadin-checkbox-group",
    state: CheckboxGroup,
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
];
