import type { Input } from "../../protocol/input";
import type { Json, JsonObject } from "../../protocol/json";
import type { DomListener, Update } from "../../protocol/update";
import type { Player } from "../player";
import { Screen, type ScreenNode } from "../screen";

/** A node, or the first visible one with this `#id`, class name, tag, text or label. */
export type Target = ScreenNode | string;

export function textOf(node: ScreenNode): string {
  if ("hidden" in node.attributes) return "";
  return node.tag === "#unknown" ? "?" : (node.text ?? node.children.map(textOf).join(""));
}

/** A tree in one line: `Div(Span("a") Button("b"))`. A gap is `?`, and a card `[Type]`. */
export function sketch(node: ScreenNode): string {
  if (node.tag === "#unknown") return "?";
  if (node.tag === "#text") return JSON.stringify(node.text);
  const shown = node.children.filter((child) => !("hidden" in child.attributes));
  const inside = shown.length > 0 ? `(${shown.map(sketch).join(" ")})` : "";
  return `${node.card ? `[${node.type}]` : node.type}${inside}`;
}

function matches(node: ScreenNode, query: string) {
  if (node.tag === "#text") return false;
  const ownText = node.children.map((child) => child.text ?? "").join("");
  const { type, tag, attributes, properties } = node;
  return [`#${attributes.id}`, type, tag, ownText, properties.label].includes(query);
}

/** A running demo, seen and used as its frame would. */
export class Played {
  readonly screen = new Screen();
  readonly updates: Update[] = [];

  constructor(readonly player: Player) {
    this.apply(player.open());
  }

  get last() {
    return this.updates.at(-1) as Update;
  }

  get view() {
    return this.find(this.screen.body.children[0] ?? "view");
  }

  /** The sketches of the view's children. */
  get content() {
    return sketch(this.view).replace(/^[^(]*\(?|\)$/g, "");
  }

  /** All that was given up on or thrown so far, as `line: reason`. */
  get problems() {
    return this.updates.flatMap(({ remarks, failures }) => [
      ...remarks
        .filter(({ kind }) => kind !== "assumed" && kind !== "sample-data")
        .map(({ lines, reason }) => `${lines.ranges[0]?.from}: ${reason}`),
      ...failures.map(({ at, message }) => `${at.line}: ${message}`),
    ]);
  }

  all(query: string) {
    return this.screen.visible().filter((node) => matches(node, query));
  }

  find(target: Target): ScreenNode {
    const node = typeof target === "string" ? this.all(target)[0] : target;
    if (node) return node;
    const seen = [sketch(this.screen.body), ...this.problems].join("\n");
    throw new Error(`There is no ${JSON.stringify(target)} in ${seen}`);
  }

  text(target: Target = this.view) {
    return textOf(this.find(target));
  }

  send(input: Input) {
    return this.apply(this.player.take(input));
  }

  /** `data` is by expression. `properties` are those that the element has changed. */
  fire(target: Target, type: string, data: JsonObject = {}, properties: JsonObject = {}) {
    return this.event(target, (listener) => listener.type === type, data, properties);
  }

  click(target: Target, data: JsonObject = {}) {
    return this.fire(target, "click", data);
  }

  /** Changes a property in the browser, with the events that bring it to the server. */
  set(target: Target, property: string, value: Json) {
    const syncs = ({ sync }: DomListener) => sync?.includes(property) === true;
    const type = this.find(target).listeners?.find(syncs)?.type;
    if (type === undefined) throw new Error(`Nothing synchronises ${property}.`);
    return this.fire(target, type, {}, { [property]: value });
  }

  press(target: Target, key: string, ...modifiers: string[]) {
    const fits = ({ type, key: wanted }: DomListener) =>
      type === "keydown" &&
      (!wanted || (wanted.keys.includes(key) && wanted.modifiers.join() === modifiers.join()));
    return this.event(target, fits, { "event.key": key }, {});
  }

  /** `element.$server.method(…args)`. */
  call(target: Target, method: string, ...args: Json[]) {
    const promise = this.updates.length;
    return this.send({ kind: "call", node: this.find(target).id, method, args, promise });
  }

  private event(
    target: Target,
    hears: (listener: DomListener) => boolean,
    data: JsonObject,
    properties: JsonObject,
  ) {
    const node = this.find(target);
    Object.assign(node.properties, properties);
    const listeners = (node.listeners ?? []).filter(hears).map(({ id }) => id);
    return this.send({ kind: "event", node: node.id, listeners, data, properties });
  }

  private apply(update: Update) {
    this.screen.apply(update);
    this.updates.push(update);
    return update;
  }
}
