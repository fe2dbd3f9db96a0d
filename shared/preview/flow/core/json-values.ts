import type { JavaClass, TypeUse } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { double, JavaObject, type Value } from "../../language/values/value";
import { fromJson, toJson } from "../../libraries/json/bridge";
import { referencedNode, type Json } from "../../protocol/json";
import { ELEMENT, Element } from "../dom/element";
import { Component, componentOf } from "./component";
import { COMPONENT, inComponent } from "./names";
import { vaadinMajor } from "./turn";
import { attachedElement } from "./ui";

const PLAIN = /^(boolean|int|long|double|java\.lang\.(String|Boolean|Integer|Long|Double))$/;

/** A property or event data as `Element.getProperty` converts it. `type` is a simple name. */
export function plainValue(type: string, json: Json | undefined): Value {
  const primitive = /^(boolean|int|long|double|float)$/.test(type);
  if ((json === undefined || json === null) && !primitive) return null;
  if (/^boolean$/i.test(type)) return Boolean(json);
  if (/^(int|Integer)$/.test(type))
    return Math.min(Math.max(Number(json ?? 0), -(2 ** 31)), 2 ** 31 - 1) | 0;
  if (/^long$/i.test(type)) return BigInt(Math.trunc(Number(json ?? 0)) || 0);
  if (/^(double|float)$/i.test(type)) return double(Number(json ?? 0));
  if (typeof json === "object") return JSON.stringify(json);
  if (type === "String") return String(json);
  return typeof json === "number" ? double(json) : (json ?? null);
}

function jacksonOf(machine: Machine): 2 | 3 {
  return vaadinMajor(machine) >= 25 ? 3 : 2;
}

/** Jackson 3, which Vaadin 25 uses, has moved to another package. */
export function jacksonPackage(machine: Machine): string {
  return jacksonOf(machine) === 3 ? "tools.jackson" : "com.fasterxml.jackson";
}

/** An object of Vaadin's whose table knows its JSON. */
export abstract class Serialised extends JavaObject {
  abstract json(machine: Machine): Json;
}

function referenceTo(value: Value, evenDetached: boolean): Json | undefined {
  const element = value instanceof Component ? value.element : value;
  if (!(element instanceof Element)) return undefined;
  return element.attached || evenDetached ? element.reference : null;
}

/**
 * For the browser. An element or a component becomes a reference, or null if it is detached. What is
 * sent `later` keeps the reference, since the element may be attached by then.
 */
export function encode(machine: Machine, value: Value, later = false): Json {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (machine.isInstance(value, inComponent("JsonSerializable")))
    return encode(machine, known(machine.invoke(value, "toJson")));
  const special = (each: JavaObject): Json | undefined =>
    each instanceof Serialised ? each.json(machine) : referenceTo(each, later);
  return toJson(machine, value, special, jacksonOf(machine));
}

/** What the browser sent, as a value of a Java type. */
export function decode(machine: Machine, json: Json | undefined, use: TypeUse): Value {
  const { type } = use;
  const element = attachedElement(machine, referencedNode(json) ?? -1);
  if (type.name === ELEMENT) return element ?? null;
  if (type.isSubtypeOf(COMPONENT)) {
    return element?.lineage().map(componentOf).find(Boolean) ?? null;
  }
  if (PLAIN.test(type.name)) return plainValue(type.simpleName, json);
  if ((json ?? null) === null && type.kind !== "primitive") return null;
  return fromJson(machine, json ?? null, use, jacksonOf(machine));
}

export function decodeAs(machine: Machine, json: Json | undefined, type: JavaClass): Value {
  return decode(machine, json, { type, typeArguments: [] });
}

/** JSON as Flow hands it over: Jackson's nodes from Vaadin 25 on, and elemental's before. */
export function jsonValue(machine: Machine, json: Json, elemental = false): Value {
  const isJackson = !elemental && jacksonOf(machine) === 3;
  const name = isJackson ? "tools.jackson.databind.JsonNode" : "elemental.json.JsonValue";
  const use = { type: machine.classNamed(name), typeArguments: [] };
  return fromJson(machine, json, use, jacksonOf(machine));
}

/** A property as `getPropertyRaw` gives it. */
export function rawValue(machine: Machine, json: Json | undefined): Value {
  return json && typeof json === "object" ? jsonValue(machine, json) : plainValue("Object", json);
}
