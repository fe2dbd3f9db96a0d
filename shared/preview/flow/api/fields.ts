import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import { known } from "../../language/values/signals";
import type { JavaObject, Value } from "../../language/values/value";
import { elementOf } from "../core/component";
import { bindElement } from "../core/declared-members";
import { eventClass, startEvent } from "../core/events";
import { Field, FIELD_METHODS } from "../core/field";
import { nonNull, optionalOf } from "../core/java-values";
import { decodeAs, encode, rawValue } from "../core/json-values";
import * as names from "../core/names";
import { component, functional, mixin, property } from "../core/tables";
import type { Element } from "../dom/element";
import { DomRegistration } from "./dom-events";
import { FIELD_SUPPORT } from "./field-support";

const { ABSTRACT_FIELD, HAS_VALUE, HAS_VALUE_AND_ELEMENT, inComponent } = names;
const COMPOSITE_FIELD = inComponent("AbstractCompositeField");

const HAS_VALUE_METHODS: Methods<JavaObject> = {
  "T getEmptyValue()": () => null,
  "boolean isEmpty()": ({ self, machine }) =>
    machine.equals(machine.invoke(self, "getValue"), machine.invoke(self, "getEmptyValue")),
  "getOptionalValue()": ({ self, machine }) =>
    optionalOf(
      machine,
      known(machine.invoke(self, "isEmpty")) ? null : machine.invoke(self, "getValue"),
    ),
  "clear()": ({ self, machine }) =>
    void machine.invoke(self, "setValue", machine.invoke(self, "getEmptyValue")),
};

function startWith({ self }: Call<Field>, emptyValue: Value): void {
  self.startWith(emptyValue);
}

function keepAsItIs(call: Call<Field>, name: string, empty: Value, acceptsNull: boolean): void {
  const { self, machine } = call;
  const { ancestry } = machine.classOf(self);
  const type = ancestry[0]?.typeArgument(names.SINGLE_PROPERTY_FIELD, 1)?.type;
  self.startWith(empty);
  self.keepIn({
    name,
    toModel: (json) => (type ? decodeAs(machine, json, type) : rawValue(machine, json)),
    toPresentation: (value) =>
      encode(machine, acceptsNull ? value : nonNull(value, "Null value is not supported")),
  });
}

/** The converters take the value, or with `withField` the field and the value. */
function keepConverted(withField: boolean): Methods<Field>[string] {
  return (call, name: string, empty: Value, type: JavaClass, toModel: Value, toShown: Value) => {
    const { self, machine } = call;
    const convert = (converter: Value, value: Value): Value =>
      machine.call(converter, ...(withField ? [self, value] : [value]));
    self.startWith(empty);
    self.keepIn({
      name,
      toModel: (json) => convert(toModel, decodeAs(machine, json, type)),
      toPresentation: (value) => encode(machine, known(convert(toShown, value))),
    });
  };
}

/** Follows `HasValue` and `AbstractField`, as in Flow 24.9 and 25.3. */
export const FIELD_CLASSES = [
  FIELD_SUPPORT,
  mixin(HAS_VALUE, HAS_VALUE_METHODS, []),
  nativeClass(`${HAS_VALUE}.ValueChangeEvent`, { kind: "interface" }),
  functional(`${HAS_VALUE}.ValueChangeListener`, "valueChanged(E)"),
  mixin(
    HAS_VALUE_AND_ELEMENT,
    {
      ...property("boolean", "ReadOnly", { name: "readonly" }),
      ...property("boolean", "RequiredIndicatorVisible", { name: "required" }),
    },
    [HAS_VALUE, names.HAS_ENABLED],
  ),
  eventClass(names.VALUE_CHANGE_EVENT, {
    implements: [`${HAS_VALUE}.ValueChangeEvent`],
    getters: { "Object getValue()": null, "Object getOldValue()": null, "getHasValue()": null },
    constructors: {
      "(Component, HasValue, T?, boolean)": (
        call,
        source: Value,
        field: Value,
        oldValue: Value,
        fromClient: boolean,
      ) => {
        startEvent(call, source, fromClient);
        const value = call.machine.invoke(field, "getValue");
        call.self.facts = { getHasValue: field, getOldValue: oldValue, getValue: value };
      },
    },
  }),
  component<Field>(ABSTRACT_FIELD, {
    state: Field,
    implements: [HAS_VALUE_AND_ELEMENT],
    constructors: {
      "(T)": startWith,
      "(Element, T)": (call, element: Element, emptyValue: Value) => {
        bindElement(call.self, element);
        startWith(call, emptyValue);
      },
    },
    methods: FIELD_METHODS,
  }),
  component<Field>(COMPOSITE_FIELD, {
    extends: names.COMPOSITE,
    state: Field,
    implements: [HAS_VALUE_AND_ELEMENT],
    constructors: { "(T)": startWith },
    methods: FIELD_METHODS,
  }),
  component<Field>(names.SINGLE_PROPERTY_FIELD, {
    extends: ABSTRACT_FIELD,
    constructors: {
      "(String, T, boolean)": keepAsItIs,
      "(String, T, Class, SerializableFunction/1, SerializableFunction/1)": keepConverted(false),
      "(String, T, Class, SerializableBiFunction/2, SerializableBiFunction/2)": keepConverted(true),
    },
    methods: {
      "setPresentationValue(T)": ({ self, machine }, value: Value) => {
        const { name, toPresentation } = nonNull(self.valueProperty ?? null);
        elementOf(machine, self).setProperty(name, toPresentation(value, self) ?? undefined);
      },
      "boolean hasValidValue()": () => true,
      "setSynchronizedEvent(String)": ({ self }, event: string | null) => self.synchroniseOn(event),
      "getSynchronizationRegistration()": ({ self: { element, synchronisation } }) =>
        synchronisation ? new DomRegistration(element, synchronisation) : null,
    },
  }),
];
