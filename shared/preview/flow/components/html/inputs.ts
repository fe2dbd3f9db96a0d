import type { Methods, NativeClass } from "../../../language/library/native-class";
import { double, numberOf } from "../../../language/values/value";
import { changeModes } from "../../binder/change-mode";
import type { Component } from "../../core/component";
import { field } from "../../core/field";
import * as names from "../../core/names";
import { attribute } from "../../core/tables";
import { choices, chosen } from "../base/enums";
import { delegating, forEach } from "../base/members";
import { inHtml } from "./containers";

const SHARED = {
  tag: "input",
  implements: [
    names.FOCUSABLE,
    names.HAS_SIZE,
    names.HAS_ARIA_LABEL,
    names.HAS_VALUE_CHANGE_MODE,
    names.HAS_PLACEHOLDER,
  ],
  constructors: delegating({ "()": "", "(ValueChangeMode)": "setValueChangeMode" }),
};

const LIMITS = forEach(
  Object.entries({ Min: 0, Max: 100, Step: 1 }),
  ([javaName, fallback]): Methods<Component> => {
    const name = javaName.toLowerCase();
    return {
      [`set${javaName}(Double)`]: ({ self }, limit: number | null) =>
        self.element.setAttribute(name, `${limit ?? "any"}`),
      [`Double get${javaName}()`]: ({ self }) => {
        const limit = self.element.getAttribute(name) ?? fallback;
        return limit === "any" ? null : Number(limit);
      },
    };
  },
);

const ORIENTATION = inHtml("RangeInput.Orientation");

export const INPUTS: NativeClass[] = [
  field(inHtml("Input"), {
    ...SHARED,
    value: {
      name: "value",
      event: "change",
      empty: "",
      toModel: (json) => (typeof json === "string" ? json : ""),
      toPresentation: (value) => (typeof value === "string" ? value : ""),
    },
    methods: { ...changeModes("input"), ...attribute("Type") },
  }),
  choices(ORIENTATION, "HORIZONTAL VERTICAL"),
  field(inHtml("RangeInput"), {
    ...SHARED,
    value: {
      name: "value",
      event: "change",
      empty: double(0),
      toModel: (json) => double(Number(json)),
      toPresentation: (value) => numberOf(value),
    },
    initialise: ({ self }) => {
      self.element.setAttribute("type", "range");
      self.element.setProperty("value", 0);
    },
    methods: {
      ...changeModes("input"),
      ...LIMITS,
      ...chosen("Orientation", ORIENTATION, {
        place: "attribute",
        name: "orient",
        fallback: "horizontal",
      }),
    },
  }),
];
