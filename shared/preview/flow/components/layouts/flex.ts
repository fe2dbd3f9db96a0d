import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { javaError } from "../../../language/values/signals";
import { double, type JavaObject, type Value } from "../../../language/values/value";
import { elementOf, type Component } from "../../core/component";
import * as names from "../../core/names";
import { given, notNull, refuse } from "../../core/refusals";
import { component, mixin } from "../../core/tables";
import { toggleThemes } from "../../core/themes";
import type { Element } from "../../dom/element";
import { replace, withComponents } from "../base/containing";
import { choiceOf, choices, chosen, type Choice } from "../base/enums";
import { anySize, delegating, elementsOf, forEach, own } from "../base/members";
import { HAS_THEME_VARIANT } from "../base/names";

export const inLayouts = (name: string): string => names.inComponent(`orderedlayout.${name}`);

const FLEX = inLayouts("FlexComponent");
const ALIGNMENT = `${FLEX}.Alignment`;
const THEMABLE = inLayouts("ThemableLayout");
const FLEX_LAYOUT = inLayouts("FlexLayout");
const EDGES = "START=flex-start END=flex-end CENTER";

type Self = Call<JavaObject>;

function styleAll(call: Self, children: Value[], name: string, value: string | null): void {
  for (const element of elementsOf(call, children)) element.setStyle(name, value);
}

function styleOf({ machine }: Self, child: Value, name: string): string | undefined {
  return elementOf(machine, child).style.get(name);
}

function selfAlignment(javaName: string): Methods<JavaObject> {
  return {
    [`set${javaName}(Alignment, HasElement...)`]: (
      call,
      alignment: Choice | null,
      children: Value[],
    ) => styleAll(call, children, "align-self", alignment?.data ?? null),
    [`get${javaName}(HasElement)`]: (call, child: Value) =>
      choiceOf(call.machine, ALIGNMENT, styleOf(call, child, "align-self") ?? "auto"),
  };
}

function factor(javaName: string, name: string, fallback: number): Methods<JavaObject> {
  return {
    [`set${javaName}(double, HasElement...)`]: (call, value: number, children: Value[]) => {
      if (value < 0) throw javaError("IllegalArgumentException", `The ${name} cannot be negative`);
      styleAll(call, children, name, call.machine.text(double(value)));
    },
    [`double get${javaName}(HasElement)`]: (call, child: Value) =>
      Number(styleOf(call, child, name) || fallback),
  };
}

const itemAlignment = (javaName: string, fallback: string): Methods<JavaObject> =>
  chosen(javaName, ALIGNMENT, { place: "style", name: "align-items", fallback });

/** The new component takes over the old one's alignment and share of the room. */
function replaceWithLayout(call: Self, old: Value, fresh: Value): void {
  if (old === null || fresh === null) return replace(call, old, fresh);
  const [alignment, grow] = ["align-self", "flex-grow"].map((name) => styleOf(call, old, name));
  replace(call, old, fresh);
  styleAll(call, [fresh], "align-self", alignment ?? "auto");
  styleAll(call, [fresh], "flex-grow", grow ?? "0.0");
}

const FLEX_METHODS: Methods<JavaObject> = {
  ...itemAlignment("AlignItems", "stretch"),
  ...selfAlignment("AlignSelf"),
  ...factor("FlexGrow", "flex-grow", 0),
  ...factor("FlexShrink", "flex-shrink", 1),
  ...notNull(
    chosen("JustifyContentMode", `${FLEX}.JustifyContentMode`, {
      place: "style",
      name: "justify-content",
      fallback: "flex-start",
    }),
    given,
  ),
  "replace(Component, Component)": replaceWithLayout,
  "expand(Component...)": (call, children: Value[]) => styleAll(call, children, "flex-grow", "1.0"),
};

const THEMABLE_METHODS: Methods<JavaObject> = {
  ...forEach(["Margin", "Padding", "Spacing", "Wrap"], (javaName): Methods<JavaObject> => ({
    [`set${javaName}(boolean)`]: (call, on: boolean) =>
      toggleThemes(own(call), [javaName.toLowerCase()], on),
    [`is${javaName}()`]: (call) => own(call).words("theme").includes(javaName.toLowerCase()),
  })),
  "setSpacing(boolean)": (call, on: boolean) => {
    if (!on) own(call).setStyle("gap", null);
    toggleThemes(own(call), ["spacing"], on);
  },
  "isSpacing()": (call) =>
    own(call).words("theme").includes("spacing") || own(call).style.has("gap"),
  "setSpacing(float, Unit)": ({ self, machine }, size: number, unit: Choice | null) => {
    if (size < 0) machine.invoke(self, "setSpacing", false);
    machine.invoke(self, "setSpacing", anySize(machine, size, unit));
  },
  "setSpacing(String)": (call, gap: string | null) => own(call).setStyle("gap", gap),
  "getSpacing()": (call) => own(call).style.get("gap") ?? null,
  "getThemeList()": (call) => call.machine.invoke(own(call), "getThemeList"),
  ...chosen("BoxSizing", inLayouts("BoxSizing"), {
    place: "style",
    name: "box-sizing",
    fallback: "",
  }),
};

/** `across` is the direction in which its children are aligned. */
function orderedLayout(
  direction: string,
  across: string,
  methods: Methods<Component> = {},
): NativeClass {
  const vertical = direction === "Vertical";
  return component(inLayouts(`${direction}Layout`), {
    tag: `vaadin-${direction.toLowerCase()}-layout`,
    implements: [THEMABLE, FLEX, names.CLICK_NOTIFIER, HAS_THEME_VARIANT],
    initialise: ({ self }) => {
      if (vertical) self.element.setStyle("width", "100%");
      toggleThemes(self.element, vertical ? ["spacing", "padding"] : ["spacing"]);
    },
    constructors: delegating({
      "(Component?...)": "add",
      "(JustifyContentMode, Component?...)": "setJustifyContentMode add",
      "(Alignment, Component?...)": "setAlignItems add",
    }),
    methods: {
      ...selfAlignment(`${across}ComponentAlignment`),
      ...forEach([`Default${across}ComponentAlignment`, "AlignItems"], (javaName) =>
        itemAlignment(javaName, vertical ? "flex-start" : "stretch"),
      ),
      "addAndExpand(Component?...)": (call, children: Value[]) => {
        call.machine.invoke(call.self, "add", ...children);
        call.machine.invoke(call.self, vertical ? "setHeightFull" : "setWidthFull");
        styleAll(call, children, "flex-grow", "1.0");
      },
      ...methods,
    },
  });
}

const slotOf = (element: Element | undefined): string | null =>
  element?.getAttribute("slot") ?? null;

/** A horizontal layout keeps the children of its start, its middle and its end in that order. */
function addToSection(call: Self, children: readonly Element[]): void {
  const layout = own(call);
  const section = /Middle|End/.exec(call.name)?.[0].toLowerCase() ?? null;
  let index = layout.children.filter(
    (child) => section === "end" || slotOf(child) === null || slotOf(child) === section,
  ).length;
  for (const child of children) {
    if (section && child.isKnownText) refuse(`Text as a ${section} slot content is not supported.`);
    if (section) child.setAttribute("slot", section);
    if (section === "end") layout.append(child);
    else layout.insert(child.parent === layout ? index : index++, child);
  }
}

const SECTIONS: Methods<JavaObject> = {
  ...withComponents("add|addToStart|addToMiddle|addToEnd", addToSection),
  "addComponentAtIndex(int, Component?)": (call, index: number, child: Value) => {
    const [layout, element] = [own(call), elementOf(call.machine, child)];
    const section = slotOf(layout.children[index] ?? layout.children.at(-1));
    layout.insert(index, element);
    element.setAttribute("slot", section);
  },
  "replace(Component, Component)": (call, old: Value, fresh: Value) => {
    const pair = old === null || fresh === null ? [] : elementsOf(call, [old, fresh]);
    const sections = pair.map(slotOf).toReversed();
    replaceWithLayout(call, old, fresh);
    pair.forEach((element, index) => element.setAttribute("slot", sections[index] ?? null));
  },
};

const FLEX_LAYOUT_CLASS = component(FLEX_LAYOUT, {
  tag: "div",
  implements: [FLEX, names.CLICK_NOTIFIER],
  initialise: ({ self }) => self.element.setStyle("display", "flex"),
  constructors: delegating({ "(Component?...)": "add" }),
  methods: {
    ...notNull(
      chosen("FlexWrap", `${FLEX_LAYOUT}.FlexWrap`, {
        place: "style",
        name: "flex-wrap",
        fallback: "nowrap",
      }),
      given,
    ),
    ...chosen("WrapMode", `${FLEX_LAYOUT}.WrapMode`, {
      place: "style",
      name: "flex-wrap",
      fallback: "nowrap",
    }),
    ...chosen("FlexDirection", `${FLEX_LAYOUT}.FlexDirection`, {
      place: "style",
      name: "flex-direction",
      fallback: "row",
    }),
    ...chosen("AlignContent", `${FLEX_LAYOUT}.ContentAlignment`, {
      place: "style",
      name: "align-content",
      fallback: "stretch",
    }),
    "setFlexBasis(String, HasElement...)": (call, basis: string | null, children: Value[]) =>
      styleAll(call, children, "flex-basis", basis),
    "getFlexBasis(HasElement)": (call, child: Value) => styleOf(call, child, "flex-basis") ?? null,
    "setOrder(int, HasElement)": (call, order: number, child: Value) =>
      styleAll(call, [child], "order", order === 0 ? null : `${order}`),
    "getOrder(HasElement)": (call, child: Value) => Number(styleOf(call, child, "order") ?? 0),
  },
});

/** Follows `HorizontalLayout`, `VerticalLayout` and `FlexLayout`, as in Flow 24.9 and 25.3. */
export const FLEX_LAYOUTS: NativeClass[] = [
  mixin(FLEX, FLEX_METHODS, [names.HAS_ORDERED_COMPONENTS, names.HAS_STYLE, names.HAS_SIZE]),
  mixin(THEMABLE, THEMABLE_METHODS),
  choices(ALIGNMENT, `${EDGES} STRETCH BASELINE AUTO`),
  choices(
    `${FLEX}.JustifyContentMode`,
    `${EDGES} BETWEEN=space-between AROUND=space-around EVENLY=space-evenly`,
  ),
  choices(inLayouts("BoxSizing"), "UNDEFINED= CONTENT_BOX BORDER_BOX"),
  orderedLayout("Vertical", "Horizontal"),
  orderedLayout("Horizontal", "Vertical", SECTIONS),
  FLEX_LAYOUT_CLASS,
  choices(`${FLEX_LAYOUT}.ContentAlignment`, `${EDGES} STRETCH SPACE_BETWEEN SPACE_AROUND`),
  choices(`${FLEX_LAYOUT}.FlexDirection`, "ROW ROW_REVERSE COLUMN COLUMN_REVERSE"),
  ...["FlexWrap", "WrapMode"].map((name) =>
    choices(`${FLEX_LAYOUT}.${name}`, "NOWRAP WRAP WRAP_REVERSE"),
  ),
];
