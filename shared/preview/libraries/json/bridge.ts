import type { TypeUse } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import type { JavaObject, Value } from "../../language/values/value";
import type { Json } from "../../protocol/json";
import { fromTree } from "./reading";
import { doubleNumeral, Numeral, type Tree } from "./tree";
import { type Mapping, toTree } from "./writing";

/** Flow 24 maps beans with Jackson 2, and Flow 25 with Jackson 3. */
function flowMapping(jackson: 2 | 3): Mapping {
  return {
    dialect: `jackson${jackson}`,
    include: "ALWAYS",
    dates: jackson === 2 ? "numbers" : "text",
    failOnUnknown: false,
  };
}

function treeOfJson(json: Json): Tree {
  if (typeof json === "number")
    return Number.isSafeInteger(json) ? new Numeral(String(json)) : doubleNumeral(json);
  if (json === null || typeof json !== "object") return json;
  if (Array.isArray(json)) return json.map(treeOfJson);
  return new Map(Object.entries(json).map(([key, each]) => [key, treeOfJson(each)]));
}

function jsonOfTree(tree: Tree): Json {
  if (tree instanceof Numeral) return Number.isFinite(Number(tree.text)) ? Number(tree.text) : null;
  if (Array.isArray(tree)) return tree.map(jsonOfTree);
  if (!(tree instanceof Map)) return tree;
  return Object.fromEntries(Array.from(tree, ([key, each]) => [key, jsonOfTree(each)]));
}

/** A Java value for the browser. `special` may write objects that only the caller knows. */
export function toJson(
  machine: Machine,
  value: Value,
  special?: (value: JavaObject) => Json | undefined,
  jackson: 2 | 3 = 2,
): Json {
  const asTree = (object: JavaObject): Tree | undefined => {
    const json = special?.(object);
    return json === undefined ? undefined : treeOfJson(json);
  };
  return jsonOfTree(toTree(machine, value, { ...flowMapping(jackson), special: asTree }));
}

/** What the browser sent, as a value of a Java type. It gives up if the two do not fit. */
export function fromJson(machine: Machine, json: Json, type: TypeUse, jackson: 2 | 3 = 2): Value {
  return fromTree(machine, treeOfJson(json), type, flowMapping(jackson));
}
