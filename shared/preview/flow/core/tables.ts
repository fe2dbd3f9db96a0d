import {
  nativeClass,
  type ClassTable,
  type Methods,
  type NativeClass,
} from "../../language/library/native-class";
import { decapitalise } from "../../language/values/bean";
import type { JavaObject, Value } from "../../language/values/value";
import type { Json } from "../../protocol/json";
import { Component, componentOf, elementOf } from "./component";
import { plainValue } from "./json-values";
import { COMPONENT, HAS_ELEMENT, inComponent } from "./names";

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

/**
 * `setX` and `getX` (or `isX`) over a property, which is `x` unless `name` says otherwise. Setting
 * null removes it, and then the getter gives `fallback`, or else Java's default for the type.
 */
export function property(
  type: PlainType,
  javaName: string,
  { name = decapitalise(javaName), fallback }: { name?: string; fallback?: Json } = {},
): Methods<JavaObject> {
  return {
    [`set${javaName}(${type})`]: ({ self, machine }, value: Json) =>
      elementOf(machine, self).setProperty(name, value ?? undefined),
    [`${type} ${type === "boolean" ? "is" : "get"}${javaName}()`]: ({ self, machine }) =>
      plainValue(type, elementOf(machine, self).getProperty(name) ?? fallback),
  };
}

/** `setX(String)` and `getX()` over an attribute. */
export function attribute(javaName: string, name = javaName.toLowerCase()): Methods<JavaObject> {
  return {
    [`set${javaName}(String)`]: ({ self, machine }, value: string | null) =>
      elementOf(machine, self).setAttribute(name, value),
    [`String get${javaName}()`]: ({ self, machine }) => elementOf(machine, self).getAttribute(name),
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
