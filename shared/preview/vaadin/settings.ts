import { decapitalised } from "../java/lombok";
import type { Run } from "../java/run";
import {
  Char,
  constantName,
  Instance,
  Lambda,
  numberOf,
  TypeName,
  Unknown,
  type Value,
} from "../java/values";
import { itemsOf, spread } from "../jdk/sequence";
import { PREVIEW_LIMITS } from "../limits";
import type { Setting } from "../types";
import { Component } from "./component";

interface Given {
  name: string;
  values: readonly Value[];
  /** The arguments as the demo writes them. */
  written: readonly { text: string }[];
  /** A later call of the same method takes this one's place. */
  replaceable: boolean;
}

const calls = new WeakMap<object, Given[]>();

/** Calls that read, or whose effect a card shows by itself. */
const NO_SETTING =
  /^(get|is|has|to[A-Z]|equals|hashCode|(add|set|remove)ClassName|setId\(|set(Min|Max)?(Size|Width|Height)(Full|Undefined)?\(|add\()|Listener\(/;

const LONGEST_VALUE = 90;

/** Notes what the demo gives an object: `names` are a constructor's parameters, or one `method()`. */
export function recordCall(
  run: Run,
  object: object,
  names: readonly string[],
  args: readonly Value[],
): void {
  const { frame } = run;
  if (!frame || run.trial?.needsLive || !run.isDemoCode(frame.scope)) return;
  const [first = ""] = names;
  const list = calls.get(object) ?? [];
  if (NO_SETTING.test(first) && first.endsWith(")")) return;
  if (list.length >= PREVIEW_LIMITS.loopRounds) return;
  calls.set(object, list);
  const { arguments: all } = frame.site;
  const written = all.length === args.length ? all : [];
  if (first.endsWith(")")) {
    const name = decapitalised(first.replace(/^(set|with)(?=[A-Z])|\(\)$/g, ""));
    list.push({
      name,
      values: args,
      written,
      replaceable: first.startsWith("set") && args.length === 1,
    });
    return;
  }
  const count = Math.max(1, Math.min(names.length, args.length));
  for (let index = 0; index < count && index < args.length; index++) {
    const end = index === count - 1 ? undefined : index + 1;
    const values = args.slice(index, end);
    if (values.every((value) => value === null)) continue;
    list.push({
      name: names[index] ?? "new",
      values,
      written: written.slice(index, end),
      replaceable: true,
    });
  }
}

function describe(value: Value, depth: number): string | undefined {
  if (typeof value === "string") return JSON.stringify(value.slice(0, LONGEST_VALUE));
  if (value === null || typeof value !== "object") return String(value);
  if (value instanceof Unknown || value instanceof Lambda) return undefined;
  if (value instanceof Char) return `'${value.char}'`;
  if (value instanceof TypeName) return `${value.name}.class`;
  const simple = constantName(value) ?? numberOf(value);
  if (simple !== undefined) return String(simple);
  const items = itemsOf(value);
  if (items) return depth > 1 ? "[…]" : list(items, depth + 1, "[", "]");
  if (value instanceof Instance) {
    const given = (calls.get(value) ?? []).flatMap(({ values }) => values).slice(0, 4);
    if (given.length === 0) return depth > 0 || value.base !== null ? value.model.name : undefined;
    return (depth < 2 && list(given, depth + 1, `${value.model.name}(`, ")")) || value.model.name;
  }
  if (value instanceof Component && value.entry.tag !== "") return value.type;
  return "state" in value && typeof value.state === "string" ? value.state : undefined;
}

function list(values: readonly Value[], depth: number, open = "", close = ""): string | undefined {
  const pieces = values.slice(0, 10).map((value) => describe(value, depth));
  if (pieces.includes(undefined)) return undefined;
  return `${open}${pieces.join(", ")}${values.length > pieces.length ? ", …" : ""}${close}`;
}

function shortened(text: string): string {
  const line = text.slice(0, 10 * LONGEST_VALUE).replace(/\s+/g, " ");
  return line.length > LONGEST_VALUE ? `${line.slice(0, LONGEST_VALUE)}…` : line;
}

function isDrawnInside(values: readonly Value[]): boolean {
  const parts = spread(values).map((value) => (value instanceof Instance ? value.base : value));
  return (
    parts.length > 0 &&
    parts.every(
      (part) =>
        part instanceof Component &&
        part.parent &&
        (part.entry.tag !== "" || calls.has(part.owner ?? part)),
    )
  );
}

/** What a card lists: the last value of each setter, and the first of calls that add up. */
export function settingsOf(object: object): Setting[] {
  const byName = new Map<string, { given: Given; count: number }>();
  for (const given of calls.get(object) ?? []) {
    if (isDrawnInside(given.values)) continue;
    const earlier = given.replaceable ? undefined : byName.get(given.name);
    byName.set(given.name, { given: earlier?.given ?? given, count: (earlier?.count ?? 0) + 1 });
  }
  return [...byName.values()].slice(0, PREVIEW_LIMITS.settings).map(({ given, count }) => {
    const known = list(given.values, 0);
    const text = known ?? (given.written.map((code) => code.text).join(", ") || "…");
    return {
      name: count > 1 ? `${given.name} ×${count}` : given.name,
      value: shortened(count > 1 ? `${text} …` : text),
      ...(known === undefined && { written: true as const }),
    };
  });
}
