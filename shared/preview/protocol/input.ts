import * as v from "valibot";
import type { Json } from "./json";

const DEEPEST_JSON = 64;

function isJson(value: unknown, depth = 0): boolean {
  if (value === null || typeof value === "string" || typeof value === "boolean") return true;
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object" || depth > DEEPEST_JSON) return false;
  const plain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return plain && Object.values(value).every((each) => isJson(each, depth + 1));
}

const json = v.custom<Json>((value) => isJson(value));
const id = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const name = v.pipe(v.string(), v.maxLength(2000));

/** What a frame may send to its player. The player ignores ids that it did not give out. */
export const inputSchema = v.variant("kind", [
  /** One DOM event, with all of the element's listeners that it passed the filters of. */
  v.strictObject({
    kind: v.literal("event"),
    node: id,
    listeners: v.array(id),
    /** By expression. An element is a `NodeReference` to the nearest one that has an id. */
    data: v.record(v.string(), json),
    properties: v.record(name, json),
    phase: v.optional(v.picklist(["leading", "intermediate", "trailing"])),
  }),
  /** `element.$server.method(…args)`. */
  v.strictObject({
    kind: v.literal("call"),
    node: id,
    method: name,
    args: v.array(json),
    promise: v.optional(id),
  }),
  /** What a `ScriptCall` gave, or the text of what it threw. */
  v.strictObject({ kind: v.literal("result"), result: id, ok: v.boolean(), value: json }),
  /** A click on a link, which the frame never follows itself. */
  v.strictObject({ kind: v.literal("link"), node: v.nullable(id), href: name }),
  v.strictObject({ kind: v.literal("tick"), ms: id }),
]);

export type Input = v.InferOutput<typeof inputSchema>;
