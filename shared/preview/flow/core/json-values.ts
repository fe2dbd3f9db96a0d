import type { TypeUse } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { double, numberOf, type Value } from "../../language/values/value";
import { referencedNode, type Json } from "../../protocol/json";
import { ELEMENT, Element } from "../dom/element";
import { Component, componentOf } from "./component";
import { COMPONENT } from "./names";
import { attachedElement } from "./ui";

/** A property or event data as `Element.getProperty` converts it. `type` is a simple name. */
export function plainValue(type: string, json: Json | undefined): Value {
  const primitive = /^(boolean|int|long|double|float)$/.test(type);
  if ((json === undefined || json === null) && !primitive) return null;
  if (/^boolean$/i.test(type)) return Boolean(json);
  if (/^(int|Integer)$/.test(type)) return Math.trunc(Number(json ?? 0)) | 0;
  if (/^long$/i.test(type)) return BigInt(Math.trunc(Number(json ?? 0)) || 0);
  if (/^(double|float)$/i.test(type)) return double(Number(json ?? 0));
  if (typeof json === "object") return JSON.stringify(json);
  if (type === "String") return String(json);
  return typeof json === "number" ? double(json) : (json ?? null);
}

/** For the browser. An element or a component becomes a reference, or null if it is detached. */
export function encode(_machine: Machine, value: Value): Json {
  const element = value instanceof Component ? value.element : value;
  if (element instanceof Element) return element.attached ? element.reference : null;
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  const number = numberOf(value);
  if (number === undefined) throw new GiveUp("It cannot be written as JSON.");
  return number;
}

/** What the browser sent, as a value of a Java type. */
export function decode(machine: Machine, json: Json | undefined, { type }: TypeUse): Value {
  const element = attachedElement(machine, referencedNode(json) ?? -1);
  if (type.name === ELEMENT) return element ?? null;
  if (type.isSubtypeOf(COMPONENT)) {
    return element?.lineage().map(componentOf).find(Boolean) ?? null;
  }
  return plainValue(type.simpleName, json);
}
