import { Handle, methods, statics } from "../java/method-table";
import type { Run } from "../java/run";
import { joined, textOf } from "../java/text-of";
import { Instance, Lambda, LibraryObject, orUnknown, UNKNOWN, type Value } from "../java/values";
import { beanProperty } from "./beans";
import { markup } from "./element";

interface Rendering {
  draw: (item: Value) => Value;
  properties: Map<Value, Value>;
}

const RENDERER_METHODS = methods<Rendering>({
  draw: ({ draw }, [item]) => draw(orUnknown(item)),
  withProperty: ({ properties }, [name, provider]) =>
    void properties.set(orUnknown(name), orUnknown(provider)),
  "withFunction withEventHandler": () => undefined,
});

function renderer(draw: Rendering["draw"], properties = new Map<Value, Value>()): Value {
  return new Handle("Renderer", { draw, properties }, RENDERER_METHODS);
}

/** What a renderer, a value provider or a label generator makes of an item. */
export function render(run: Run, using: Value | undefined, item: Value): Value {
  const held = using instanceof Instance ? (using.base ?? using) : using;
  if (held instanceof Lambda || held instanceof Instance) return run.apply(held, item);
  return held instanceof LibraryObject && held.type === "Renderer"
    ? run.call(held, "draw", item)
    : UNKNOWN;
}

/** Only `${item.name}` is filled in: any other expression is JavaScript. */
function template(run: Run, source: string, item: Value, properties: Map<Value, Value>): Value {
  run.spend(source.length >> 4);
  const withoutEvents = source.replace(/@[\w-]{1,40}="?\$\{\w{1,80}\}"?/g, "");
  const pieces = withoutEvents.split(/\$\{item\.([\w.]{1,80})\}/).map((piece, index) => {
    if (index % 2 === 0) return piece.includes("${") ? undefined : piece;
    const [name = "", ...path] = piece.split(".");
    const root = run.apply(properties.get(name), item);
    const value = path.length > 0 ? beanProperty(run, root, path.join(".")) : root;
    return textOf(run, value ?? "")?.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
  });
  const html = joined(run, pieces);
  return typeof html === "string" ? markup(run, html) : UNKNOWN;
}

export const RENDERER_STATICS = [
  ...statics("TextRenderer", {
    new: ([label], run) => renderer((item) => (label ? run.apply(label, item) : item)),
  }),
  ...statics("ComponentRenderer", {
    new: ([make, update], run) =>
      renderer((item) => {
        const made = run.apply(make, item);
        const supplies = make instanceof Lambda && make.written?.arity !== 1;
        if (update && supplies) run.apply(update, made, item);
        return made;
      }),
  }),
  ...statics("LitRenderer", {
    of: ([source], run) => {
      const properties = new Map<Value, Value>();
      const draw = (item: Value): Value =>
        typeof source === "string" ? template(run, source, item, properties) : UNKNOWN;
      return renderer(draw, properties);
    },
  }),
];
