import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { javaError } from "../../language/values/signals";
import type { Unknown, Value } from "../../language/values/value";
import { dashed, nonNull, optionalOf, streamOf } from "../core/java-values";
import { FLOW } from "../core/names";
import { given, refuse } from "../core/refusals";
import { addressOf } from "../core/resources";
import { ELEMENT, Element, SHADOW_ROOT } from "../dom/element";
import { componentFrom, validTag } from "./component-classes";
import { ELEMENT_LISTENERS } from "./dom-events";
import { ELEMENT_PROPERTIES } from "./element-properties";
import { StyleView, WordsView } from "./element-views";
import { runScript } from "./javascript";
import { outerHtml } from "./outer-html";
import { scrollIntoView } from "./scrolling";
import { SIGNAL_BINDINGS } from "./signal-bindings";
import { NodeView } from "./state-nodes";

type Text = string | Unknown | null;

/** An element whose tag the repository names. */
export function newElement(machine: Machine, tag: string | null): Element {
  const element = Object.assign(new Element(machine, validTag(tag)), {
    ownTag: true,
    writtenTag: tag,
  });
  element.origin.notice(machine, "new");
  return element;
}

function childAt({ self }: Call<Element>, index: number): Element {
  const child = self.children[index];
  if (child) return child;
  const message = `Cannot get child with index ${index} when there are ${self.children.length} children`;
  throw javaError("IllegalArgumentException", message);
}

function removeAll({ self, name }: Call<Element>, children: Iterable<Value>): void {
  const isVirtual = name.includes("Virtual");
  for (const each of Array.from(children) as Element[]) {
    const child = isVirtual ? given(each, "The child") : nonNull(each);
    if (child.parent !== self || child.isVirtual !== isVirtual)
      refuse("Trying to detach an element from parent that does not have it.");
    child.remove();
  }
}

function insertAll({ self }: Call<Element>, index: number, children: Iterable<Value>): void {
  self.refuseIfText();
  if (index < 0) throw javaError("IndexOutOfBoundsException", `Index: ${index}`);
  let next = index;
  for (const child of Array.from(children, (each) => given(each, "The child") as Element)) {
    self.insert(next, child);
    next = self.children.lastIndexOf(child) + 1;
  }
}

function appendAll(call: Call<Element>, children: Iterable<Value>): void {
  insertAll(call, call.self.children.length, children);
}

function appendVirtual({ self }: Call<Element>, children: Iterable<Value>): void {
  for (const child of Array.from(children, (each) => given(each, "The child") as Element)) {
    if (child.parent)
      refuse("Element to insert already has a parent and can't be added as a virtual child");
    self.appendVirtual(child);
  }
}

/** A method that takes its children one by one, or as a collection. */
function withChildren(
  names: string,
  work: (call: Call<Element>, children: Iterable<Value>) => void,
): Methods<Element> {
  return {
    [`this ${names}(Element...)`]: work,
    [`this ${names}(Collection)`]: (call, all: Value) =>
      work(call, call.machine.iterate(given(all, "The children"))),
  };
}

/** What an element and a shadow root share. */
const NODE: Methods<Element> = {
  ...withChildren("appendChild", appendAll),
  ...withChildren("removeChild|removeVirtualChild", removeAll),
  ...withChildren("appendVirtualChild", appendVirtual),
  "this insertChild(int, Element...)": insertAll,
  "this insertChild(int, Collection)": (call, index: number, all: Value) =>
    insertAll(call, index, call.machine.iterate(given(all, "The children"))),
  "this setChild(int, Element)": ({ self }, index: number, child: Element | null) =>
    self.setChild(index, given(child, "The child")),
  "this removeChild(int)": (call, index: number) => childAt(call, index).remove(),
  "this removeAllChildren()": ({ self }) => self.removeChildren(),
  "Element getChild(int)": childAt,
  "int getChildCount()": ({ self }) => self.children.length,
  "getChildren()": ({ self, machine }) => streamOf(machine, self.children),
  "int indexOfChild(Element)": ({ self }, child: Element) =>
    self.children.indexOf(given(child, "The child")),
  "getParentNode()": ({ self }) => self.parent,
  "getNode()": ({ self }) => NodeView.of(self),
};

const lowered = (name: string | null): string => given(name, "The attribute name").toLowerCase();

function validName(name: string | null): string {
  return /^[^ "'>/=]+$/.test(lowered(name))
    ? lowered(name)
    : refuse(`Attribute "${name}" is not a valid attribute name`);
}

const ATTRIBUTES: Methods<Element> = {
  "this setAttribute(String, String)": ({ self }, name: string, value: string | null) =>
    self.setAttribute(validName(name), given(value, "Value")),
  "this setAttribute(String, boolean)": ({ self }, name: string, value: boolean) =>
    self.setAttribute(value ? validName(name) : lowered(name), value),
  "this setAttribute(String, Object)": ({ self, machine }, name: string, resource: Value) =>
    self.setAttribute(validName(name), addressOf(machine, given(resource, "Value"))),
  "String getAttribute(String)": ({ self }, name: string) => self.getAttribute(lowered(name)),
  "boolean hasAttribute(String)": ({ self }, name: string) =>
    self.getAttribute(lowered(name)) !== null,
  "this removeAttribute(String)": ({ self }, name: string) =>
    self.setAttribute(lowered(name), null),
  "getAttributeNames()": ({ self, machine }) => streamOf(machine, self.attributeNames),
};

const ELEMENT_CLASS = nativeClass<Element>(ELEMENT, {
  changes: "by-property",
  constructors: {
    "(String)": ({ machine }, tag: string | null) => newElement(machine, tag),
  },
  statics: {
    "Element createText(String?)": ({ machine }, text: Text) => Element.text(machine, text ?? ""),
    "Element get(StateNode)": (_, node: NodeView) => node.element,
  },
  methods: {
    ...NODE,
    ...ATTRIBUTES,
    ...ELEMENT_PROPERTIES,
    ...ELEMENT_LISTENERS,
    ...SIGNAL_BINDINGS,
    "String getTag()": ({ self }) => (self.refuseIfText(), self.writtenTag ?? self.tag),
    "boolean isTextNode()": ({ self }) => self.isText,
    "boolean isVirtualChild()": ({ self }) => self.isVirtual,
    "Element getParent()": ({ self }) => (self.parent?.tag === SHADOW_ROOT ? null : self.parent),
    "this removeFromParent|removeFromTree()": ({ self }) => self.remove(),
    "this removeFromTree(boolean)": ({ self }) => self.remove(),
    "this setText(String?)": ({ self }, text: Text) => self.setText(text),
    "String getText()": ({ self }) => self.getText(),
    "String getTextRecursively()": ({ self }) => self.getText(true),
    "String getOuterHTML|toString()": ({ self }) => outerHtml(self),
    "getStyle()": ({ self }) => new StyleView(self),
    "getClassList()": ({ self }) => new WordsView(self, "class"),
    "getThemeList()": ({ self }) => new WordsView(self, "theme"),
    "getComponent()": ({ self, machine }) => optionalOf(machine, self.components.at(-1)),
    "T as(Class)": ({ self, machine }, type: JavaClass) => componentFrom(machine, self, type),
    "this setVisible(boolean)": ({ self }, visible: boolean) => {
      self.refuseIfText();
      self.visible = visible;
    },
    "boolean isVisible()": ({ self }) => self.visible,
    "this setEnabled(boolean)": ({ self }, enabled: boolean) => void (self.enabled = enabled),
    "boolean isEnabled()": ({ self }) => self.enabledInTree,
    "attachShadow()": ({ self, machine }) => {
      if (self.shadowRoot) {
        throw javaError("IllegalStateException", "The element already has shadow root");
      }
      self.appendVirtual(new Element(machine, SHADOW_ROOT));
      return self.shadowRoot;
    },
    "getShadowRoot()": ({ self, machine }) => optionalOf(machine, self.shadowRoot),
    "executeJs|executeJavaScript(String, Object?...)": (
      { self, machine },
      code: string,
      args: Value[],
    ) => runScript(machine, self, { kind: "script", code }, args),
    "callJsFunction|callFunction(String, Object?...)": (
      { self, machine },
      name: string,
      args: Value[],
    ) => runScript(machine, self, { kind: "function", name }, args),
    "this scrollIntoView(Object...)": ({ self }, options: Value[]) => scrollIntoView(self, options),
  },
});

const FACTORY_TAGS: Readonly<Record<string, string>> = {
  Anchor: "a",
  RouterLink: "a",
  Emphasis: "em",
  ListItem: "li",
  Paragraph: "p",
  Preformatted: "pre",
  UnorderedList: "ul",
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`Heading${level}`, `h${level}`])),
  ...Object.fromEntries(
    "Br Button Div Hr Input Label Option Select Span Strong Textarea"
      .split(" ")
      .map((name) => [name, name.toLowerCase()]),
  ),
};

function create({ machine, name }: Call<null>, [first, second]: string[]): Element {
  const element = newElement(machine, FACTORY_TAGS[name.slice("create".length)] ?? null);
  const attribute = { a: "href", input: "type" }[element.tag];
  if (attribute) element.setAttribute(attribute, first ?? null);
  element.setText((attribute ? second : first) ?? null);
  return element;
}

/** Follows `Element` and `Node`, as in Flow 24.9 and 25.3. */
export const ELEMENT_CLASSES = [
  ELEMENT_CLASS,
  nativeClass<Element>(`${FLOW}.dom.ShadowRoot`, {
    changes: "never",
    methods: { ...NODE, "Element getHost()": ({ self }) => self.parent },
  }),
  nativeClass(`${FLOW}.dom.ElementFactory`, {
    statics: { [`Element create${Object.keys(FACTORY_TAGS).join("|create")}(String...)`]: create },
  }),
  nativeClass(`${FLOW}.dom.ElementConstants`, {
    constant: (name) => {
      const bare = name.replace(/^STYLE_|_(ATTRIBUTE|PROPERTY)_NAME$/, "");
      return dashed({ name: bare });
    },
  }),
];
