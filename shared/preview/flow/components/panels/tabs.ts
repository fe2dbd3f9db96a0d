import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { javaError } from "../../../language/values/signals";
import { double, type Value } from "../../../language/values/value";
import { Component, componentOf, elementOf } from "../../core/component";
import { eventClass, listens } from "../../core/events";
import * as names from "../../core/names";
import { component, property } from "../../core/tables";
import type { Element } from "../../dom/element";
import { setOwnText } from "../base/children";
import { choices, chosen, variants } from "../base/enums";
import { delegating, elementsOf } from "../base/members";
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
  selected: Element | undefined;

  get index(): number {
    return Number(this.element.getProperty("selected") ?? -1);
  }

  select(index: number): void {
    this.element.setProperty("selected", index);
    this.settle(false);
  }

  /** Changes the list of tabs. The selected one stays so, or else the one that takes its place. */
  rearrange(change: (element: Element) => void): void {
    const { element, index, selected } = this;
    const wasEmpty = element.children.length === 0;
    change(element);
    const last = element.children.length - 1;
    if (selected?.parent === element) this.select(element.children.indexOf(selected));
    else if (this.autoselect && (selected || wasEmpty))
      this.select(Math.min(Math.max(index, 0), last));
    else this.select(-1);
  }

  settle(fromClient: boolean): void {
    const { element, index, selected: previous } = this;
    const tab = element.children[index];
    if (index >= element.children.length || (tab !== previous && tab?.enabled === false))
      return this.select(previous ? element.children.indexOf(previous) : -1);
    if (tab === previous) return;
    this.selected = tab;
    previous?.setProperty("selected", false);
    tab?.setProperty("selected", true);
    this.fire(SELECTED_CHANGE, fromClient, {
      getSelectedTab: componentOf(tab) ?? null,
      getPreviousTab: componentOf(previous) ?? null,
      isInitialSelection: this.autoselect && !previous && !fromClient,
    });
  }
}

function insert({ self, machine }: Call<Tabs>, index: number, tab: Value): void {
  self.rearrange((element) => element.insert(index, elementOf(machine, tab)));
}

function indexOf({ self, machine }: Call<Tabs>, tab: Value): number {
  return self.element.children.indexOf(elementOf(machine, tab));
}

const METHODS: Methods<Tabs> = {
  ...listens("addSelectedChangeListener", SELECTED_CHANGE),
  ...chosen("Orientation", `${TABS}.Orientation`, { fallback: "horizontal" }),
  "add(Component?...)": (call, tabs: Value[]) =>
    call.self.rearrange((element) => element.append(...elementsOf(call, tabs))),
  "remove(Component...)": (call, tabs: Value[]) =>
    call.self.rearrange(() => elementsOf(call, tabs).forEach((tab) => tab.remove())),
  "removeAll()": ({ self }) => self.rearrange((element) => element.removeChildren()),
  "addTabAtIndex|addComponentAtIndex(int, Component)": insert,
  "addTabAsFirst|addComponentAsFirst(Component)": (call, tab: Value) => insert(call, 0, tab),
  "replace(Component, Component)": (call, old: Value, fresh: Value) =>
    call.self.rearrange((element) => {
      const [before, after] = [old, fresh].map((tab) => tab && elementOf(call.machine, tab));
      const at = before ? element.children.indexOf(before) : -1;
      if (before) before.remove();
      if (after) element.insert(at < 0 ? element.children.length : at, after);
    }),
  "getIndexOf|indexOf(Component)": indexOf,
  "getTabCount|getComponentCount()": ({ self }) => self.element.children.length,
  "getTabAt|getComponentAt(int)": ({ self }, index: number) => {
    const tab = componentOf(self.element.children[index]);
    if (!tab) throw javaError("IllegalArgumentException", `There is no tab at index ${index}`);
    return tab;
  },
  "getSelectedIndex()": ({ self }) => self.index,
  "setSelectedIndex(int)": ({ self }, index: number) => self.select(Math.max(index, -1)),
  "getSelectedTab()": ({ self }) => componentOf(self.selected) ?? null,
  "setSelectedTab(Tab)": (call, tab: Value) => {
    const index = tab === null ? -1 : indexOf(call, tab);
    if (tab !== null && index < 0)
      throw javaError("IllegalArgumentException", "Tab to select must be a child");
    call.self.select(index);
  },
  "isAutoselect()": ({ self }) => self.autoselect,
  "setAutoselect(boolean)": ({ self }, on: boolean) => void (self.autoselect = on),
  "setFlexGrowForEnclosedTabs(double)": ({ self }, grow: number) =>
    self.element.children.forEach((tab) => tab.setStyle("flex-grow", `${grow}`)),
};

const STYLES = "HIDE_SCROLL_BUTTONS SHOW_SCROLL_BUTTONS";

export const TAB_CLASSES: NativeClass[] = [
  component(TAB, {
    tag: "vaadin-tab",
    implements: [names.HAS_ARIA_LABEL, names.HAS_COMPONENTS, HAS_THEME_VARIANT, HAS_TOOLTIP],
    constructors: delegating({ "(String?)": "setLabel", "(Component?...)": "add" }),
    methods: {
      ...property("boolean", "Selected"),
      "getLabel()": ({ self }) => self.element.getText(),
      "setLabel(String?)": setOwnText,
      "setFlexGrow(double)": ({ self, machine }, grow: number) =>
        self.element.setStyle("flex-grow", grow === 0 ? null : machine.text(double(grow))),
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
  variants("tabs.TabVariant", { lumo: "ICON_ON_TOP" }),
  variants("tabs.TabsVariant", {
    lumo: "ICON_ON_TOP CENTERED SMALL MINIMAL HIDE_SCROLL_BUTTONS EQUAL_WIDTH_TABS SHOW_SCROLL_BUTTONS",
    material: "FIXED",
    aura: `${STYLES} FILLED`,
    plain: `${STYLES} SMALL`,
  }),
];
