import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { double, numberOf, type Value } from "../../../language/values/value";
import { componentOf, elementOf, type Component } from "../../core/component";
import { eventClass, listens } from "../../core/events";
import * as names from "../../core/names";
import { callFunction } from "../../core/scripts";
import { component, slot } from "../../core/tables";
import { REMOVING, soleChild } from "../base/children";
import { choices, chosen, variants } from "../base/enums";
import {
  delegating,
  forEach,
  keep,
  keptValue,
  negated,
  properties,
  withUnit,
} from "../base/members";
import { HAS_THEME_VARIANT, ROUTER_LAYOUT } from "../base/names";
import { inLayouts } from "./flex";

const SCROLLER = inLayouts("Scroller");
const SPLIT = names.inComponent("splitlayout.SplitLayout");
const MASTER_DETAIL = names.inComponent("masterdetaillayout.MasterDetailLayout");

type Self = Call<Component>;

function share({ self }: Self): void {
  const position = numberOf(keptValue(self, "SplitterPosition"));
  if (position === undefined) return;
  const primary = Math.min(Math.max(position, 0), 100);
  self.element.slotted("primary")[0]?.setStyle("flex", `1 1 ${primary}%`);
  self.element.slotted("secondary")[0]?.setStyle("flex", `1 1 ${100 - primary}%`);
}

const SIDES = forEach(["Primary", "Secondary"], (javaName): Methods<Component> => {
  const name = javaName.toLowerCase();
  return {
    [`addTo${javaName}(Component?...)`]: (call, children: Value[]) => {
      const { self, machine } = call;
      const [only = null] = children;
      const pane =
        children.length === 1 ? only : machine.create(names.inComponent("html.Div"), ...children);
      self.element.setSlot(name, elementOf(machine, pane));
      self.element.beforeResponse(() => share(call));
    },
    [`get${javaName}Component()`]: ({ self }) => componentOf(self.element.slotted(name)[0]) ?? null,
    [`set${javaName}Style(String, String)`]: ({ self }, style: string, value: string | null) =>
      void self.element.beforeResponse(() => self.element.slotted(name)[0]?.setStyle(style, value)),
  };
});

const DRAG_END = `${SPLIT}.SplitterDragEndEvent`;
const BASES = ["_primaryChild", "_secondaryChild"].map((pane) => `element.${pane}.style.flexBasis`);

function followSplitter({ self }: Self): void {
  self.element.on(
    "splitter-dragend",
    ({ data }) => {
      const [first = NaN, second = NaN] = BASES.map((path) => data[path]).map((basis) =>
        typeof basis === "string" ? Number.parseFloat(basis) : NaN,
      );
      const position = Math.round((10_000 * first) / (first + second)) / 100;
      if (Number.isFinite(position)) keep(self, "SplitterPosition", double(position));
    },
    { data: BASES },
  );
}

const INDICATORS = "OVERFLOW_INDICATORS OVERFLOW_INDICATOR_TOP OVERFLOW_INDICATOR_BOTTOM";

export const PANES: NativeClass[] = [
  component(SCROLLER, {
    tag: "vaadin-scroller",
    implements: [names.FOCUSABLE, names.HAS_SIZE, HAS_THEME_VARIANT],
    constructors: delegating({
      "()": "",
      "(Component?)": "setContent",
      "(ScrollDirection)": "setScrollDirection",
      "(Component?, ScrollDirection)": "setContent setScrollDirection",
    }),
    methods: {
      ...soleChild("Content"),
      ...chosen("ScrollDirection", `${SCROLLER}.ScrollDirection`, { fallback: "" }),
      "scrollToTop()": ({ self }) => void callFunction(self.element, "scrollTo", { top: 0 }),
      "scrollToBottom()": ({ self }) => void callFunction(self.element, "scrollTo", { top: 1e9 }),
    },
  }),
  choices(`${SCROLLER}.ScrollDirection`, "VERTICAL HORIZONTAL BOTH= NONE"),
  variants("orderedlayout.ScrollerVariant", {
    lumo: INDICATORS,
    aura: INDICATORS,
    plain: INDICATORS,
  }),
  component(SPLIT, {
    tag: "vaadin-split-layout",
    implements: [names.CLICK_NOTIFIER, names.HAS_SIZE, HAS_THEME_VARIANT],
    initialise: followSplitter,
    constructors: delegating({
      "()": "",
      "(Orientation)": "setOrientation",
      "(Component?, Component?)": "addToPrimary addToSecondary",
      "(Component?, Component?, Orientation)": "addToPrimary addToSecondary setOrientation",
    }),
    methods: {
      ...SIDES,
      ...REMOVING,
      ...chosen("Orientation", `${SPLIT}.Orientation`, { fallback: "horizontal" }),
      ...listens("addSplitterDragEndListener|addSplitterDragendListener", DRAG_END),
      "removeAll()": ({ self }) => self.element.removeChildren(),
      "getSplitterPosition()": ({ self }) => keptValue(self, "SplitterPosition"),
      "setSplitterPosition(double)": (call, position: number) => {
        keep(call.self, "SplitterPosition", double(position));
        share(call);
      },
    },
  }),
  eventClass(DRAG_END, { dom: "splitter-dragend" }),
  choices(`${SPLIT}.Orientation`, "VERTICAL HORIZONTAL"),
  variants("splitlayout.SplitLayoutVariant", {
    lumo: "SMALL MINIMAL",
    aura: "SMALL",
    plain: "SMALL",
  }),
  component(MASTER_DETAIL, {
    tag: "vaadin-master-detail-layout",
    implements: [names.HAS_SIZE, ROUTER_LAYOUT],
    constructors: delegating({ "()": "", "(String, String)": "setMasterSize setDetailSize" }),
    methods: {
      ...soleChild("Master"),
      ...slot("Detail", "detail"),
      ...slot("DetailPlaceholder", "detail-placeholder"),
      ...properties("String", "MasterSize MasterMinSize DetailSize DetailMinSize OverlaySize"),
      ...withUnit("MasterSize", "MasterMinSize", "DetailSize", "DetailMinSize", "OverlaySize"),
      ...properties("boolean", "ForceOverlay ExpandMaster ExpandDetail"),
      ...negated("AnimationEnabled", "noAnimation"),
      ...chosen("Orientation", `${MASTER_DETAIL}.Orientation`, { fallback: "horizontal" }),
      ...chosen("Containment", `${MASTER_DETAIL}.Containment`, { fallback: "layout" }),
      ...chosen("OverlayContainment", `${MASTER_DETAIL}.OverlayContainment`, {
        name: "containment",
        fallback: "layout",
      }),
      ...chosen("OverlayMode", `${MASTER_DETAIL}.OverlayMode`, {
        name: "stackOverlay",
        fallback: "",
      }),
      ...listens("addBackdropClickListener", `${MASTER_DETAIL}.BackdropClickEvent`),
      ...listens("addDetailEscapePressListener", `${MASTER_DETAIL}.DetailEscapePressEvent`),
      ...delegating({ "showRouterLayoutContent(HasElement)": "setDetail" }),
      // A pane that expands has its size as the least.
      "setMasterSize|setDetailSize(String, boolean)": (
        { self, machine, name },
        size: string,
        expands: boolean,
      ) => machine.invoke(self, expands ? name.replace("Size", "MinSize") : name, size),
    },
  }),
  choices(`${MASTER_DETAIL}.Orientation`, "HORIZONTAL VERTICAL"),
  choices(`${MASTER_DETAIL}.Containment`, "LAYOUT VIEWPORT"),
  choices(`${MASTER_DETAIL}.OverlayContainment`, "LAYOUT PAGE=viewport"),
  choices(`${MASTER_DETAIL}.OverlayMode`, "DRAWER= STACK"),
  eventClass(`${MASTER_DETAIL}.BackdropClickEvent`, { dom: "backdrop-click" }),
  eventClass(`${MASTER_DETAIL}.DetailEscapePressEvent`, { dom: "detail-escape-press" }),
];
