import type { Machine } from "../../language/values/machine";
import { GiveUp, javaError } from "../../language/values/signals";
import { Unknown, type JavaObject, type Value } from "../../language/values/value";
import type { Json, NodeReference } from "../../protocol/json";
import type { Trigger } from "../../protocol/update";
import { NodeMap } from "./hash-order";
import type { Callable, DomOptions, Listening, PropertyChange } from "./listening";
import { Origin } from "./origin";
import { StateNode, subscribe, type Undo } from "./state-node";
import { cssName, dashSeparated, parseStyle, words } from "./style-text";

export const ELEMENT = "com.vaadin.flow.dom.Element";
export const TEXT = "#text";
/** Text, or a component, that is not known. */
export const UNKNOWN_NODE = "#unknown";
/** The tag of a component whose class is not at hand. */
export const FOREIGN = "#foreign";
/** A shadow root is a virtual child with this tag. */
export const SHADOW_ROOT = "#shadow-root";

export function isVoidTag(tag: string): boolean {
  return /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/.test(tag);
}

/** The attributes that are lists of words. */
export type WordList = "class" | "theme";

/** Flow's `Element`: the one model of both Vaadin's components and an add-on's. */
export class Element extends StateNode {
  /** Read these; change them through the methods, which note the change. */
  readonly attributes = new NodeMap<string>();
  readonly properties = new NodeMap<Json>();
  readonly style = new NodeMap<string>();
  readonly listeners: Listening[] = [];
  readonly callables = new Map<string, Callable>();
  /** See `NodeChange.handlers`. */
  handlers: Record<string, string[]> | undefined;
  readonly triggers: Trigger[] = [];
  /** The components that it is the element of: the innermost, then the composites around it. */
  readonly components: JavaObject[] = [];
  readonly origin = new Origin();
  /** How a virtual child is found in its parent: by `id` in a template, or by name in React. */
  place: { inTemplate: string } | { named: string } | undefined;
  /** The repository names its tag, so only the repository's scripts may be able to draw it. */
  ownTag = false;
  /** As Java wrote it. `tag` is in lower case. */
  writtenTag: string | undefined;
  /** The tag of the library's component that its class extends, where its own is another. */
  baseTag: string | undefined;
  /** The repository has run JavaScript on it. */
  scripted = false;
  private content: string | Unknown = "";
  private propertyListeners: Map<string, ((change: PropertyChange) => void)[]> | undefined;

  constructor(
    machine: Machine,
    /** It may change until the element is first drawn. */
    public tag: string,
  ) {
    super(machine, tag === SHADOW_ROOT ? "com.vaadin.flow.dom.ShadowRoot" : ELEMENT);
  }

  static text(machine: Machine, text: string | Unknown): Element {
    const node = new Element(machine, TEXT);
    node.setText(text);
    return node;
  }

  /** For a property or a call's argument. */
  get reference(): NodeReference {
    return { "@node": this.id };
  }

  override noticeCall(machine: Machine, name: string, _args: readonly Value[]): void {
    if (this.origin.notice(machine, name)) this.touch();
  }

  getAttribute(name: string): string | null {
    if (name !== "style") return this.attributes.get(name) ?? null;
    const { style } = this;
    return (
      style
        .names()
        .map((each) => `${each}:${style.get(each)}`)
        .join(";") || null
    );
  }

  get attributeNames(): string[] {
    const regular = this.attributes.names().filter((name) => name !== "class");
    return [...regular, ...["style", "class"].filter((name) => this.getAttribute(name) !== null)];
  }

  /** True sets it empty; false and null remove it. */
  setAttribute(name: string, value: string | boolean | null): void {
    if (name === "class")
      value = (typeof value === "string" && [...new Set(words(value))].join(" ")) || null;
    if (value !== null && value !== false) this.refuseIfText();
    if (name === "style") {
      this.style.clear();
      for (const entry of parseStyle(typeof value === "string" ? value : "")) {
        this.style.set(...entry);
      }
    } else if (value === null || value === false) this.attributes.delete(name);
    else this.attributes.set(name, value === true ? "" : value);
    this.touch();
  }

  getProperty(name: string): Json | undefined {
    return this.properties.get(name);
  }

  /** Undefined removes it. */
  setProperty(name: string, value: Json | undefined): void {
    if (value !== undefined) this.refuseIfText();
    if (name === "innerHTML" && value !== undefined) this.removeChildren();
    this.storeProperty(name, value, false)();
  }

  /** Sets a property now, and gives the function that tells its listeners. */
  storeProperty(name: string, value: Json | undefined, fromClient: boolean): () => void {
    const oldValue = this.properties.get(name);
    if (value === undefined) this.properties.delete(name);
    else this.properties.set(name, value);
    this.touch();
    return () => {
      const listeners = this.propertyListeners?.get(name);
      if (!listeners || JSON.stringify(value ?? null) === JSON.stringify(oldValue ?? null)) return;
      for (const listener of listeners.slice()) listener({ name, value, oldValue, fromClient });
    };
  }

  /** Null removes it. */
  setStyle(name: string, value: string | null): void {
    this.refuseIfText();
    if (value?.trim().endsWith(";"))
      throw javaError("IllegalArgumentException", "A style value cannot end in semicolon");
    if (value === null) this.style.delete(cssName(name));
    else this.style.set(cssName(name), value.trim());
    this.touch();
  }

  words(list: WordList): string[] {
    return [...new Set(words(this.getAttribute(list)))];
  }

  /** Adds or removes a class name or a theme name. */
  toggle(list: WordList, name: string, on = true): void {
    const others = this.words(list).filter((word) => word !== name);
    this.setAttribute(list, (on ? [...others, name] : others).join(" ") || null);
  }

  get isText(): boolean {
    return this.tag === TEXT;
  }

  /** A text node whose text is not known may stand in for a component. */
  get isKnownText(): boolean {
    return this.isText && typeof this.content === "string";
  }

  refuseIfText(): void {
    if (this.isKnownText)
      throw javaError("UnsupportedOperationException", "A text node has only its text.");
  }

  /** Of a text node. */
  get data(): string | Unknown {
    return this.content;
  }

  /** Of an element, it takes the place of all children. */
  setText(text: string | Unknown | null): void {
    const [first] = this.children;
    if (this.isText) {
      this.content = text ?? "";
      this.touch();
    } else if (text && this.children.length === 1 && first?.isText && !first.components[0]) {
      first.setText(text);
    } else {
      this.removeChildren();
      if (this.properties.has("innerHTML")) this.setProperty("innerHTML", undefined);
      if (text) this.append(Element.text(this.machine, text) as this);
    }
  }

  /** That of its own text nodes, or with `deep` of all below it. It gives up on unknown text. */
  getText(deep = false): string {
    if (this.content instanceof Unknown) throw new GiveUp(this.content);
    if (this.isText) return this.content;
    return this.children.map((child) => (deep || child.isText ? child.getText(deep) : "")).join("");
  }

  slotted(slot: string): this[] {
    return this.children.filter((child) => child.attributes.get("slot") === slot);
  }

  /** Puts these in a slot, in the place of what was there. */
  setSlot(slot: string, ...children: this[]): void {
    for (const old of this.slotted(slot)) {
      old.setAttribute("slot", null);
      old.remove();
    }
    this.addToSlot(slot, ...children);
  }

  addToSlot(slot: string, ...children: this[]): void {
    for (const child of children) {
      if (child.isKnownText)
        throw javaError(
          "IllegalArgumentException",
          `Text as a ${slot} slot content is not supported. Consider wrapping the Text inside a Div.`,
        );
      child.setAttribute("slot", slot);
    }
    this.append(...children);
  }

  get shadowRoot(): this | undefined {
    return this.virtualChildren.find(({ tag }) => tag === SHADOW_ROOT);
  }

  /** Listens for a DOM event. */
  on(type: string, handle: Listening["handle"], options: DomOptions = {}): Listening {
    const listening: Listening = {
      wire: { id: this.tree.nextId(), type, ...options },
      handle,
      whenDisabled: false,
      site: undefined,
      remove: () => (undo(), this.touch()),
    };
    const undo = subscribe(this.listeners, listening);
    this.touch();
    return listening;
  }

  /** Has the browser send a property with a DOM event. */
  synchronise(property: string, type = `${dashSeparated(property)}-changed`): Listening {
    return this.on(type, () => {}, { sync: [property] });
  }

  /** Hears changes from both sides. Those of the browser need `synchronise`. */
  onProperty(name: string, listener: (change: PropertyChange) => void): Undo {
    this.propertyListeners ??= new Map();
    const listeners = this.propertyListeners.get(name) ?? [];
    this.propertyListeners.set(name, listeners);
    return subscribe(listeners, listener);
  }

  /** Gives the element's `$server` a method. */
  serve(name: string, run: Callable["run"], whenDisabled = false): void {
    this.callables.set(name, { run, whenDisabled });
    this.touch();
  }
}
