import type { Machine } from "../language/values/machine";
import { Unknown } from "../language/values/value";
import { turnOf } from "../flow/core/turn";
import { Element, SHADOW_ROOT, UNKNOWN_NODE } from "../flow/dom/element";
import { treeOf } from "../flow/dom/state-node";
import type { Json } from "../protocol/json";
import type { NodeChange, Update } from "../protocol/update";
import { cardOf, needsCard, remarkOnStandIn } from "./cards";
import { mergeLines } from "./lines";

/** What the frame has of one element. Values are JSON texts. */
class Sent {
  readonly attributes = new Map<string, string>();
  readonly properties = new Map<string, string>();
  readonly style = new Map<string, string>();
  /** The parts of a change that are sent whole. */
  readonly wholes = new Map<string, string>();

  /** An element that comes to need another kind of node is created again. */
  constructor(readonly kind: string) {}
}

/** The entries that differ from those sent, and the names that are gone. It notes them as sent. */
function differences<Item extends Json>(
  now: ReadonlyMap<string, Item>,
  sent: Map<string, string>,
): { changed: [string, Item][]; gone: string[] } {
  const gone = [...sent.keys()].filter((name) => !now.has(name));
  for (const name of gone) sent.delete(name);
  const changed = [...now].filter(([name, value]) => {
    const text = JSON.stringify(value);
    return name !== "__proto__" && sent.get(name) !== text && sent.set(name, text);
  });
  return { changed, gone };
}

function textChanges(
  now: ReadonlyMap<string, string>,
  sent: Map<string, string>,
): Record<string, string | null> | undefined {
  const { changed, gone } = differences(now, sent);
  if (changed.length + gone.length === 0) return undefined;
  return Object.fromEntries([...changed, ...gone.map((name) => [name, null] as const)]);
}

function typeName(element: Element): string {
  const component = element.components.at(-1);
  if (!component) return element.isText ? "Text" : "Element";
  const { ancestry } = element.machine.classOf(component);
  return ancestry.find(({ simpleName }) => simpleName !== "")?.simpleName ?? "Component";
}

function kindOf(element: Element): string {
  if (element.data instanceof Unknown) return UNKNOWN_NODE;
  return needsCard(element) ? "#card" : element.tag;
}

/** Writes out what has changed since the last response. It never changes the tree. */
export class ChangeWriter {
  private readonly sent = new Map<number, Sent>();

  constructor(private readonly machine: Machine) {}

  /** The browser has this value already, since it sent it. */
  heard(element: Element, property: string, value: Json): void {
    this.sent.get(element.id)?.properties.set(property, JSON.stringify(value));
  }

  isCard(element: Element): boolean {
    return this.sent.get(element.id)?.kind === "#card";
  }

  take(): Pick<Update, "nodes" | "removed"> {
    const { changed } = treeOf(this.machine);
    const removed: number[] = [];
    const due = new Set<Element>();
    for (const node of changed) {
      if (!node.attached) {
        if (this.sent.delete(node.id)) removed.push(node.id);
      } else if (node instanceof Element && (node.parent?.visibleInTree ?? true)) {
        node.answered = true;
        due.add(node.tag === SHADOW_ROOT ? (node.parent ?? node) : node);
      }
    }
    changed.clear();
    for (const element of due) {
      const sent = this.sent.get(element.id);
      if (!sent || !element.parent || sent.kind === kindOf(element)) continue;
      const holder = element.parent.tag === SHADOW_ROOT ? element.parent.parent : element.parent;
      this.sent.delete(element.id);
      this.sent.get(holder?.id ?? -1)?.wholes.clear();
      if (holder) due.add(holder);
    }
    const nodes = [...due].map((element) => this.write(element));
    return { nodes: nodes.filter((change) => Object.keys(change).length > 1), removed };
  }

  private write(element: Element): NodeChange {
    const change: NodeChange = { id: element.id };
    let sent = this.sent.get(element.id);
    if (!sent) {
      this.sent.set(element.id, (sent = new Sent(kindOf(element))));
      remarkOnStandIn(element);
      change.create = {
        tag: sent.kind === UNKNOWN_NODE ? UNKNOWN_NODE : element.tag,
        type: typeName(element),
        ...(element.baseTag && { base: element.baseTag }),
      };
    }
    const { wholes, kind } = sent;
    const whole = <Key extends keyof NodeChange>(key: Key, value: NodeChange[Key]): void => {
      const text = JSON.stringify(value);
      const unset = change.create && !wholes.has(key) && text === "[]";
      if (text !== wholes.get(key) && !unset) change[key] = JSON.parse(text) as NodeChange[Key];
      wholes.set(key, text);
    };
    if (kind === "#card") whole("card", cardOf(element));
    whole("lines", mergeLines(element.origin.sites, turnOf(this.machine).program.view.path));
    if (element.isText) {
      if (typeof element.data === "string") whole("text", element.data);
      return change;
    }
    const attributes = textChanges(
      element.visible ? element.attributes : new Map([...element.attributes, ["hidden", ""]]),
      sent.attributes,
    );
    if (attributes) change.attributes = attributes;
    // As in Flow, the browser learns no more of what is invisible.
    if (!element.visible) return change;
    const style = textChanges(element.style, sent.style);
    if (style) change.style = style;
    const { changed, gone } = differences(element.properties, sent.properties);
    if (changed.length > 0) change.properties = Object.fromEntries(changed);
    if (gone.length > 0) change.removedProperties = gone;
    const ids = (of: Element): number[] => of.children.map(({ id }) => id);
    const { shadowRoot } = element;
    const virtual = element.virtualChildren.filter((child) => child !== shadowRoot);
    // A card has no template to find them in, so it shows them as its children.
    const shown = kind === "#card" ? virtual.splice(0).map(({ id }) => id) : [];
    whole("children", [...ids(element), ...shown]);
    if (shadowRoot) whole("shadowChildren", ids(shadowRoot));
    whole(
      "virtualChildren",
      virtual.map(({ id, place }) => ({ id, ...place })),
    );
    whole(
      "listeners",
      element.listeners.map(({ wire }) => wire),
    );
    whole("callables", [...element.callables.keys()]);
    if (element.handlers) whole("handlers", element.handlers);
    whole("triggers", element.triggers);
    return change;
  }
}
