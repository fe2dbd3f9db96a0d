import { equal } from "../java/equality";
import { methods } from "../java/method-table";
import type { Run } from "../java/run";
import { orUnknown, UNKNOWN, type Value } from "../java/values";
import { COMMON } from "./common";
import type { Component } from "./component";
import { eventOf, listens } from "./listeners";
import { noEffect, properties, slots } from "./setters";

function emptyValue(self: Component): Value {
  return self.state.get("EmptyValue") ?? null;
}

export function valueOf(self: Component): Value {
  const value = self.state.get("Value");
  return value === undefined ? emptyValue(self) : value;
}

/** As in Vaadin, a value that the code sets reaches the listeners that are there by then. */
export function setValue(run: Run, self: Component, value: Value): void {
  const oldValue = valueOf(self);
  if (equal(run, oldValue, value) === true) return;
  self.state.set("Value", value);
  if (self.owner?.model.findMethods("setPresentationValue").length) {
    run.call(self.owner, "setPresentationValue", value);
  }
  for (const { on, callback } of self.listeners.slice()) {
    if (on === "change") run.apply(callback, eventOf({ run, source: self, value, oldValue }));
  }
}

export const HAS_VALUE = methods<Component>(
  {
    ...properties(
      "label helperText placeholder errorMessage invalid required readOnly=readonly requiredIndicatorVisible=required clearButtonVisible",
    ),
    ...slots("prefixComponent=prefix suffixComponent=suffix helperComponent=helper"),
    setValue: (self, [value], run) => setValue(run, self, orUnknown(value)),
    setModelValue: (self, [value]) => void self.state.set("Value", orUnknown(value)),
    // By the time that a listener runs, the reader may have changed it.
    getValue: (self, _, run) => (run.trial ? UNKNOWN : valueOf(self)),
    isEmpty: (self, _, run) =>
      run.trial ? UNKNOWN : orUnknown(equal(run, valueOf(self), emptyValue(self))),
    getEmptyValue: emptyValue,
    clear: (self, _, run) => setValue(run, self, emptyValue(self)),
    isReadOnly: (self) => self.properties.get("readonly") ?? false,
    getLabel: (self) => self.properties.get("label") ?? null,
    addValueChangeListener: listens("change"),
    "setValueChangeMode setValueChangeTimeout setManualValidation setI18n setLocale setAutoOpen setAutoselect setAutocomplete setSynchronizedEvent setOverlayClassName updateValue":
      noEffect,
  },
  COMMON,
);
