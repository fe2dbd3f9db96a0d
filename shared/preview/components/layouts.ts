import { methods, words } from "../java/method-table";
import type { Run } from "../java/run";
import { Constant, constantName, numberOf, type Value } from "../java/values";
import { spread } from "../jdk/sequence";
import { append, componentOf, fillSlot, inSlot, insert, wrap } from "../vaadin/children";
import { COMMON, CONTAINER } from "../vaadin/common";
import { Component, type Entry } from "../vaadin/component";
import {
  addsTo,
  attributes,
  cssValue,
  keyword,
  noEffect,
  properties,
  put,
  slots,
  styles,
  themes,
  toggle,
  type Method,
} from "../vaadin/setters";

const FLEX_KEYWORDS: Readonly<Record<string, string>> = {
  START: "flex-start",
  END: "flex-end",
  BETWEEN: "space-between",
  AROUND: "space-around",
  EVENLY: "space-evenly",
};

function flexKeyword(value: Value | undefined): Value | undefined {
  return value instanceof Constant ? (FLEX_KEYWORDS[value.name] ?? keyword(value)) : value;
}

function aligns(name: string): Method {
  return (self, [value], run) => put(run, self.style, name, flexKeyword(value));
}

function styleEach(
  run: Run,
  targets: readonly Value[],
  name: string,
  value: Value | undefined,
): void {
  for (const target of spread(targets)) {
    const child = componentOf(run, target);
    if (!child) run.skip("The component that it lays out is not known.");
    else if (run.mayChange(child)) {
      run.mark(child);
      put(run, child.style, name, value);
    }
  }
}

/** A method that takes a value, then the children that get it. */
function stylesChildren(name: string): Method {
  return (_, [value, ...targets], run) => styleEach(run, targets, name, flexKeyword(value));
}

const FLEX = methods<Component>(
  {
    "setAlignItems setDefaultVerticalComponentAlignment setDefaultHorizontalComponentAlignment":
      aligns("align-items"),
    setJustifyContentMode: aligns("justify-content"),
    setAlignContent: aligns("align-content"),
    ...styles("flexDirection flexWrap wrapMode=flexWrap boxSizing"),
    "setAlignSelf setVerticalComponentAlignment setHorizontalComponentAlignment":
      stylesChildren("align-self"),
    setFlexGrow: stylesChildren("flex-grow"),
    setFlexShrink: stylesChildren("flex-shrink"),
    setFlexBasis: stylesChildren("flex-basis"),
    setOrder: stylesChildren("order"),
    expand: (_, targets, run) => styleEach(run, targets, "flex-grow", 1),
  },
  CONTAINER,
);

function ordered(tag: string, defaults: string, main: "width" | "height"): Entry {
  return {
    tag,
    is: "FlexComponent ThemableLayout",
    start: (self) => {
      for (const name of words(defaults)) self.themes.add(name);
      if (main === "height") self.style.set("width", "100%");
    },
    methods: methods<Component>(
      {
        ...themes("padding margin wrap"),
        setSpacing: (self, args, run) => {
          if (typeof args[0] === "boolean") toggle(run, self.themes, ["spacing"], args[0]);
          else put(run, self.style, "gap", cssValue(args));
        },
        addAndExpand: (self, args, run) => {
          styleEach(run, append(run, self, spread(args)), "flex-grow", 1);
          self.style.set(main, "100%");
        },
        addToStart: (self, args, run) => void append(run, self, spread(args)),
        addToMiddle: addsTo("middle"),
        addToEnd: addsTo("end"),
      },
      FLEX,
    ),
    takes: (self, args, run) => {
      for (const value of args) {
        const aligning =
          value instanceof Constant &&
          (value.owner === "Alignment" ? "setAlignItems" : "setJustifyContentMode");
        self.call(run, aligning || "add", [value]);
      }
    },
  };
}

const FORM_ITEM: Entry = { tag: "vaadin-form-item", methods: CONTAINER };

const FORM = methods<Component>(
  {
    add: (self, args, run) => {
      const span = args.length === 2 ? numberOf(args[1]) : undefined;
      const added = append(run, self, spread(span === undefined ? args : args.slice(0, 1)));
      if (span !== undefined) added[0]?.attributes.set("colspan", span);
    },
    addFormItem: (self, [field = null, label = null], run) => {
      const item = insert(run, self, new Component(run, "FormItem", FORM_ITEM));
      append(run, item, [field]);
      append(run, item, [wrap(run, "label", label)], "label");
      return item;
    },
    setColspan: (_, [target, span], run) => {
      const child = componentOf(run, target);
      if (child) put(run, child.attributes, "colspan", span);
    },
    setResponsiveSteps: (self, args, run) => {
      const steps = spread(args).map((step) => [...(componentOf(run, step)?.state ?? [])]);
      const known = steps.map((step) =>
        step.flatMap(([key, value]) =>
          typeof value === "string" || typeof value === "number" ? [[key, value] as const] : [],
        ),
      );
      if (known.some((step) => step.length < 2)) run.skip("Its steps are not known.");
      else self.data.responsiveSteps = known.map((step) => Object.fromEntries(step));
    },
    ...properties("autoResponsive columnWidth maxColumns expandColumns expandFields labelsAside"),
    ...styles("labelWidth=--vaadin-form-layout-label-width"),
  },
  CONTAINER,
);

function side(slot: string): Method {
  return (self, args, run) => {
    const content = spread(args);
    fillSlot(run, self, content.length === 1 ? content : [wrap(run, "div", ...content)], slot);
  };
}

const SPLIT_LAYOUT: Entry = {
  tag: "vaadin-split-layout",
  methods: methods<Component>(
    {
      addToPrimary: side("primary"),
      addToSecondary: side("secondary"),
      ...attributes("orientation"),
      setSplitterPosition: noEffect,
    },
    COMMON,
  ),
  takes: (self, args, run) => {
    const sides = ["addToPrimary", "addToSecondary"];
    for (const value of args) {
      self.call(run, value instanceof Constant ? "setOrientation" : (sides.shift() ?? ""), [value]);
    }
  },
  finish: (self) => {
    const position = numberOf(self.state.get("SplitterPosition"));
    self.children = [...inSlot(self, "primary"), ...inSlot(self, "secondary")];
    if (position === undefined) return;
    self.children.forEach(({ style }, index) =>
      style.set("flex", `1 1 ${index ? 100 - position : position}%`),
    );
  },
};

const setContent: Method = (self, args, run) => fillSlot(run, self, args);

export const LAYOUTS: Record<string, Entry> = {
  VerticalLayout: ordered("vaadin-vertical-layout", "padding spacing", "height"),
  HorizontalLayout: ordered("vaadin-horizontal-layout", "spacing", "width"),
  FlexLayout: {
    tag: "div",
    is: "FlexComponent",
    methods: FLEX,
    start: (self) => self.style.set("display", "flex"),
    takes: { rest: "add" },
  },
  FormLayout: { tag: "vaadin-form-layout", methods: FORM, takes: { rest: "add" } },
  SplitLayout: SPLIT_LAYOUT,
  Scroller: {
    tag: "vaadin-scroller",
    methods: methods<Component>(
      { setContent, ...attributes("scrollDirection=scroll-direction") },
      COMMON,
    ),
    takes: { part: "setContent", rest: "setScrollDirection" },
  },
  AppLayout: {
    tag: "vaadin-app-layout",
    methods: methods<Component>(
      {
        "setContent showRouterLayoutContent": setContent,
        addToNavbar: (self, args, run) =>
          addsTo("navbar")(
            self,
            args.filter((value) => typeof value !== "boolean"),
            run,
          ),
        addToDrawer: addsTo("drawer"),
        ...properties("drawerOpened"),
        setPrimarySection: (self, [section], run) =>
          put(run, self.properties, "primarySection", constantName(section)?.toLowerCase()),
      },
      COMMON,
    ),
  },
  DrawerToggle: { tag: "vaadin-drawer-toggle", methods: COMMON },
  Card: {
    tag: "vaadin-card",
    methods: methods<Component>(
      {
        ...slots(
          "title subtitle media header headerPrefix=header-prefix headerSuffix=header-suffix",
        ),
        addToFooter: addsTo("footer"),
      },
      CONTAINER,
    ),
  },
};
