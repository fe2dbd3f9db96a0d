import type { Call, NativeClass } from "../../../language/library/native-class";
import { javaError } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import { elementOf, type Component } from "../../core/component";
import { HAS_SIZE, HAS_TEXT, inComponent } from "../../core/names";
import { attribute, component, property } from "../../core/tables";
import { Element } from "../../dom/element";
import { variants } from "../base/enums";
import { delegating, forEach, keep, kept, keptValue, type Text } from "../base/members";
import { HAS_THEME_VARIANT } from "../base/names";

function setProgress({ self: { element } }: Call<Component>, value: number): void {
  const [min, max] = [element.getProperty("min") ?? 0, element.getProperty("max") ?? 1].map(Number);
  if (value < (min ?? 0) || value > (max ?? 1)) {
    throw javaError(
      "IllegalArgumentException",
      `value must be between min (${min}) and max (${max})`,
    );
  }
  element.setProperty("value", value);
}

function startProgress(call: Call<Component>, min = 0, max = 1, value = min): void {
  if (min >= max) throw javaError("IllegalArgumentException", "min must be less than max");
  call.self.element.setProperty("min", min);
  call.self.element.setProperty("max", max);
  setProgress(call, value);
}

function fillBadge(self: Component): void {
  const { element, machine } = self;
  const [icon, text, content, number] = ["Icon", "Text", "Content", "Number"].map((name) =>
    keptValue(self, name),
  );
  element.removeChildren();
  if (icon) element.append(elementOf(machine, icon));
  if (content) element.append(elementOf(machine, content));
  const words = [text, number].flatMap((each) =>
    each === null || each === undefined ? [] : [each],
  );
  for (const word of words) {
    const span = new Element(machine, "span");
    span.setText(typeof word === "number" ? `${word}` : (word as Text));
    element.append(span);
  }
}

/** Vaadin 25's element is drawn with Lumo's badge styles, which every version has. */
const BADGE = component(inComponent("badge.Badge"), {
  tag: "span",
  implements: [HAS_SIZE, HAS_TEXT, HAS_THEME_VARIANT],
  initialise: ({ self }) => {
    self.element.toggle("theme", "badge");
    self.element.setStyle("gap", "0.25em");
  },
  constructors: delegating({
    "()": "",
    "(String?)": "setText",
    "(Component)": "setIcon",
    "(String?, Component)": "setText setIcon",
    "(String?, int)": "setText setNumber",
    "(String?, int, Component)": "setText setNumber setIcon",
  }),
  methods: {
    ...forEach(["Icon", "Content"], (name) => kept("Component", name, fillBadge)),
    ...kept("Integer", "Number", fillBadge),
    ...attribute("Role"),
    "getText()": ({ self }) => keptValue(self, "Text"),
    "setText(String?)": ({ self }, text: Value) => {
      keep(self, "Text", text);
      fillBadge(self);
    },
  },
});

export const INDICATORS: NativeClass[] = [
  component(inComponent("progressbar.ProgressBar"), {
    tag: "vaadin-progress-bar",
    implements: [HAS_SIZE, HAS_THEME_VARIANT],
    constructors: {
      "()": startProgress,
      "(double, double)": startProgress,
      "(double, double, double)": startProgress,
    },
    methods: {
      ...property("double", "Min"),
      ...property("double", "Max", { fallback: 1 }),
      ...property("double", "Value"),
      ...property("boolean", "Indeterminate"),
      "setValue(double)": setProgress,
    },
  }),
  variants("progressbar.ProgressBarVariant", {
    lumo: "CONTRAST ERROR SUCCESS",
    plain: "ERROR SUCCESS",
  }),
  BADGE,
  variants("badge.BadgeVariant", {
    plain: "CONTRAST DOT ERROR FILLED=primary ICON_ONLY NUMBER_ONLY SUCCESS WARNING SMALL",
  }),
];
