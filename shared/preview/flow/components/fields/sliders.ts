import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { javaError } from "../../../language/values/signals";
import { double, numberOf, type Value } from "../../../language/values/value";
import { changeModes } from "../../binder/change-mode";
import { Facts, getters } from "../../core/facts";
import { FIELD_METHODS } from "../../core/field";
import { HAS_VALUE_CHANGE_MODE, inComponent, KEY_NOTIFIER } from "../../core/names";
import { notNull } from "../../core/refusals";
import { inputField, type InputField } from "../base/input-field";
import { optional, properties, type Text } from "../base/members";

const DEFAULT_MAX = 100;

function rangeOf(className: string, start: Value, end: Value): Facts {
  if (Number(numberOf(start)) > Number(numberOf(end)))
    throw javaError("IllegalArgumentException", "Start value cannot be greater than end value");
  return new Facts(className, { start, end });
}

const endsOf = (range: Value): Value[] =>
  range instanceof Facts ? [range.facts.start ?? null, range.facts.end ?? null] : [];

function rangeClass(name: string, type: string): NativeClass {
  const textOf = (machine: Machine, range: Value): string => {
    const [start, end] = endsOf(range).map((each) => machine.text(each));
    return `${name.slice(name.lastIndexOf(".") + 1)}[start=${start}, end=${end}]`;
  };
  const boxed = (value: number): Value => (type === "Double" ? double(value) : value);
  return nativeClass<Facts>(name, {
    changes: "never",
    constructors: {
      [`(${type}, ${type})`]: (_, start: number, end: number) =>
        rangeOf(name, boxed(start), boxed(end)),
    },
    methods: {
      ...getters("Object start|end()"),
      "toString()": ({ self, machine }) => textOf(machine, self),
      "equals(Object)": ({ self, machine }, other: Value) =>
        textOf(machine, self) === textOf(machine, other),
    },
  });
}

function slider(simpleName: string, type: "Integer" | "Double"): NativeClass[] {
  const name = inComponent(`slider.${simpleName}`);
  const isRange = simpleName.includes("Range");
  const number = (json: unknown): Value =>
    type === "Double" ? double(Number(json)) : Number(json) | 0;
  const valueOf = (from: unknown, to: unknown): Value =>
    isRange ? rangeOf(`${name}Value`, number(from), number(to)) : number(from);
  const clear = ({ self }: Call<InputField>): void =>
    self.setValue(valueOf(self.element.getProperty("min"), self.element.getProperty("max")));
  const start = (call: Call<InputField>, label?: Text, min = 0, max = DEFAULT_MAX): void => {
    const { self, machine } = call;
    if (label !== undefined) machine.attempt(() => machine.invoke(self, "setLabel", label));
    self.manualValidation = true;
    self.element.setProperty("invalid", false);
    self.element.setProperty("step", 1);
    self.element.setProperty("min", min);
    self.element.setProperty("max", max);
    clear(call);
  };
  const limits = type === "Double" ? "double, double" : "int, int";
  const methods: Methods<InputField> = {
    ...changeModes("value-changed"),
    ...notNull({
      ...properties(type, "Min Max Step"),
      "setValue(T)": FIELD_METHODS["setValue(T)"]!,
    }),
    ...properties("boolean", "ValueAlwaysVisible MinMaxVisible"),
    ...optional("property", "AccessibleNameStart"),
    ...optional("property", "AccessibleNameEnd"),
    "clear()": clear,
  };
  const table = inputField(name, {
    tag: isRange ? "vaadin-range-slider" : "vaadin-slider",
    implements: [HAS_VALUE_CHANGE_MODE, KEY_NOTIFIER],
    value: {
      name: "value",
      event: "change",
      empty: null,
      toModel: (json) => (Array.isArray(json) ? valueOf(json[0], json[1]) : valueOf(json, json)),
      toPresentation: (value) =>
        isRange ? endsOf(value).map((end) => numberOf(end) ?? 0) : numberOf(value),
    },
    constructors: {
      "()": start,
      "(String?)": start,
      [`(${limits})`]: (call, min: number, max: number) => start(call, undefined, min, max),
      [`(String?, ${limits})`]: start,
    },
    methods,
  });
  return isRange ? [table, rangeClass(`${name}Value`, type)] : [table];
}

/** Follows the sliders, as in Flow 25.3. */
export const SLIDERS: NativeClass[] = [
  ...["IntegerSlider", "IntegerRangeSlider"].flatMap((name) => slider(name, "Integer")),
  // Vaadin 25.1 has the decimal ones under the short names.
  ...["DecimalSlider", "DecimalRangeSlider", "Slider", "RangeSlider"].flatMap((name) =>
    slider(name, "Double"),
  ),
];
