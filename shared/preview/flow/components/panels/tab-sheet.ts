import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { GiveUp, known } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import { Component, componentOf, elementOf } from "../../core/component";
import { addListener, eventClass, listensWrapped } from "../../core/events";
import { nonNull } from "../../core/java-values";
import { HAS_SIZE, inComponent } from "../../core/names";
import { given, refuse } from "../../core/refusals";
import { component } from "../../core/tables";
import { vaadinMajor } from "../../core/turn";
import type { Element } from "../../dom/element";
import { forEach, type Text } from "../base/members";
import { HAS_PREFIX, HAS_SUFFIX, HAS_THEME_VARIANT } from "../base/names";
import { SELECTED_CHANGE, SELECTION_GETTERS, TAB, TABS, type Tabs } from "./tabs";

const TAB_SHEET = inComponent("tabs.TabSheet");
const CHANGED = `${TAB_SHEET}.SelectedChangeEvent`;

class TabSheet extends Component {
  tabs!: Tabs;
  /** By tab. As in Flow, content is attached only once its tab has been selected. */
  readonly contents = new Map<Element, Element>();

  /** What is not selected hears nothing from the browser. */
  showSelected(): void {
    for (const [tab, content] of this.contents) {
      if (tab === this.tabs.selected) content.enabled = true;
      else content.disableQuietly();
    }
    this.element.beforeResponse(() => {
      const content = this.tabs.selected && this.contents.get(this.tabs.selected);
      if (content && content.parent !== this.element) this.element.append(content);
    });
  }

  tabOf(content: Element): Element | undefined {
    const tabs = [...this.contents].filter(([, each]) => each === content);
    if (tabs.length > 1) throw new GiveUp("Flow picks any of the tabs that share this content.");
    return tabs[0]?.[0];
  }
}

function add({ self, machine }: Call<TabSheet>, label: Value, shown: Value, position = -1): Value {
  const tab = machine.isInstance(label, TAB) ? label : machine.create(TAB, label);
  const [header, content] = [elementOf(machine, tab), elementOf(machine, shown)];
  if (content.isKnownText) refuse("Text as content is not supported. Wrap it in a Div.");
  if (position < 0) self.tabs.add([header]);
  else self.tabs.insert(position, header);
  self.contents.get(header)?.remove();
  self.contents.set(header, content);
  self.element.beforeResponse(() => {
    const id = header.getAttribute("id") ?? `tabsheet-tab-${header.id}`;
    header.setAttribute("id", id);
    content.setAttribute("tab", id);
  });
  self.showSelected();
  return tab;
}

const addTab = (call: Call<TabSheet>, tab: Value, shown: Value, position?: number): Value =>
  add(call, nonNull(tab), shown, position);

function remove({ self }: Call<TabSheet>, tab: Element): void {
  nonNull(self.contents.get(tab) ?? null, "The tab is not in this TabSheet").remove();
  self.contents.delete(tab);
  self.tabs.remove([tab]);
}

const OF_TABS = [
  "getSelectedIndex|getSelectedTab|getTabCount()",
  "setSelectedIndex|getTabAt(int)",
  "setSelectedTab(Tab)",
];

const METHODS: Methods<TabSheet> = {
  ...forEach(OF_TABS, (signature): Methods<TabSheet> => ({
    [signature]: ({ self, machine, name }, ...args: Value[]) =>
      machine.invoke(self.tabs, name, ...args),
  })),
  ...listensWrapped("addSelectedChangeListener", CHANGED),
  "getIndexOf(Tab)": ({ self, machine }, tab: Value) =>
    machine.invoke(self.tabs, "indexOf", given(tab)),
  "add(String, Component?)": (call, label: Text, shown: Value) => add(call, label ?? "", shown),
  "add(Component, Component?)": addTab,
  "add(Tab, Component?, int)": addTab,
  "remove(int)": (call, index: number) => remove(call, call.self.tabs.tabAt(index)),
  "remove(Tab)": (call, tab: Value) => remove(call, elementOf(call.machine, tab)),
  "remove(Component)": (call, part: Value) => {
    const element = elementOf(call.machine, part);
    if (element.isKnownText) refuse("Text as content is not supported.");
    const tab = call.self.tabOf(element);
    if (tab) remove(call, tab);
  },
  "getTab(Component)": ({ self, machine }, content: Value) =>
    componentOf(self.tabOf(elementOf(machine, content))) ?? null,
  "getComponent(Tab)": ({ self, machine }, tab: Value) =>
    componentOf(self.contents.get(elementOf(machine, tab))) ?? null,
};

/** Follows `TabSheet`, as in Flow 24.9 and 25.3. */
export const TAB_SHEETS: NativeClass[] = [
  component(TAB_SHEET, {
    tag: "vaadin-tabsheet",
    state: TabSheet,
    implements: [HAS_PREFIX, HAS_SUFFIX, HAS_SIZE, HAS_THEME_VARIANT],
    initialise: ({ self, machine }) => {
      self.tabs = known(machine.create(TABS)) as Tabs;
      self.element.addToSlot("tabs", self.tabs.element);
      addListener(self.tabs, SELECTED_CHANGE, ({ fromClient, facts }) => {
        if (vaadinMajor(machine) < 25) self.element.setProperty("selected", self.tabs.index);
        self.showSelected();
        self.fire(CHANGED, fromClient, facts);
      });
    },
    methods: METHODS,
  }),
  eventClass(CHANGED, { getters: SELECTION_GETTERS }),
];
