import { decapitalise } from "../../language/values/bean";
import type { Machine } from "../../language/values/machine";
import { Thrown } from "../../language/values/signals";
import {
  EnumConstant,
  JavaArray,
  JavaObject,
  Unknown,
  type Value,
} from "../../language/values/value";
import { logOf } from "../../libraries/basics/log";
import type { JsonObject } from "../../protocol/json";

const MOST_PARTS = 6;
/** Every component fires these, and they would bury the rest. */
const OF_LIFE = /\.(At|De)tachEvent$/;

function listed(parts: readonly string[]): string {
  return [...parts.slice(0, MOST_PARTS), ...(parts.length > MOST_PARTS ? ["…"] : [])].join(", ");
}

function fieldsOf(machine: Machine, object: JavaObject): [string, Value][] {
  return machine
    .classOf(object)
    .ancestry.flatMap(({ declaredFields }) => declaredFields)
    .filter(({ modifiers }) => !modifiers.has("static"))
    .map((field) => [field.name, field.get(object)]);
}

function nameOf(machine: Machine, object: JavaObject): string {
  return machine.classOf(object).ancestry.find(({ simpleName }) => simpleName)?.simpleName ?? "";
}

/** It calls no `toString` of the repository's, since the real demo would not. */
function shown(machine: Machine, value: Value, depth: number): string {
  if (value instanceof Unknown) return "?";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 200));
  if (value instanceof EnumConstant) return value.name;
  if (!(value instanceof JavaObject) || /^java\.(time|math)\./.test(value.className))
    return machine.text(value);
  const name = nameOf(machine, value);
  if (depth === 0 || value.doubts?.size || "bus" in value) return name;
  const isWritten = machine.classOf(value).origin === "source";
  if (isWritten) {
    const fields = fieldsOf(machine, value);
    return `${name}(${listed(fields.map(([key, each]) => `${key}: ${shown(machine, each, 0)}`))})`;
  }
  if (!(value instanceof JavaArray) && !machine.isInstance(value, "java.util.Collection"))
    return name;
  const items: string[] = [];
  try {
    for (const item of machine.iterate(value))
      if (items.push(shown(machine, item, depth - 1)) > MOST_PARTS) break;
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    return name;
  }
  return `[${listed(items)}]`;
}

/** `facts` are by their getters' names, and `data` by the browser's expressions. */
export function logEvent(
  machine: Machine,
  source: JavaObject,
  event: JavaObject,
  facts: Readonly<Record<string, Value>>,
  data: JsonObject = {},
): void {
  if (OF_LIFE.test(event.className)) return;
  logOf(machine).add("event", () => {
    const values = [...Object.entries(facts), ...fieldsOf(machine, event)]
      .filter(([, value]) => value !== source)
      .map(([key, value]) => {
        const name = decapitalise(key.replace(/^(get|is)(?=[A-Z])/, ""));
        return `${name}: ${shown(machine, value, 2)}`;
      });
    const sent = Object.entries(data)
      .filter(([, value]) => value)
      .map(([key, value]) => `${key.replace(/^event\./, "")}: ${JSON.stringify(value)}`);
    const all = [...values, ...sent].join(", ");
    return `${nameOf(machine, source)} fired ${nameOf(machine, event)}${all && ` (${all})`}`;
  });
}
