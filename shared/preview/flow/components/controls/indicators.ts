import type { Call, NativeClass } from "../../../language/library/native-class";
import { javaError } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import type { Component } from "../../core/component";
import { HAS_SIZE, HAS_TEXT, inComponent } from "../../core/names";
import { attribute, component, property, slot } from "../../core/tables";
import { vaadinMajor } from "../../core/turn";
import { ownText, setSoleChild, soleChild } from "../base/children";
import { delegating, keep, keptValue, optional } from "../base/members";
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

const BADGE = component(inComponent("badge.Badge"), {
  tag: "vaadin-badge",
  implements: [HAS_SIZE, HAS_TEXT, HAS_THEME_VARIANT],
  constructors: delegating({
    "()": "",
    "(String?)": "setText",
    "(Component)": "setIcon",
    "(String?, Component)": "setText setIcon",
    "(String?, int)": "setText setNumber",
    "(String?, int, Component)": "setText setNumber setIcon",
  }),
  methods: {
    ...slot("Icon", "icon"),
    ...soleChild("Content"),
    ...property("Integer", "Number", { onNull: "remove" }),
    ...attribute("Role"),
    ...optional("attribute", "AriaRole", "role"),
    ...ownText("Text"),
    "String getText()": ({ self }) => keptValue(self, "Text"),
    "setContent(Component?)": (call, content: Value) => {
      keep(call.self, "Text", null);
      setSoleChild(call, content);
    },
  },
});

/** Follows `ProgressBar` and `Badge`, as in Flow 24.9 and 25.3. */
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
      "setValue(double)": (call, value: number) =>
        vaadinMajor(call.machine) >= 25
          ? call.self.element.setProperty("value", value)
          : setProgress(call, value),
    },
  }),
  BADGE,
];
