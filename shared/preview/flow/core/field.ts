import type { ClassTable, Methods, NativeClass } from "../../language/library/native-class";
import { known, Thrown } from "../../language/values/signals";
import { Unknown, type Value } from "../../language/values/value";
import type { Json } from "../../protocol/json";
import type { Listening } from "../dom/listening";
import type { Undo } from "../dom/state-node";
import { Component } from "./component";
import { addListener, wrapped } from "./events";
import { SINGLE_PROPERTY_FIELD, VALUE_CHANGE_EVENT } from "./names";
import { component, type ComponentTable } from "./tables";

/** How a field's value is kept in one property of its element. */
export interface ValueProperty<Self = Field> {
  name: string;
  /** The DOM event that brings it; `name-changed` unless given. */
  event?: string;
  /** Not asked about null or a missing property, which give the empty value. */
  toModel: (json: Json, field: Self) => Value;
  /** Null or undefined removes the property. */
  toPresentation: (value: Value, field: Self) => Json | undefined;
}

/** The state of `AbstractField` and `AbstractCompositeField`, with Flow's rules for values. */
export class Field extends Component {
  value: Value = null;
  emptyValue: Value = null;
  valueProperty: ValueProperty | undefined;
  /** Brings the value's property from the browser. `ValueChangeMode` changes its `wire`. */
  synchronisation: Listening | undefined;
  private stopListening: Undo | undefined;
  /** Set while `setPresentationValue` runs, to catch a value that it gives back. */
  private presenting: { answer?: Value } | undefined;

  startWith(emptyValue: Value): void {
    this.value = this.emptyValue = emptyValue;
  }

  /** `AbstractSinglePropertyField`'s constructor. */
  keepIn<Self extends Field>(this: Self, property: ValueProperty<Self>): void {
    this.valueProperty = property as ValueProperty;
    if ((this.element.getProperty(property.name) ?? null) !== null) this.readProperty(false);
    this.synchroniseOn(property.event);
  }

  /** Null stops it. */
  synchroniseOn(event: string | null | undefined): void {
    this.synchronisation?.remove();
    this.stopListening?.();
    this.synchronisation = this.stopListening = undefined;
    if (event === null || !this.valueProperty) return;
    const { name } = this.valueProperty;
    this.synchronisation = this.element.synchronise(name, event);
    this.stopListening = this.element.onProperty(name, ({ fromClient }) => {
      if (known(this.machine.invoke(this, "hasValidValue"))) this.readProperty(fromClient);
    });
  }

  setValue(value: Value): void {
    this.change(value, false, false);
  }

  setModelValue(value: Value, fromClient: boolean): void {
    if (this.presenting) this.presenting.answer = value;
    else this.change(value, true, fromClient);
  }

  /** Runs before Java's listeners if it is added first, as in a constructor. */
  onValueChange(listener: (fromClient: boolean) => void): Undo {
    return addListener(this, VALUE_CHANGE_EVENT, ({ fromClient }) => listener(fromClient)).undo;
  }

  /** The event of a change. A field whose event has another class overrides it. */
  protected fireChange(oldValue: Value, fromClient: boolean): void {
    const facts = { getOldValue: oldValue, getValue: this.value, getHasValue: this };
    this.fire(VALUE_CHANGE_EVENT, fromClient, facts);
  }

  protected isReadOnly(): boolean {
    return this.machine.invoke(this, "isReadOnly") === true;
  }

  protected valueEquals(a: Value, b: Value): boolean {
    return this.machine.invoke(this, "valueEquals", a, b) === true;
  }

  protected setPresentationValue(value: Value): void {
    this.machine.invoke(this, "setPresentationValue", value);
  }

  private readProperty(fromClient: boolean): void {
    const { machine, valueProperty } = this;
    const json = (valueProperty && this.element.getProperty(valueProperty.name)) ?? null;
    const value =
      json === null ? machine.invoke(this, "getEmptyValue") : valueProperty?.toModel(json, this);
    machine.invoke(this, "setModelValue", value ?? null, fromClient);
  }

  private change(value: Value, fromElement: boolean, fromClient: boolean): void {
    if (fromClient && this.isReadOnly()) {
      this.present(this.value);
      return;
    }
    const oldValue = this.value;
    if (!this.doubts?.delete("value") && this.same(value, oldValue)) return;
    this.value = value;
    if (!fromElement && !(value instanceof Unknown)) {
      try {
        const answer = this.present(value);
        if (answer !== undefined) this.value = answer;
        if (answer !== undefined && this.same(answer, oldValue)) return;
      } catch (error) {
        if (error instanceof Thrown) this.value = oldValue;
        throw error;
      }
    }
    this.fireChange(oldValue, fromClient);
  }

  private same(a: Value, b: Value): boolean {
    if (a instanceof Unknown || b instanceof Unknown) return false;
    return this.valueEquals(a, b);
  }

  private present(value: Value): Value | undefined {
    const presenting: { answer?: Value } = (this.presenting = {});
    try {
      this.setPresentationValue(value);
    } finally {
      this.presenting = undefined;
    }
    return presenting.answer;
  }
}

/** What `AbstractField` and `AbstractCompositeField` share. */
export const FIELD_METHODS: Methods<Field> = {
  "setValue(T)": ({ self }, value: Value) => self.setValue(value),
  "T getValue()": ({ self }) => self.value,
  "T getEmptyValue()": ({ self }) => self.emptyValue,
  "boolean isEmpty()": ({ self, machine }) =>
    machine.invoke(
      self,
      "valueEquals",
      machine.invoke(self, "getValue"),
      machine.invoke(self, "getEmptyValue"),
    ),
  "setModelValue(T?, boolean)": ({ self }, value: Value, fromClient: boolean) =>
    self.setModelValue(value, fromClient),
  "boolean valueEquals(T, T)": ({ machine }, a: Value, b: Value) => machine.equals(a, b),
  "Registration addValueChangeListener(ValueChangeListener)": ({ self }, listener: Value) =>
    addListener(self, VALUE_CHANGE_EVENT, wrapped(listener)),
};

export interface FieldTable<Self> extends ComponentTable<Self> {
  value: ValueProperty<Self> & { empty: Value };
}

/** The class of a library's field that keeps its value in one property. */
export function field<Self extends Field = Field>(
  name: string,
  { value, initialise, ...table }: FieldTable<Self>,
): NativeClass {
  const start: ClassTable<Self>["initialise"] = (call) => {
    call.self.startWith(value.empty);
    call.self.keepIn(value);
    initialise?.(call);
  };
  return component<Self>(name, { extends: SINGLE_PROPERTY_FIELD, ...table, initialise: start });
}
