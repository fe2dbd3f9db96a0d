import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { fail } from "../basics/failures";
import { stateOf } from "../basics/objects";
import { BigNumber } from "../numbers/big-values";
import { type Content, deeper, mapContent, Numeral, type Tree } from "./tree";

export const PACKAGES = {
  elemental: "elemental.json",
  jackson2: "com.fasterxml.jackson.databind",
  jackson3: "tools.jackson.databind",
  gson: "com.google.gson",
} as const;
export type Dialect = keyof typeof PACKAGES;

export type NodeKind = "Null" | "Boolean" | "String" | "Number" | "Array" | "Object" | "Missing";

function kindOf(content: Content<unknown> | undefined): NodeKind {
  if (content === undefined) return "Missing";
  if (content === null) return "Null";
  if (typeof content !== "object") return typeof content === "string" ? "String" : "Boolean";
  return content instanceof Numeral ? "Number" : content instanceof Map ? "Object" : "Array";
}

function classNameOf(dialect: Dialect, content: Content<unknown> | undefined): string {
  const [kind, home] = [kindOf(content), PACKAGES[dialect]];
  if (dialect === "elemental") return `${home}.Json${kind}`;
  if (dialect === "gson")
    return `${home}.Json${/Boolean|String|Number/.test(kind) ? "Primitive" : kind}`;
  if (!(content instanceof Numeral)) {
    return `${home}.node.${kind === "String" && dialect === "jackson2" ? "Text" : kind}Node`;
  }
  const value = content.natural();
  const width = typeof value === "number" ? "Int" : typeof value === "bigint" ? "Long" : "Double";
  return `${home}.node.${value instanceof BigNumber ? "BigInteger" : width}Node`;
}

/** A value of elemental, or a node of Jackson or Gson. Jackson's missing node has no content. */
export class JsonNode extends JavaObject {
  readonly kind: NodeKind;

  constructor(
    readonly dialect: Dialect,
    readonly content: Content<JsonNode> | undefined,
  ) {
    super(classNameOf(dialect, content));
    this.kind = kindOf(content);
  }

  get members(): Map<string, JsonNode> {
    return this.content instanceof Map ? this.content : fail("ClassCastException");
  }

  get items(): JsonNode[] {
    return Array.isArray(this.content) ? this.content : fail("ClassCastException");
  }

  /** An array's items or an object's values. */
  get children(): JsonNode[] {
    return this.content instanceof Map
      ? [...this.content.values()]
      : Array.isArray(this.content)
        ? [...this.content]
        : [];
  }

  child(key: string | number | null): JsonNode | undefined {
    if (typeof key === "number") return Array.isArray(this.content) ? this.content[key] : undefined;
    return this.content instanceof Map && key !== null ? this.content.get(key) : undefined;
  }
}

export function nodeOf(dialect: Dialect, tree: Tree): JsonNode {
  return new JsonNode(
    dialect,
    mapContent<Tree, JsonNode>(tree, (branch) => nodeOf(dialect, branch)),
  );
}

/** A node as an argument, where null stands for JSON's null. */
export function nodeArgument(dialect: Dialect, value: Value): JsonNode {
  return value === null ? new JsonNode(dialect, null) : stateOf(value, JsonNode);
}

export function treeOf(machine: Machine, node: JsonNode, depth = 0): Tree {
  machine.trust(node);
  const inner = deeper(machine, depth);
  return mapContent(node.content ?? null, (branch) => treeOf(machine, branch, inner));
}

export function sameTrees(left: Tree | undefined, right: Tree | undefined): boolean {
  if (left instanceof Numeral && right instanceof Numeral) {
    return left.isWhole
      ? left.text === right.text
      : !right.isWhole && Number(left.text) === Number(right.text);
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, at) => sameTrees(item, right[at]));
  }
  if (left instanceof Map && right instanceof Map) {
    return (
      left.size === right.size && [...left].every(([key, item]) => sameTrees(item, right.get(key)))
    );
  }
  return left === right;
}
