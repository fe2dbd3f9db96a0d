import { methods } from "../java/method-table";
import type { Run } from "../java/run";
import { textOf } from "../java/text-of";
import { Lambda, numberOf, orUnknown, type Value } from "../java/values";
import { isLocale } from "../jdk/locale";
import { isText } from "../vaadin/children";
import { CONTAINER } from "../vaadin/common";
import type { Component, Entry } from "../vaadin/component";
import { distribute } from "../vaadin/create";
import { HAS_VALUE, setValue, valueOf } from "../vaadin/has-value";
import { listens } from "../vaadin/listeners";
import { noEffect, properties, put, slots, type Method } from "../vaadin/setters";

/** `setValue` for a field whose element takes the value as a property. */
function showsValue(
  property: string,
  convert: (run: Run, value: Value) => Value | undefined,
): Record<string, Method> {
  const set: Method = (self, [value = null], run) => {
    put(run, self.properties, property, value === null ? null : convert(run, value));
    setValue(run, self, value);
  };
  return {
    setValue: set,
    clear: (self, _, run) => set(self, [self.state.get("EmptyValue") ?? null], run),
  };
}

const INPUT = methods<Component>(
  {
    ...showsValue("value", (run, value) => numberOf(value)?.toString() ?? textOf(run, value)),
    ...properties(
      "min max maxLength=maxlength minLength=minlength pattern allowedCharPattern stepButtonsVisible hasControls=stepButtonsVisible minRows maxRows datePlaceholder timePlaceholder weekNumbersVisible=showWeekNumbers",
    ),
    "setStep setInitialPosition setRevealButtonVisible setPreventInvalidInput": noEffect,
    "addKeyPressListener addKeyDownListener addKeyUpListener addInputListener": listens("change"),
  },
  HAS_VALUE,
);

function textField(tag: string): Entry {
  return {
    tag,
    methods: INPUT,
    start: (self) => self.state.set("EmptyValue", ""),
    takes: (self, args, run) => {
      const count = args.filter(isText).length;
      const hasValue = count === 3 || (count === 2 && args.length === 3);
      const texts = hasValue ? "setLabel setValue setPlaceholder" : "setLabel setPlaceholder";
      distribute(run, self, { texts, listener: "addValueChangeListener" }, args);
    },
  };
}

/** The initial value is set before the listener is added, so it does not reach it. */
function valueField(tag: string, table = INPUT): Entry {
  return {
    tag,
    methods: table,
    takes: (self, args, run) => {
      const others = args.filter((value) => isText(value) || value instanceof Lambda);

      const initial = args.find((value) => !others.includes(value) && !isLocale(value));
      if (initial !== undefined) self.call(run, "setValue", [initial]);
      distribute(
        run,
        self,
        { texts: "setLabel setPlaceholder", listener: "addValueChangeListener" },
        others,
      );
    },
  };
}

const CHECKBOX = methods<Component>(
  {
    ...showsValue("checked", (_, value) => value),
    ...properties("indeterminate"),
    ...slots("labelComponent=label"),
  },
  HAS_VALUE,
);

const OWN_FIELD = methods<Component>({}, CONTAINER, HAS_VALUE);

export const FIELDS: Record<string, Entry> = {
  TextField: textField("vaadin-text-field"),
  TextArea: textField("vaadin-text-area"),
  EmailField: textField("vaadin-email-field"),
  PasswordField: textField("vaadin-password-field"),
  NumberField: valueField("vaadin-number-field"),
  IntegerField: valueField("vaadin-integer-field"),
  BigDecimalField: valueField("vaadin-text-field"),
  DatePicker: valueField("vaadin-date-picker"),
  TimePicker: valueField("vaadin-time-picker"),
  DateTimePicker: valueField("vaadin-date-time-picker"),
  Checkbox: {
    ...valueField("vaadin-checkbox", CHECKBOX),
    start: (self) => self.state.set("EmptyValue", false),
  },
  CustomField: {
    tag: "vaadin-custom-field",
    methods: OWN_FIELD,
    takes: (self, [empty = null]) => void self.state.set("EmptyValue", empty),
  },
  AbstractField: {
    tag: "",
    methods: OWN_FIELD,
    takes: (self, args) => void self.state.set("EmptyValue", args.at(-1) ?? null),
  },
  AbstractSinglePropertyField: {
    tag: "",
    methods: OWN_FIELD,
    takes: (self, [name, empty]) =>
      void self.state.set("ValueProperty", orUnknown(name)).set("EmptyValue", empty ?? null),
    finish: (self) => {
      const name = self.state.get("ValueProperty");
      if (typeof name === "string" && self.state.has("Value"))
        self.properties.set(name, valueOf(self));
    },
  },
};
