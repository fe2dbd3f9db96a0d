import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { double, numberOf } from "../../../language/values/value";
import { changeModes } from "../../binder/change-mode";
import type { Component } from "../../core/component";
import { field } from "../../core/field";
import { nonNull } from "../../core/java-values";
import * as names from "../../core/names";
import { described, setDescribed } from "../../core/tables";
import { choices, chosen, type Choice } from "../base/enums";
import { delegating, forEach, kept, keptValue } from "../base/members";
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
    const set = ({ self, machine }: Call<Component>, limit: number | null): void =>
      self.element.setAttribute(name, limit === null ? "any" : machine.text(double(limit)));
    return {
      [`set${javaName}(Double)`]: set,
      // The first releases of Flow 24 take a primitive, and so an `int` too.
      [`set${javaName}(double)`]: set,
      [`Double get${javaName}()`]: ({ self }) => {
        const limit = self.element.getAttribute(name) ?? fallback;
        return limit === "any" ? null : Number(limit);
      },
    };
  },
);

const ORIENTATION = inHtml("RangeInput.Orientation");

const UPRIGHT = {
  "-webkit-appearance": "slider-vertical",
  appearance: "slider-vertical",
  "writing-mode": "bt-lr",
};

/** A browser's range input has no read-only state, so Flow disables it. */
function showUsable(self: Component): void {
  self.element.enabled =
    keptValue(self, "Enabled") !== false && keptValue(self, "ReadOnly") !== true;
}

/** Follows `Input` and `RangeInput`, as in Flow 24.9 and 25.3. */
export const INPUTS: NativeClass[] = [
  field(inHtml("Input"), {
    ...SHARED,
    value: {
      name: "value",
      event: "change",
      empty: "",
      toModel: (json) => (typeof json === "string" ? json : ""),
      toPresentation: (value) => nonNull(value) as string,
    },
    methods: {
      ...changeModes("input"),
      ...described("Type", "text"),
      ...described("Placeholder", ""),
    },
  }),
  choices(ORIENTATION, "HORIZONTAL VERTICAL"),
  field(inHtml("RangeInput"), {
    ...SHARED,
    value: {
      name: "value",
      event: "change",
      empty: double(0),
      toModel: (json) => double(Number(json)),
      toPresentation: (value) => numberOf(nonNull(value)),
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
      "setOrientation(Orientation)": ({ self: { element } }, orientation: Choice | null) => {
        const { data } = nonNull(orientation);
        setDescribed(element, "orient", data, "horizontal");
        for (const [name, value] of Object.entries(UPRIGHT))
          element.setStyle(name, data === "vertical" ? value : null);
      },
      ...kept("boolean", "ReadOnly", showUsable),
      ...kept("boolean", "Enabled", showUsable, () => true),
    },
  }),
];
