import { nativeClass } from "../../language/library/native-class";
import { known } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import type { Component } from "../core/component";
import { addListener, wrapped } from "../core/events";
import { Field } from "../core/field";
import { inComponent, VALUE_CHANGE_EVENT } from "../core/names";

/** A field's rules for values, on behalf of a component that cannot extend `AbstractField`. */
class FieldSupport extends Field {
  owner!: Component;
  equality: Value = null;
  presenter: Value = null;

  protected override isReadOnly(): boolean {
    return known(this.machine.invoke(this.owner, "isReadOnly")) === true;
  }

  protected override valueEquals(a: Value, b: Value): boolean {
    return known(this.machine.call(this.equality, a, b)) === true;
  }

  protected override setPresentationValue(value: Value): void {
    this.machine.call(this.presenter, value);
  }

  protected override fireChange(oldValue: Value, fromClient: boolean): void {
    const { machine, owner } = this;
    const getValue = machine.invoke(owner, "getValue");
    owner.fire(VALUE_CHANGE_EVENT, fromClient, {
      getOldValue: oldValue,
      getValue,
      getHasValue: owner,
    });
  }
}

/** Follows `AbstractFieldSupport`, as in Flow 24.9 and 25.3. */
export const FIELD_SUPPORT = nativeClass<FieldSupport>(
  inComponent("internal.AbstractFieldSupport"),
  {
    allocate: (machine) => new FieldSupport(machine),
    changes: "by-property",
    constructors: {
      "(Component, T, SerializableBiPredicate, SerializableConsumer)": (
        { self },
        owner: Component,
        emptyValue: Value,
        equality: Value,
        presenter: Value,
      ) => Object.assign(self, { owner, equality, presenter }).startWith(emptyValue),
    },
    methods: {
      "setValue(T)": ({ self }, value: Value) => self.setValue(value),
      "T getValue()": ({ self }) => self.value,
      "T getEmptyValue()": ({ self }) => self.emptyValue,
      "setModelValue(T?, boolean)": ({ self }, value: Value, fromClient: boolean) =>
        self.setModelValue(value, fromClient),
      "boolean valueEquals(T, T)": ({ machine }, a: Value, b: Value) => machine.equals(a, b),
      "Registration addValueChangeListener(ValueChangeListener)": ({ self }, listener: Value) =>
        addListener(self.owner, VALUE_CHANGE_EVENT, wrapped(listener)),
    },
  },
);
