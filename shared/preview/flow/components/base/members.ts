import type { Call, Methods } from "../../../language/library/native-class";
import { decapitalise } from "../../../language/values/bean";
import type { Machine } from "../../../language/values/machine";
import {
  double,
  float,
  JavaArray,
  type EnumConstant,
  type JavaObject,
  type Unknown,
  type Value,
} from "../../../language/values/value";
import { Component, elementOf, idFor } from "../../core/component";
import { nonNull, optionalOf } from "../../core/java-values";
import { given } from "../../core/refusals";
import { property, type PlainType, type PropertyOptions } from "../../core/tables";
import type { Element } from "../../dom/element";

/** An argument for a `String?` parameter. */
export type Text = string | Unknown | null;

export function own({ machine, self }: Call<JavaObject>): Element {
  return elementOf(machine, self);
}

export function elementsOf({ machine }: Call<unknown>, children: Iterable<Value>): Element[] {
  return [...children].map((child) => elementOf(machine, child));
}

/** As `SlotUtils.addToSlot`, which passes over null. */
export function addToSlot(call: Call<JavaObject>, name: string, children: readonly Value[]): void {
  own(call).addToSlot(
    name,
    ...elementsOf(
      call,
      children.filter((child) => child !== null),
    ),
  );
}

/** The methods that `make` gives for each item, together. */
export function forEach<Item, Self>(
  items: readonly Item[],
  make: (item: Item) => Methods<Self>,
): Methods<Self> {
  return Object.fromEntries(items.flatMap((item) => Object.entries(make(item))));
}

/** `property` for several names, with spaces between them. */
export function properties(
  type: PlainType,
  javaNames: string,
  options?: PropertyOptions,
): Methods<JavaObject> {
  return forEach(javaNames.split(" "), (javaName) => property(type, javaName, options));
}

/** For the texts whose setter takes null for "". */
export function texts(javaNames: string): Methods<JavaObject> {
  return properties("String", javaNames, { onNull: "blank" });
}

/** Vaadin 25 takes a component where an id is wanted, and gives it one if it has none. */
export function byComponent(javaName: string): Methods<JavaObject> {
  return {
    [`set${javaName}(Component)`]: ({ self, machine }, other: Value) => {
      const element = elementOf(machine, given(other, "The component"));
      elementOf(machine, self).beforeResponse(() => element.refuseIfText());
      machine.invoke(self, `set${javaName}`, idFor(element, javaName.toLowerCase()));
    },
  };
}

/** `setX` and `isX` over a property that says the opposite, such as `noCloseOnEsc`. */
export function negated(javaName: string, name: string): Methods<JavaObject> {
  return {
    [`set${javaName}(boolean)`]: (call, on: boolean) => own(call).setProperty(name, !on),
    [`boolean is${javaName}()`]: (call) => !own(call).getProperty(name),
  };
}

/** `setX` and `isX` over an attribute that is there or not. */
export function flag(javaName: string, name: string): Methods<JavaObject> {
  return {
    [`set${javaName}(boolean)`]: (call, on: boolean) => own(call).setAttribute(name, on),
    [`boolean is${javaName}()`]: (call) => own(call).attributes.has(name),
  };
}

/** `setX(String)`, and a `getX()` that gives an `Optional`. */
export function optional(
  place: "attribute" | "property",
  javaName: string,
  name = decapitalise(javaName),
  forNull: null | "remove" = null,
): Methods<JavaObject> {
  return {
    [`set${javaName}(String)`]: (call, value: string | null) =>
      place === "attribute"
        ? own(call).setAttribute(name, value)
        : own(call).setProperty(name, value ?? (forNull ? undefined : null)),
    [`get${javaName}()`]: (call) => {
      const value =
        place === "attribute" ? own(call).getAttribute(name) : own(call).getProperty(name);
      return optionalOf(call.machine, typeof value === "string" ? value : null);
    },
  };
}

/** `setX(String)` and `getX()` over a CSS property. */
export function styled(javaName: string, name: string): Methods<JavaObject> {
  return {
    [`set${javaName}(String)`]: (call, value: string | null) => own(call).setStyle(name, value),
    [`String get${javaName}()`]: (call) => own(call).style.get(name) ?? null,
  };
}

/** `HasSize.getCssSize`: a negative size is none. */
export function cssSize(
  machine: Machine,
  size: number,
  unit: EnumConstant<string> | null,
): string | null {
  return size < 0 ? null : anySize(machine, size, unit);
}

export function anySize(machine: Machine, size: number, unit: EnumConstant<string> | null): string {
  return machine.text(float(size)) + nonNull(unit, "Unit cannot be null").data;
}

/** `setX(float, Unit)`, for a class that has `setX(String)`. */
export function withUnit(javaNames: string, write: typeof cssSize = anySize): Methods<JavaObject> {
  return {
    [`set${javaNames.replaceAll(" ", "|set")}(float, Unit)`]: (
      { self, machine, name },
      size: number,
      unit: EnumConstant<string> | null,
    ) => void machine.invoke(self, name, write(machine, size, unit)),
  };
}

const keys = new Map<string, symbol>();

function keyOf(javaName: string): symbol {
  const key = keys.get(javaName) ?? Symbol(javaName);
  keys.set(javaName, key);
  return key;
}

/** What `kept` holds for a component. */
export function keptValue(component: Component, javaName: string): Value {
  return component.data.get(keyOf(javaName)) ?? null;
}

export function keep(component: Component, javaName: string, value: Value): void {
  component.data.set(keyOf(javaName), value);
}

/**
 * `setX` and `getX` (or `isX`) over a Java value that the element cannot give back. `initial` gives
 * what Flow has before it is set, where that is not null or false.
 */
export function kept<Self extends Component = Component>(
  type: string,
  javaName: string,
  apply?: (self: Self, value: never) => void,
  initial: (machine: Machine) => Value = () => (type === "boolean" ? false : null),
): Methods<Self> {
  return {
    [`set${javaName}(${type})`]: ({ self }, value: Value) => {
      keep(self, javaName, value);
      apply?.(self, value as never);
    },
    [`${type === "boolean" ? "is" : "get"}${javaName}()`]: ({ self, machine }) =>
      self.data.has(keyOf(javaName)) ? keptValue(self, javaName) : initial(machine),
  };
}

/**
 * Constructors or methods that hand each argument to one method, as in
 * `{ "(String?, Component)": "setText setIcon" }`. A method that gives up leaves the others to run.
 */
export function delegating(table: Readonly<Record<string, string>>): Methods<JavaObject> {
  return forEach(Object.entries(table), ([signature, methods]) => ({
    [signature]: ({ self, machine }: Call<JavaObject>, ...args: (Value | Value[])[]) => {
      const types = signature.slice(signature.indexOf("(") + 1, -1).split(", ");
      const receivers = methods.split(" ");
      args.forEach((given, index) => {
        const boxed = /^double$/i.test(types[index] ?? "") && typeof given === "number";
        const values = Array.isArray(given) ? given : [boxed ? double(given) : given];
        if (values.length === 0) return;
        // Spread out, a lone item that is null or a collection would choose another overload.
        const passed =
          types[index] === "T..." ? [new JavaArray("java.lang.Object", values)] : values;
        machine.attempt(() => machine.invoke(self, receivers[index] ?? "", ...passed));
      });
    },
  }));
}
