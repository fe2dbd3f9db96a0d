import {
  nativeClass,
  type ClassTable,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import { decapitalise } from "../../../language/values/bean";
import type { Machine } from "../../../language/values/machine";
import { known } from "../../../language/values/signals";
import { JavaObject, numberOf, type Value } from "../../../language/values/value";
import type { Json, JsonObject } from "../../../protocol/json";
import type { Component } from "../../core/component";
import { forEach, kept, keptValue } from "./members";

/** A plain bean of Vaadin's that goes to the browser as JSON, such as a component's translations. */
export class Bean extends JavaObject {
  readonly values = new Map<string, Value>();
  /** Tells the component that shows it. */
  changed: (() => void) | undefined;

  set(name: string, value: Value): void {
    this.values.set(name, value);
    this.changed?.();
  }
}

/** `members` are as in `"Title int:FirstDayOfWeek List:Names"`; one with no type is a `String`. */
export function beanClass(
  name: string,
  members: string,
  table: ClassTable<Bean> = {},
): NativeClass {
  const accessors = forEach(members.split(/\s+/), (member): Methods<Bean> => {
    const [javaName = "", type = "String"] = member.split(":").toReversed();
    const key = decapitalise(javaName);
    return {
      [`this set${javaName}(${type})`]: ({ self }, value: Value) => self.set(key, value),
      [`${type} get${javaName}()`]: ({ self }) =>
        self.values.get(key) ?? (type === "int" ? 0 : null),
    };
  });
  return nativeClass<Bean>(name, {
    allocate: () => new Bean(name),
    changes: "by-property",
    ...table,
    methods: { ...accessors, ...table.methods },
  });
}

function jsonOf(machine: Machine, value: Value): Json {
  if (value instanceof Bean) return beanJson(machine, value);
  if (typeof value === "boolean") return value;
  if (machine.isInstance(value, "java.lang.Iterable"))
    return [...machine.iterate(value)].map((each) => jsonOf(machine, each));
  return numberOf(known(value)) ?? machine.text(value);
}

/** What is null is left out, so that the element's own default holds. */
export function beanJson(machine: Machine, { values }: Bean): JsonObject {
  const given = [...values].filter(([, value]) => value !== null);
  return Object.fromEntries(given.map(([name, value]) => [name, jsonOf(machine, value)]));
}

/** `setI18n` and `getI18n`. As in Flow, the bean is read just before the response. */
export function translated(javaName = "I18n"): Methods<Component> {
  return kept("Object", javaName, ({ element, machine }, texts: Value) => {
    element.beforeResponse(() => {
      if (texts instanceof Bean) element.setProperty("i18n", beanJson(machine, texts));
    });
  });
}

/** One of the texts that `setI18n` gave, or "". */
export function translation(component: Component, name: string): string {
  const texts = keptValue(component, "I18n");
  const text = texts instanceof Bean ? texts.values.get(name) : undefined;
  return typeof text === "string" ? text : "";
}
