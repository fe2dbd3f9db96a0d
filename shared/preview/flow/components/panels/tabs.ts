import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { javaError } from "../../../language/values/signals";
import { double, type Value } from "../../../language/values/value";
import { Component, componentOf, elementOf } from "../../core/component";
import { eventClass, listens } from "../../core/events";
import * as names from "../../core/names";
import { given, notNull, refuse } from "../../core/refusals";
import { component, property } from "../../core/tables";
import { FOREIGN, type Element } from "../../dom/element";
import { setOwnText } from "../base/children";
import { removeFrom, replaceIn } from "../base/containing";
import { choices, chosen } from "../base/enums";
import { delegating } from "../base/members";
import { HAS_THEME_VARIANT, HAS_TOOLTIP } from "../base/names";

export const TAB = names.inComponent("tabs.Tab");
export const TABS = names.inComponent("tabs.Tabs");
export const SELECTED_CHANGE = `${TABS}.SelectedChangeEvent`;
export const SELECTION_GETTERS = {
  "Tab getSelectedTab()": null,
  "Tab getPreviousTab()": null,
  "boolean isInitialSelection()": null,
};

export class Tabs extends Component {
  autoselect = true;
  /** The tab that listeners last heard of. Moving a tab can put another one at its index. */
  private announced: Element | undefined;

  get index(): number {
    return Number(this.element.getProperty("selected") ?? -1);
  }

  get selected(): Element | undefined {
    return this.element.children[this.index];
  }

  select(index: number): void {
    this.element.setProperty("selected", index);
  }

  tabAt(index: number): Element {
    return this.element.children[index] ?? refuse(`There is no tab at index ${index}`);
  }

  add(tabs: readonly Element[]): void {
    const wasEmpty = this.element.children.length === 0;
    this.element.append(...tabs);
    if (tabs.length > 0 && wasEmpty && this.autoselect) this.select(0);
    else this.settle(false);
  }

  insert(index: number, tab: Element): void {
    this.element.insert(index, tab);
    if (this.autoselect && this.element.children.length === 1) this.select(0);
    else if (index <= this.index) this.select(this.index + 1);
  }

  /** The selected tab stays so, or else the one that takes its place. */
  remove(tabs: readonly Element[]): void {
    const { element, index, selected } = this;
    const before = tabs.filter((tab) =>
      element.children.slice(0, Math.max(index, 0)).includes(tab),
    );
    removeFrom(element, tabs);
    const losesIt = !this.autoselect && (!selected || tabs.includes(selected));
    const next = losesIt ? -1 : Math.min(index - before.length, element.children.length - 1);
    if (next === index) this.settle(false);
    else this.select(next);
  }

  settle(fromClient: boolean): void {
    const { element, index, announced: previous } = this;
    if (index < -1) return this.select(-1);
    const tab = element.children[index];
    if (index >= element.children.length || (tab !== previous && tab?.enabled === false))
      return this.select(previous ? element.children.indexOf(previous) : -1);
    if (tab === previous) return;
    this.announced = tab;
    for (const each of element.children)
      if (!each.isText) each.setProperty("selected", each === tab);
    this.fire(SELECTED_CHANGE, fromClient, {
      getSelectedTab: componentOf(tab) ?? null,
      getPreviousTab: componentOf(previous) ?? null,
      isInitialSelection: this.autoselect && !previous && !fromClient,
    });
  }
}

function tabOf({ machine }: Call<Tabs>, tab: Value): Element {
  const element = elementOf(machine, tab);
  const isOther =
    tab instanceof Component && !machine.isInstance(tab, TAB) && element.tag !== FOREIGN;
  return isOther ? refuse("Only a Tab can be a child of Tabs") : element;
}

function insert(call: Call<Tabs>, index: number, tab: Value): void {
  call.self.insert(index, tabOf(call, tab));
}

function indexOf(call: Call<Tabs>, tab: Value): number {
  return call.self.element.children.indexOf(tabOf(call, tab));
}

function replaceTab(call: Call<Tabs>, old: Value, fresh: Value): void {
  const { self } = call;
  const [before, after] = [old, fresh].map((tab) => (tab === null ? undefined : tabOf(call, tab)));
  if (before && !after) self.remove([before]);
  else if (after && before?.parent === self.element) replaceIn(self.element, before, after);
  else if (after) self.add([after]);
  self.settle(false);
}

function setFlexGrow(tab: Element, grow: number): void {
  tab.setStyle("flex-grow", grow === 0 ? null : tab.machine.text(double(grow)));
}

const positive = (grow: number): number =>
  grow < 0 ? refuse("Flex grow property cannot be negative") : grow;

const METHODS: Methods<Tabs> = {
  ...listens("addSelectedChangeListener", SELECTED_CHANGE),
  ...notNull(chosen("Orientation", `${TABS}.Orientation`, { fallback: "horizontal" })),
  "add(Component?...)": (call, tabs: Value[]) => call.self.add(tabs.map((tab) => tabOf(call, tab))),
  "remove(Component...)": (call, tabs: Value[]) =>
    call.self.remove(tabs.map((tab) => tabOf(call, tab))),
  "remove(Tab...)": (call, tabs: Value[]) =>
    call.self.remove(tabs.map((tab) => tabOf(call, given(tab)))),
  "removeAll()": ({ self }) => self.remove([...self.element.children]),
  "addTabAtIndex|addComponentAtIndex(int, Component)": insert,
  "addTabAsFirst|addComponentAsFirst(Component)": (call, tab: Value) => insert(call, 0, tab),
  "replace(Component, Component)": replaceTab,
  "int indexOf(Component)": indexOf,
  "int getIndexOf|indexOf(Tab)": (call, tab: Value) => indexOf(call, given(tab, "The tab")),
  "getTabCount|getComponentCount()": ({ self }) => self.element.children.length,
  "getTabAt|getComponentAt(int)": ({ self }, index: number) => componentOf(self.tabAt(index)),
  "getSelectedIndex()": ({ self }) => self.index,
  "setSelectedIndex(int)": ({ self }, index: number) => self.select(index),
  "getSelectedTab()": ({ self }) => componentOf(self.selected) ?? null,
  "setSelectedTab(Tab)": (call, tab: Value) => {
    const index = tab === null ? -1 : indexOf(call, tab);
    if (tab !== null && index < 0)
      throw javaError("IllegalArgumentException", "Tab to select must be a child");
    call.self.select(index);
  },
  "isAutoselect()": ({ self }) => self.autoselect,
  "setAutoselect(boolean)": ({ self }, on: boolean) => void (self.autoselect = on),
  "setFlexGrowForEnclosedTabs(double)": ({ self }, grow: number) => {
    positive(grow);
    for (const tab of self.element.children) setFlexGrow(tab, grow);
  },
};

/** Follows `Tabs` and `Tab`, as in Flow 24.9 and 25.3. */
export const TAB_CLASSES: NativeClass[] = [
  component(TAB, {
    tag: "vaadin-tab",
    implements: [names.HAS_ARIA_LABEL, names.HAS_COMPONENTS, HAS_THEME_VARIANT, HAS_TOOLTIP],
    constructors: delegating({ "(String?)": "setLabel", "(Component?...)": "add" }),
    methods: {
      ...property("boolean", "Selected"),
      "getLabel()": ({ self }) => self.element.getText(),
      "setLabel(String?)": setOwnText,
      "String toString()": ({ self }) => `Tab{${self.element.getText()}}`,
      "setFlexGrow(double)": ({ self }, grow: number) => setFlexGrow(self.element, positive(grow)),
      "double getFlexGrow()": ({ self }) => Number(self.element.style.get("flex-grow") ?? 0),
    },
  }),
  component(TABS, {
    tag: "vaadin-tabs",
    state: Tabs,
    implements: [names.HAS_ENABLED, names.HAS_SIZE, HAS_THEME_VARIANT],
    initialise: ({ self }) => {
      self.element.setProperty("selected", -1);
      self.element.synchronise("selected");
      self.element.onProperty("selected", ({ fromClient }) => self.settle(fromClient));
    },
    constructors: delegating({ "(Tab?...)": "add", "(boolean, Tab?...)": "setAutoselect add" }),
    methods: METHODS,
  }),
  eventClass(SELECTED_CHANGE, { getters: SELECTION_GETTERS }),
  choices(`${TABS}.Orientation`, "HORIZONTAL VERTICAL"),
];
