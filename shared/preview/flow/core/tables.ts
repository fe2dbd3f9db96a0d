import {
  nativeClass,
  type ClassTable,
  type Methods,
  type NativeClass,
} from "../../language/library/native-class";
import { decapitalise } from "../../language/values/bean";
import type { JavaObject, Value } from "../../language/values/value";
import type { Json } from "../../protocol/json";
import type { Element } from "../dom/element";
import { Component, componentOf, elementOf } from "./component";
import { optionalOf } from "./java-values";
import { plainValue } from "./json-values";
import { COMPONENT, HAS_ELEMENT, inComponent } from "./names";
import { given } from "./refusals";

export interface ComponentTable<Self> extends ClassTable<Self> {
  /** Subclasses inherit it. */
  tag?: string;
  /** The class of its state, if it holds more than its superclass does. */
  state?: new (machine: Component["machine"]) => Self;
}

const tags = new Set<string>();

/** Whether one of the library's components has this tag. */
export function isLibraryTag(tag: string): boolean {
  return tags.has(tag);
}

/** A component's class. `self.element` is there from `initialise` on. */
export function component<Self extends Component = Component>(
  name: string,
  { tag, state: State, ...table }: ComponentTable<Self>,
): NativeClass {
  if (tag) tags.add(tag);
  return nativeClass<Self>(name, {
    extends: COMPONENT,
    ...(State && { allocate: (machine) => new State(machine) }),
    ...table,
    ...(tag && { annotations: { ...table.annotations, [inComponent("Tag")]: { value: tag } } }),
  });
}

/** An interface with default methods over the element. Reach that with `elementOf(machine, self)`. */
export function mixin(
  name: string,
  methods: Methods<JavaObject>,
  parents: readonly string[] = [HAS_ELEMENT],
): NativeClass {
  return nativeClass(name, { kind: "interface", implements: parents, methods });
}

export type PlainType = "String" | "boolean" | "int" | "double" | "Boolean" | "Integer" | "Double";

export interface PropertyOptions {
  name?: string;
  /** What the getter gives while the property is null or not set. Without it, Java's default does. */
  fallback?: Json;
  /** What the setter does with null. Most of Flow's set the property to null. */
  onNull?: "blank" | "remove";
}

/** `setX` and `getX` (or `isX`) over a property, which is `x` unless `name` says otherwise. */
export function property(
  type: PlainType,
  javaName: string,
  { name = decapitalise(javaName), fallback, onNull }: PropertyOptions = {},
): Methods<JavaObject> {
  const forNull = onNull === "remove" ? undefined : onNull ? "" : null;
  return {
    [`set${javaName}(${type})`]: ({ self, machine }, value: Json) =>
      elementOf(machine, self).setProperty(name, value ?? forNull),
    [`${type} ${type === "boolean" ? "is" : "get"}${javaName}()`]: ({ self, machine }) =>
      plainValue(type, elementOf(machine, self).getProperty(name) ?? fallback),
  };
}

/** `setX(String)` and `getX()` over an attribute. Null removes it. */
export function attribute(javaName: string, name = javaName.toLowerCase()): Methods<JavaObject> {
  return {
    [`set${javaName}(String)`]: ({ self, machine }, value: string | null) =>
      elementOf(machine, self).setAttribute(name, value),
    [`String get${javaName}()`]: ({ self, machine }) => elementOf(machine, self).getAttribute(name),
  };
}

/** Sets an attribute as a `PropertyDescriptor` does: null is refused, and the default removes it. */
export function setDescribed(
  element: Element,
  name: string,
  value: string | null,
  fallback = "",
): void {
  element.setAttribute(name, given(value, name) === fallback ? null : value);
}

/** `setX(String)` and `getX()` over such an attribute. With no fallback, the getter gives an `Optional`. */
export function described(javaName: string, fallback?: string): Methods<JavaObject> {
  const name = javaName.toLowerCase();
  return {
    [`set${javaName}(String)`]: ({ self, machine }, value: string | null) =>
      setDescribed(elementOf(machine, self), name, value, fallback),
    [`${fallback === undefined ? "Optional" : "String"} get${javaName}()`]: ({ self, machine }) => {
      const value = elementOf(machine, self).getAttribute(name);
      return fallback === undefined ? optionalOf(machine, value || null) : (value ?? fallback);
    },
  };
}

/** `setX(Component)` and `getX()` over a slot that holds one component. */
export function slot(javaName: string, name: string): Methods<JavaObject> {
  return {
    [`set${javaName}(Component?)`]: ({ self, machine }, child: Value) =>
      elementOf(machine, self).setSlot(
        name,
        ...(child === null ? [] : [elementOf(machine, child)]),
      ),
    [`Component get${javaName}()`]: ({ self, machine }) =>
      componentOf(elementOf(machine, self).slotted(name)[0]) ?? null,
  };
}

/** A functional interface. Declare one so that classes can implement it and overloads tell it. */
export function functional(name: string, signature: string, ...parents: string[]): NativeClass {
  return nativeClass(name, { kind: "interface", functional: signature, implements: parents });
}
