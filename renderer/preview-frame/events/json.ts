import { isJsonObject, referencedNode, type Json } from "../../../shared/preview/protocol/json";

const DEEPEST = 32;
const MOST_VALUES = 200_000;

export interface NodeIds {
  node(id: number): Node | undefined;
  /** The id of a node, or of its nearest ancestor that has one. */
  nearest(node: Node): number | undefined;
}

type Served = Node & { $server?: Record<string, (...args: unknown[]) => unknown> };

/** With DOM nodes in place of the references to them, and functions in place of return channels. */
export function fromJson(json: Json, ids: NodeIds): unknown {
  if (Array.isArray(json)) return json.map((each) => fromJson(each, ids));
  if (!isJsonObject(json)) return json;
  const id = referencedNode(json);
  const channel = json["@channel"];
  if (id !== undefined && typeof channel === "string")
    return (...args: unknown[]) => {
      const node: Served | undefined = ids.node(id);
      return node?.$server?.[channel]?.(...args);
    };
  if (id !== undefined) return ids.node(id) ?? null;
  return Object.fromEntries(Object.entries(json).map(([key, each]) => [key, fromJson(each, ids)]));
}

/** As `JSON.stringify` sees a value, but with references for nodes, and null for a circle. */
export function toJson(root: unknown, ids: NodeIds): Json {
  let room = MOST_VALUES;
  const write = (given: unknown, around: readonly unknown[]): Json => {
    const value: unknown = hasToJson(given) ? given.toJSON() : given;
    if (typeof value === "string" || typeof value === "boolean") return value;
    if (typeof value === "number") return Number.isFinite(value) ? value : null;
    if (typeof value !== "object" || value === null || value === window) return null;
    if (value instanceof Node) {
      const id = ids.nearest(value);
      return id === undefined ? null : { "@node": id };
    }
    if (around.length > DEEPEST || around.includes(value)) return null;
    const entries = Object.entries(value);
    if ((room -= entries.length) < 0) return null;
    const inside = [...around, value];
    if (Array.isArray(value)) return Array.from(value, (each) => write(each, inside));
    return Object.fromEntries(
      entries
        .filter(([, each]) => each !== undefined && typeof each !== "function")
        .map(([key, each]) => [key, write(each, inside)]),
    );
  };
  return write(root, []);
}

function hasToJson(value: unknown): value is { toJSON: () => unknown } {
  if (typeof value !== "object" || value === null || value instanceof Node) return false;
  return typeof Reflect.get(value, "toJSON") === "function";
}
