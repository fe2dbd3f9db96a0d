import type { Machine } from "../../language/values/machine";
import { javaError } from "../../language/values/signals";
import { JavaObject, type EnumConstant, type Value } from "../../language/values/value";
import type { Undo } from "../dom/state-node";
import { REGISTRATION } from "./names";

export function listOf(machine: Machine, items: Iterable<Value>, type = "ArrayList"): Value {
  const list = machine.create(`java.util.${type}`);
  for (const item of items) machine.invoke(list, "add", item);
  return list;
}

/** A list or a set that throws if Java tries to change it. */
export function fixed(
  machine: Machine,
  items: Iterable<Value>,
  kind: "List" | "Set" = "List",
): Value {
  const copy = listOf(machine, items, kind === "List" ? "ArrayList" : "LinkedHashSet");
  return machine.invokeStatic("java.util.Collections", `unmodifiable${kind}`, copy);
}

export function streamOf(machine: Machine, items: Iterable<Value>): Value {
  return machine.invoke(listOf(machine, items), "stream");
}

export function optionalOf(machine: Machine, value: Value | undefined): Value {
  return machine.invokeStatic("java.util.Optional", "ofNullable", value ?? null);
}

export function mapOf(machine: Machine, entries: Iterable<readonly [Value, Value]>): Value {
  const map = machine.create("java.util.HashMap");
  for (const [key, value] of entries) machine.invoke(map, "put", key, value);
  return map;
}

export function entriesOf(machine: Machine, map: Value): [Value, Value][] {
  return [...machine.iterate(machine.invoke(map, "entrySet"))].map((entry) => [
    machine.invoke(entry, "getKey"),
    machine.invoke(entry, "getValue"),
  ]);
}

export function nonNull<Kind>(value: Kind | null, message: string | null = null): Kind {
  if (value === null) throw javaError("NullPointerException", message);
  return value;
}

/** `FLEX_START` gives `flex-start`. */
export function dashed(constant: Pick<EnumConstant, "name">): string {
  return constant.name.toLowerCase().replaceAll("_", "-");
}

export class Registration extends JavaObject {
  constructor(
    readonly undo: Undo,
    className = REGISTRATION,
  ) {
    super(className);
  }
}
