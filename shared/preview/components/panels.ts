import { methods } from "../java/method-table";
import type { Run } from "../java/run";
import { orUnknown, TypeName, UNKNOWN, type Value } from "../java/values";
import {
  append,
  childFor,
  componentOf,
  fillSlot,
  inSlot,
  insert,
  isText,
  part,
  wrap,
} from "../vaadin/children";
import { COMMON, CONTAINER } from "../vaadin/common";
import { extraState, type Component, type Entry } from "../vaadin/component";
import { replaceText } from "../vaadin/element";
import { listens } from "../vaadin/listeners";
import {
  addsTo,
  attributes,
  noEffect,
  properties,
  put,
  slots,
  type Method,
} from "../vaadin/setters";
import { LINK } from "./html";

function create(run: Run, type: string, ...args: Value[]): Component {
  return childFor(run, run.construct(new TypeName(type, null), args));
}

function selectedIndex(self: Component): Value {
  return self.properties.get("selected") ?? (self.children.length > 0 ? 0 : -1);
}

const TABS = methods<Component>(
  {
    ...properties("selectedIndex=selected"),
    ...attributes("orientation"),
    addTabAsFirst: (self, args, run) => void self.call(run, "addComponentAsFirst", args),
    setSelectedTab: (self, [tab], run) =>
      put(
        run,
        self.properties,
        "selected",
        tab === null ? -1 : self.call(run, "indexOf", [orUnknown(tab)]),
      ),
    getSelectedIndex: (self, _, run) => (run.trial ? UNKNOWN : selectedIndex(self)),
    getSelectedTab: (self, _, run) =>
      run.trial ? UNKNOWN : orUnknown(self.call(run, "getComponentAt", [selectedIndex(self)])),
    setFlexGrowForEnclosedTabs: (self, [grow], run) => {
      for (const tab of self.children) put(run, tab.style, "flex-grow", grow);
    },
    setAutoselect: noEffect,
    addSelectedChangeListener: listens("click"),
  },
  CONTAINER,
);

const sheets = extraState<{ tabs?: Component }>(() => ({}));

function tabsOf(run: Run, sheet: Component): Component {
  const state = sheets(sheet);
  if (!state.tabs) append(run, sheet, [(state.tabs = create(run, "Tabs"))], "tabs");
  return state.tabs;
}

function forwardsToTabs(name: string): Method {
  return (self, args, run) => tabsOf(run, self).call(run, name, args);
}

const TAB_SHEET = methods<Component>(
  {
    ...slots("prefixComponent=prefix suffixComponent=suffix"),
    add: (self, [title = null, content], run) => {
      const given = componentOf(run, title);
      const tab = given?.tag === "vaadin-tab" ? given : create(run, "Tab", title);
      insert(run, tabsOf(run, self), tab);
      insert(run, self, childFor(run, content));
      return tab.held;
    },
    setSelectedIndex: forwardsToTabs("setSelectedIndex"),
    setSelectedTab: forwardsToTabs("setSelectedTab"),
    addSelectedChangeListener: forwardsToTabs("addSelectedChangeListener"),
  },
  COMMON,
);

function details(tag: string, summaryTag: string): Entry {
  const setSummary: Method = (self, args, run) =>
    fillSlot(run, self, [wrap(run, summaryTag, ...args)], "summary");
  return {
    tag,
    is: "Details",
    methods: methods<Component>(
      {
        ...properties("opened"),
        "setSummary setSummaryText": setSummary,
        setContent: (self, args, run) => fillSlot(run, self, args),
        addContent: (self, args, run) => void self.call(run, "add", args),
      },
      CONTAINER,
    ),
    takes: (self, [summary, ...content], run) => {
      setSummary(self, [summary ?? null], run);
      self.call(run, "add", content);
    },
    finish: (self, run) => {
      const body = part(run, "div");
      for (const child of inSlot(self, undefined)) insert(run, body, child);
      insert(run, self, body);
    },
  };
}

const ACCORDION = methods<Component>(
  {
    add: (self, args, run) => {
      const panel = isText(args[0])
        ? create(run, "AccordionPanel", ...args)
        : childFor(run, args[0]);
      return insert(run, self, panel).held;
    },
    open: (self, [panel], run) =>
      put(
        run,
        self.properties,
        "opened",
        typeof panel === "number" ? panel : self.call(run, "indexOf", [orUnknown(panel)]),
      ),
    close: (self) => void self.properties.set("opened", -1),
  },
  CONTAINER,
);

export const PANELS: Record<string, Entry> = {
  Tabs: {
    tag: "vaadin-tabs",
    methods: TABS,
    takes: (self, args, run) =>
      void self.call(
        run,
        "add",
        args.filter((value) => typeof value !== "boolean"),
      ),
  },
  Tab: {
    tag: "vaadin-tab",
    methods: methods<Component>(
      { setLabel: replaceText, getLabel: (self) => self.text ?? "", setSelected: noEffect },
      CONTAINER,
    ),
    takes: { texts: "setLabel", rest: "add" },
  },
  TabSheet: { tag: "vaadin-tabsheet", methods: TAB_SHEET },
  Details: details("vaadin-details", "vaadin-details-summary"),
  AccordionPanel: details("vaadin-accordion-panel", "vaadin-accordion-heading"),
  Accordion: { tag: "vaadin-accordion", methods: ACCORDION },
  SideNav: {
    tag: "vaadin-side-nav",
    methods: methods<Component>(
      {
        ...slots("label"),
        ...properties("collapsible"),
        addItem: (self, args, run) => void self.call(run, "add", args),
      },
      CONTAINER,
    ),
    takes: { texts: "setLabel" },
  },
  SideNavItem: {
    tag: "vaadin-side-nav-item",
    methods: methods<Component>(
      {
        ...LINK,
        ...slots("prefixComponent=prefix suffixComponent=suffix"),
        ...properties("expanded"),
        setLabel: replaceText,
        addItem: addsTo("children"),
      },
      COMMON,
    ),
    takes: { texts: "setLabel setPath", part: "setPrefixComponent", rest: "setPath" },
  },
};
