import type {
  Card,
  NodeChange,
  Trigger,
  VirtualChild,
} from "../../../shared/preview/protocol/update";
import type { Appearance } from "../content/appearance";
import { drawCard } from "../content/card";
import type { Connection, Connector, Connectors, Frame } from "../contract/connector";
import { fromJson, type NodeIds } from "../events/json";
import { Listeners } from "../events/listeners";
import type { Outbox } from "../events/outbox";
import { tell } from "../events/parent";
import { place } from "./place";
import { bindTemplate } from "./polymer-template";
import { SpareSlots } from "./spare-slots";

/** What the elements of one demo share. */
export interface Surroundings extends NodeIds {
  appearance: Appearance;
  outbox: Outbox;
  connectors: Connectors;
  frame: Omit<Frame, "signal" | "server">;
}

/** An add-on's element that extends one of Vaadin's gets that one's connector. */
function connectorFor(element: Element, connectors: Connectors): Connector<never> | undefined {
  const tags = [element.localName];
  for (
    let type: unknown = element.constructor;
    type instanceof Function;
    type = Object.getPrototypeOf(type)
  )
    if (Object.hasOwn(type, "is")) tags.push(String(Reflect.get(type, "is")));
  const tag = tags.find((each) => Object.hasOwn(connectors, each));
  return tag === undefined ? undefined : connectors[tag];
}

/** One of Java's elements or texts, and the DOM node that shows it. */
export class Drawn {
  parent: Drawn | undefined;
  children: readonly Node[] = [];
  virtualChildren: readonly VirtualChild[] = [];
  triggers: readonly Trigger[] = [];
  hasLines = false;
  card: Card | undefined;
  private readonly attributes = new Map<string, string>();
  private connection: Connection = {};
  private listeners: Listeners | undefined;
  private ended: AbortController | undefined;
  private spareSlots: SpareSlots | undefined;

  constructor(
    readonly id: number,
    readonly node: Node,
    readonly type: string,
    private readonly around: Surroundings,
  ) {}

  connect(): void {
    const { node, around } = this;
    const connector = node instanceof HTMLElement && connectorFor(node, around.connectors);
    if (!connector) return;
    this.ended = new AbortController();
    const server: Frame["server"] = (method, ...args) =>
      around.outbox.callServer(this.id, method, args);
    const frame = { ...around.frame, signal: this.ended.signal, server };
    this.connection = connector(node as never, frame) ?? {};
    if (this.connection.calls) Reflect.set(node, "$connector", this.connection.calls);
  }

  /** Its node is one of Vaadin's elements, in place of the add-on's that extends it. */
  standIn(): void {
    if (this.node instanceof Element)
      this.spareSlots = new SpareSlots(this.node, () => this.children);
  }

  /** All but the children. */
  configure(change: NodeChange): void {
    const { node } = this;
    const { appearance, outbox } = this.around;
    this.triggers = change.triggers ?? this.triggers;
    this.hasLines ||= Boolean(change.lines?.length);
    this.card = change.card ?? this.card;
    if (change.text !== undefined && node instanceof Text) node.data = change.text;
    if (!(node instanceof Element)) return;
    if (change.callables) {
      const methods = change.callables.map((method) => [
        method,
        (...args: unknown[]) => outbox.callServer(this.id, method, args),
      ]);
      Reflect.set(node, "$server", Object.fromEntries(methods));
    }
    for (const [name, value] of Object.entries(change.attributes ?? {})) {
      appearance.attribute(node, name, value, this.attributes.get(name) ?? null);
      if (value === null) this.attributes.delete(name);
      else this.attributes.set(name, value);
    }
    for (const [name, value] of Object.entries(change.style ?? {}))
      appearance.style(node, name, value);
    for (const name of change.removedProperties ?? []) {
      this.listening(node).known.delete(name);
      this.setProperty(node, name, undefined);
    }
    for (const [name, value] of Object.entries(change.properties ?? {})) {
      this.listening(node).known.set(name, JSON.stringify(value));
      this.setProperty(node, name, fromJson(value, this.around));
    }
    if (change.handlers && this.around.frame.scripts)
      bindTemplate(
        node,
        change.handlers,
        (expression, event) => this.listening(node).evaluate(expression, event)?.value ?? null,
        (method, args) => outbox.callServer(this.id, method, args),
      );
    if (change.listeners) this.listening(node).set(change.listeners);
  }

  arrange({ children, virtualChildren, shadowChildren }: NodeChange): void {
    const { node, connection } = this;
    if (!(node instanceof Element)) return;
    if (virtualChildren) {
      this.virtualChildren = virtualChildren;
      connection.virtualChildren?.(this.nodesOf(virtualChildren.map(({ id }) => id)));
    }
    if (children) {
      this.children = this.nodesOf(children);
      if (connection.children) connection.children(this.children);
      else place(node, this.children);
    }
    if (shadowChildren && !this.card)
      place(node.shadowRoot ?? node.attachShadow({ mode: "open" }), this.nodesOf(shadowChildren));
  }

  /** It has changed, or something just inside it has. */
  changed(): void {
    const { node, card, type, id } = this;
    this.connection.changed?.();
    this.spareSlots?.offer();
    if (!card || !(node instanceof HTMLElement)) return;
    drawCard(node, { type, card, onSource: () => tell({ kind: "point", by: "card", node: id }) });
  }

  /** As Flow's client does, once all of a response is applied. */
  updated(): void {
    const hook: unknown = Reflect.get(this.node, "afterServerUpdate");
    if (typeof hook === "function") Reflect.apply(hook, this.node, []);
  }

  dispose(): void {
    this.listeners?.set([]);
    this.ended?.abort();
    this.connection.dispose?.();
    this.spareSlots?.dispose();
    if (this.node !== document.body) return;
    place(document.body, []);
    for (const name of [...this.attributes.keys(), "style"]) document.body.removeAttribute(name);
  }

  private nodesOf(ids: readonly number[]): Node[] {
    return ids.flatMap((id) => this.around.node(id) ?? []);
  }

  private listening(element: Element): Listeners {
    const { outbox, frame } = this.around;
    return (this.listeners ??= new Listeners(this.id, element, outbox, frame.scripts));
  }

  private setProperty(element: Element, name: string, value: unknown): void {
    const { properties = {} } = this.connection;
    if (Object.hasOwn(properties, name)) properties[name]?.(value as never);
    // Flow's client gives null for a removed property, which a native input shows as nothing.
    else this.around.appearance.property(element, name, value ?? null);
  }
}
