import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { double, numberOf, type Value } from "../../../language/values/value";
import { componentOf, elementOf, type Component } from "../../core/component";
import { eventClass, listens } from "../../core/events";
import * as names from "../../core/names";
import { notNull } from "../../core/refusals";
import { callFunction } from "../../core/scripts";
import { component } from "../../core/tables";
import type { Element } from "../../dom/element";
import { cssName } from "../../dom/style-text";
import { removing, soleChild } from "../base/children";
import { choices, chosen } from "../base/enums";
import { delegating, forEach, keep, keptValue } from "../base/members";
import { HAS_THEME_VARIANT } from "../base/names";
import { inLayouts } from "./flex";

const SCROLLER = inLayouts("Scroller");
const SPLIT = names.inComponent("splitlayout.SplitLayout");

type Self = Call<Component>;

function share({ self, machine }: Self): void {
  const position = numberOf(keptValue(self, "SplitterPosition"));
  if (position === undefined) return;
  const primary = Math.min(Math.max(position, 0), 100);
  self.element.slotted("primary")[0]?.setStyle("flex", `1 1 ${machine.text(double(primary))}%`);
  self.element
    .slotted("secondary")[0]
    ?.setStyle("flex", `1 1 ${machine.text(double(100 - primary))}%`);
}

const SIDES = forEach(["Primary", "Secondary"], (javaName): Methods<Component> => {
  const name = javaName.toLowerCase();
  return {
    [`addTo${javaName}(Component?...)`]: (call, children: Value[]) => {
      const { self, machine } = call;
      const [only = null] = children;
      const wrap = (...content: Value[]): Value =>
        machine.create(names.inComponent("html.Div"), ...content);
      const pane = children.length === 1 ? (only ?? wrap()) : wrap(...children);
      self.element.setSlot(name, elementOf(machine, pane));
      self.element.beforeResponse(() => share(call));
    },
    [`get${javaName}Component()`]: ({ self }) => componentOf(self.element.slotted(name)[0]) ?? null,
    [`set${javaName}Style(String, String)`]: ({ self }, style: string, value: string | null) => {
      const paneNow = (): Element | undefined => self.element.slotted(name)[0];
      if (paneNow()) return paneNow()?.setStyle(style, value);
      // Flow leaves it to the browser to style a pane that comes later.
      self.element.beforeResponse(() => {
        const pane = paneNow();
        if (pane) callFunction(pane, "style.setProperty", cssName(style), value);
      });
    },
  };
});

const DRAG_END = `${SPLIT}.SplitterDragEndEvent`;
const BASES = ["_primaryChild", "_secondaryChild"].map((pane) => `element.${pane}.style.flexBasis`);

function followSplitter({ self }: Self): void {
  self.element.setProperty("orientation", "horizontal");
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

/** Follows `SplitLayout` and `Scroller`, as in Flow 24.9 and 25.3. */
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
      ...notNull(chosen("ScrollDirection", `${SCROLLER}.ScrollDirection`, { fallback: "" })),
      "scrollToTop()": ({ self }) => void callFunction(self.element, "scrollTo", { top: 0 }),
      "scrollToBottom()": ({ self }) => void callFunction(self.element, "scrollTo", { top: 1e9 }),
    },
  }),
  choices(`${SCROLLER}.ScrollDirection`, "VERTICAL HORIZONTAL BOTH= NONE"),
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
      ...removing("refused"),
      ...notNull(chosen("Orientation", `${SPLIT}.Orientation`)),
      ...listens("addSplitterDragEndListener|addSplitterDragendListener", DRAG_END),
      "removeAll()": ({ self }) => self.element.removeChildren(),
      "Double getSplitterPosition()": ({ self }) => keptValue(self, "SplitterPosition"),
      "setSplitterPosition(double)": (call, position: number) => {
        keep(call.self, "SplitterPosition", double(position));
        share(call);
      },
    },
  }),
  eventClass(DRAG_END, { dom: "splitter-dragend" }),
  choices(`${SPLIT}.Orientation`, "VERTICAL HORIZONTAL"),
];
