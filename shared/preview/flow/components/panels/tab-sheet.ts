import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { javaError, known } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import { Component, componentOf, elementOf } from "../../core/component";
import { addListener, eventClass, listens } from "../../core/events";
import { HAS_SIZE, inComponent, TEXT_COMPONENT } from "../../core/names";
import { component } from "../../core/tables";
import type { Element } from "../../dom/element";
import { variants } from "../base/enums";
import { forEach } from "../base/members";
import { HAS_PREFIX, HAS_SUFFIX, HAS_THEME_VARIANT } from "../base/names";
import { SELECTED_CHANGE, SELECTION_GETTERS, TAB, TABS, type Tabs } from "./tabs";

const TAB_SHEET = inComponent("tabs.TabSheet");
const CHANGED = `${TAB_SHEET}.SelectedChangeEvent`;

class TabSheet extends Component {
  tabs!: Tabs;
  /** By tab. As in Flow, content is attached only once its tab has been selected. */
  readonly contents = new Map<Element, Element>();

  showSelected(): void {
    for (const [tab, content] of this.contents) {
      const selected = tab === this.tabs.selected;
      if (selected && !content.parent) this.element.append(content);
    }
  }

  tabOf(content: Element): Element | undefined {
    return [...this.contents].find(([, each]) => each === content)?.[0];
  }
}

function add({ self, machine }: Call<TabSheet>, label: Value, given: Value, position = -1): Value {
  if (machine.isInstance(given, TEXT_COMPONENT))
    throw javaError(
      "IllegalArgumentException",
      "Text as content is not supported. Wrap it in a Div.",
    );
  const tab = machine.isInstance(label, TAB) ? label : machine.create(TAB, label);
  const [header, content] = [elementOf(machine, tab), elementOf(machine, given)];
  self.contents.get(header)?.remove();
  self.contents.set(header, content);
  const id = header.getAttribute("id") ?? `tabsheet-tab-${header.id}`;
  header.setAttribute("id", id);
  content.setAttribute("tab", id);
  self.tabs.rearrange((list) =>
    list.insert(position < 0 ? list.children.length : position, header),
  );
  self.showSelected();
  return tab;
}

function remove({ self }: Call<TabSheet>, tab: Element | undefined): void {
  if (!tab) return;
  self.contents.get(tab)?.remove();
  self.contents.delete(tab);
  self.tabs.rearrange(() => tab.remove());
}

const OF_TABS = [
  "getSelectedIndex|getSelectedTab|getTabCount()",
  "setSelectedIndex|getTabAt(int)",
  "setSelectedTab|getIndexOf(Tab)",
];

const METHODS: Methods<TabSheet> = {
  ...forEach(OF_TABS, (signature): Methods<TabSheet> => ({
    [signature]: ({ self, machine, name }, ...args: Value[]) =>
      machine.invoke(self.tabs, name, ...args),
  })),
  ...listens("addSelectedChangeListener", CHANGED),
  "add(String, Component?)": add,
  "add(Component, Component?)": add,
  "add(Tab, Component?, int)": add,
  "remove(int)": (call, index: number) => remove(call, call.self.tabs.element.children[index]),
  "remove(Component)": (call, part: Value) => {
    const element = elementOf(call.machine, part);
    remove(call, call.self.contents.has(element) ? element : call.self.tabOf(element));
  },
  "getTab(Component)": ({ self, machine }, content: Value) =>
    componentOf(self.tabOf(elementOf(machine, content))) ?? null,
  "getComponent(Tab)": ({ self, machine }, tab: Value) =>
    componentOf(self.contents.get(elementOf(machine, tab))) ?? null,
};

const ofTabs = (names: string): string =>
  names.replace(/\w+/g, (name) => `TABS_${name}=${name.toLowerCase().replaceAll("_", "-")}`);
const BUTTONS = "HIDE_SCROLL_BUTTONS SHOW_SCROLL_BUTTONS";

export const TAB_SHEETS: NativeClass[] = [
  component(TAB_SHEET, {
    tag: "vaadin-tabsheet",
    state: TabSheet,
    implements: [HAS_PREFIX, HAS_SUFFIX, HAS_SIZE, HAS_THEME_VARIANT],
    initialise: ({ self, machine }) => {
      self.tabs = known(machine.create(TABS)) as Tabs;
      self.element.addToSlot("tabs", self.tabs.element);
      addListener(self.tabs, SELECTED_CHANGE, ({ fromClient, facts }) => {
        self.element.setProperty("selected", self.tabs.index);
        self.showSelected();
        self.fire(CHANGED, fromClient, facts);
      });
    },
    methods: METHODS,
  }),
  eventClass(CHANGED, { getters: SELECTION_GETTERS }),
  variants("tabs.TabSheetVariant", {
    lumo: `${ofTabs(`ICON_ON_TOP CENTERED SMALL MINIMAL EQUAL_WIDTH_TABS ${BUTTONS}`)} BORDERED NO_PADDING`,
    material: `${ofTabs("FIXED")} BORDERED`,
    aura: `${ofTabs(`${BUTTONS} FILLED`)} NO_PADDING NO_BORDER`,
    plain: `${ofTabs(`${BUTTONS} SMALL`)} NO_PADDING`,
  }),
];
