import {
  nativeClass,
  type ClassTable,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import { decapitalise } from "../../../language/values/bean";
import type { Machine } from "../../../language/values/machine";
import { known } from "../../../language/values/signals";
import { numberOf, type Value } from "../../../language/values/value";
import type { Json, JsonObject } from "../../../protocol/json";
import type { Component } from "../../core/component";
import { nonNull } from "../../core/java-values";
import { encode, Serialised } from "../../core/json-values";
import { notNull } from "../../core/refusals";
import { vaadinMajor } from "../../core/turn";
import { forEach, kept, keptValue } from "./members";

/** A plain bean of Vaadin's that goes to the browser as JSON, such as a component's translations. */
export class Bean extends Serialised {
  readonly values = new Map<string, Value>();
  /** Tells the component that shows it. */
  changed: (() => void) | undefined;

  set(name: string, value: Value): void {
    this.values.set(name, value);
    this.changed?.();
  }

  /** Every property, as its getter gives it. */
  members(machine: Machine): [string, Value][] {
    const names = machine.classOf(this).ancestry.flatMap(({ name }) => memberNames.get(name) ?? []);
    return names.map((name) => [decapitalise(name), machine.invoke(this, `get${name}`)]);
  }

  /** As Jackson writes it. It leaves out what only the server needs, and from Vaadin 25 on what is null. */
  json(machine: Machine): Json {
    const written = this.members(machine).filter(
      ([name, value]) =>
        !/\wErrorMessage$/.test(name) && (value !== null || vaadinMajor(machine) < 25),
    );
    return Object.fromEntries(written.map(([name, value]) => [name, encode(machine, value)]));
  }
}

const memberNames = new Map<string, string[]>();

/**
 * `members` are as in `"Title! int:FirstDayOfWeek List:Names"`. One with no type is a `String`, and
 * one with `!` refuses null.
 */
export function beanClass(
  name: string,
  members: string,
  table: ClassTable<Bean> = {},
): NativeClass {
  const accessors = forEach(members.split(/\s+/), (member): Methods<Bean> => {
    const [javaName = "", type = "String"] = member.replace("!", "").split(":").toReversed();
    memberNames.set(name, [...(memberNames.get(name) ?? []), javaName]);
    const key = decapitalise(javaName);
    return {
      [`this set${javaName}(${type})`]: ({ self }, value: Value) =>
        self.set(key, member.endsWith("!") ? nonNull(value) : value),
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
  const methods = kept("Object", javaName, ({ element, machine }, bean: Value) => {
    element.beforeResponse(() => {
      if (bean instanceof Bean) element.setProperty("i18n", beanJson(machine, bean));
    });
  });
  return notNull(methods);
}

/** One of the texts that `setI18n` gave, or "". */
export function translation(component: Component, name: string): string {
  const texts = keptValue(component, "I18n");
  const text = texts instanceof Bean ? texts.values.get(name) : undefined;
  return typeof text === "string" ? text : "";
}
