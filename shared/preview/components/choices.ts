import { equal } from "../java/equality";
import { methods } from "../java/method-table";
import type { Run } from "../java/run";
import { textOf } from "../java/text-of";
import { Unknown, type Value } from "../java/values";
import { itemsOf, Sequence, spread } from "../jdk/sequence";
import { PREVIEW_LIMITS } from "../limits";
import { append, componentOf, insert, part, wrap } from "../vaadin/children";
import type { Component, Entry } from "../vaadin/component";
import { HAS_ITEMS, itemsIn, skipItems } from "../vaadin/data";
import { HAS_VALUE, setValue, valueOf } from "../vaadin/has-value";
import { listens } from "../vaadin/listeners";
import { render } from "../vaadin/renderers";
import { noEffect, properties } from "../vaadin/setters";

interface Choice {
  item: Value;
  label: string;
  chosen: boolean;
}

const CHOICE = methods<Component>(
  {
    ...HAS_ITEMS,
    ...properties("allowCustomValue"),
    "setItemLabelGenerator setTextRenderer setRenderer setItemEnabledProvider setEmptySelectionAllowed setEmptySelectionCaption setOverlayWidth setAutoExpand setSelectedItemsOnTop":
      noEffect,
    addSelectionListener: listens("change"),
    addCustomValueSetListener: listens("custom-value-set"),
  },
  HAS_VALUE,
);

const MULTIPLE = methods<Component>(
  {
    setValue: (self, args, run) => setValue(run, self, new Sequence("Set", spread(args))),
    select: (self, args, run) =>
      setValue(run, self, new Sequence("Set", spread([valueOf(self), ...args]))),
  },
  CHOICE,
);

function labelOf(run: Run, self: Component, item: Value): string | undefined {
  const generator = self.state.get("ItemLabelGenerator") ?? self.state.get("TextRenderer");
  return textOf(run, generator ? render(run, generator, item) : item);
}

function chosenItems(self: Component): Value[] {
  const value = valueOf(self);
  return self.entry.methods === MULTIPLE ? (itemsOf(value) ?? []) : value === null ? [] : [value];
}

function choicesOf(run: Run, self: Component): Choice[] {
  const items = itemsIn(run, self);
  const chosen = chosenItems(self);
  const shown = (items ?? chosen).slice(0, PREVIEW_LIMITS.choices);
  const rendered = self.state.has("Renderer") && !self.tag.includes("combo-box");
  const choices = shown.flatMap((item) => {
    const label = labelOf(run, self, item) ?? (rendered ? "" : undefined);
    return label === undefined
      ? []
      : { item, label, chosen: chosen.some((value) => equal(run, value, item)) };
  });
  if (!items || choices.length < shown.length) skipItems(run, self, "Its items are not known.");
  else if (shown.length < items.length)
    skipItems(run, self, `Only its first ${shown.length} items are shown.`);
  if (chosen.some((value) => value instanceof Unknown))
    skipItems(run, self, "Its value is not known.");
  return choices;
}

/** An element for each choice, inside the component's own. */
function addOptions(run: Run, self: Component, tag: string, choices: readonly Choice[]): void {
  const [renderer, enabled] = [self.state.get("Renderer"), self.state.get("ItemEnabledProvider")];
  choices.forEach(({ item, label }, index) => {
    const option = insert(run, self, part(run, tag));
    option.lines.length = 0;
    option.attributes.set("value", String(index));
    const drawn = renderer ? render(run, renderer, item) : label;
    const content = componentOf(run, drawn) ?? textOf(run, drawn) ?? drawn;
    if (tag === "vaadin-item") append(run, option, [content]);
    else append(run, option, [wrap(run, "label", content)], "label");
    if (enabled && run.apply(enabled, item) === false) option.state.set("Enabled", false);
  });
}

function choice(
  tag: string,
  multiple: boolean,
  draw: (self: Component, choices: Choice[], run: Run) => void,
): Entry {
  return {
    tag,
    methods: multiple ? MULTIPLE : CHOICE,
    start: (self) => multiple && self.state.set("EmptyValue", new Sequence("Set", [])),
    takes: { texts: "setLabel", listener: "addValueChangeListener", rest: "setItems" },
    finish: (self, run) => draw(self, choicesOf(run, self), run),
  };
}

const labels = (choices: readonly Choice[]): string[] => choices.map(({ label }) => label);
const indexes = (choices: readonly Choice[]): string[] =>
  choices.flatMap(({ chosen }, index) => (chosen ? String(index) : []));

export const CHOICES: Record<string, Entry> = {
  ComboBox: choice("vaadin-combo-box", false, (self, choices, run) => {
    const [value] = chosenItems(self);
    const label = (value === undefined ? undefined : labelOf(run, self, value)) ?? "";
    self.data.items = [...new Set([...labels(choices), ...(label ? [label] : [])])];
    self.data.value = label;
  }),
  MultiSelectComboBox: choice("vaadin-multi-select-combo-box", true, ({ data }, choices) => {
    data.items = labels(choices);
    data.selectedItems = labels(choices.filter(({ chosen }) => chosen));
  }),
  Select: choice("vaadin-select", false, (self, choices, run) => {
    const renderer = self.state.get("Renderer");
    self.data.items = choices.map(({ item, label }, index) => ({
      label: (renderer ? textOf(run, render(run, renderer, item)) : undefined) ?? label,
      value: String(index),
    }));
    self.data.value = indexes(choices)[0] ?? "";
  }),
  RadioButtonGroup: choice("vaadin-radio-group", false, (self, choices, run) => {
    addOptions(run, self, "vaadin-radio-button", choices);
    self.data.value = indexes(choices)[0] ?? "";
  }),
  CheckboxGroup: choice("vaadin-checkbox-group", true, (self, choices, run) => {
    addOptions(run, self, "vaadin-checkbox", choices);
    self.data.value = indexes(choices);
  }),
  ListBox: choice("vaadin-list-box", false, (self, choices, run) => {
    addOptions(run, self, "vaadin-item", choices);
    self.data.selected = choices.findIndex(({ chosen }) => chosen);
  }),
};
