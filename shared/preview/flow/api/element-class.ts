import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { javaError } from "../../language/values/signals";
import type { Unknown, Value } from "../../language/values/value";
import { ELEMENT, Element, SHADOW_ROOT } from "../dom/element";
import { dashed, nonNull, optionalOf, streamOf } from "../core/java-values";
import { FLOW } from "../core/names";
import { addressOf } from "../core/resources";
import { componentFrom } from "./component-classes";
import { ELEMENT_LISTENERS } from "./dom-events";
import { ELEMENT_PROPERTIES } from "./element-properties";
import { StyleView, WordsView } from "./element-views";
import { runScript } from "./javascript";
import { outerHtml } from "./markup";
import { scrollIntoView } from "./scrolling";
import { SIGNAL_BINDINGS } from "./signal-bindings";
import { NodeView } from "./state-nodes";

type Text = string | Unknown | null;

/** An element whose tag the repository names. */
export function newElement(machine: Machine, tag: string | null): Element {
  if (tag === null || !/^[a-z][\w.:-]*$/i.test(tag)) {
    throw javaError("IllegalArgumentException", `Tag ${tag} is not a valid tag name`);
  }
  const element = Object.assign(new Element(machine, tag.toLowerCase()), { ownTag: true });
  element.origin.notice(machine, "new");
  return element;
}

function childAt({ self }: Call<Element>, index: number): Element {
  const child = self.children[index];
  if (child) return child;
  const message = `Cannot get child with index ${index} when there are ${self.children.length} children`;
  throw javaError("IllegalArgumentException", message);
}

function removeAll({ self }: Call<Element>, children: Iterable<Value>): void {
  for (const child of Array.from(children) as Element[]) {
    if (nonNull(child).parent === self) child.remove();
    else
      throw javaError(
        "IllegalArgumentException",
        "Trying to detach an element from parent that does not have it.",
      );
  }
}

function appendAll({ self }: Call<Element>, children: Iterable<Value>): void {
  self.append(...Array.from(children, (child) => nonNull(child) as Element));
}

/** What an element and a shadow root share. */
const NODE: Methods<Element> = {
  "this appendChild(Element...)": appendAll,
  "this appendChild(Collection)": (call, all: Value) => appendAll(call, call.machine.iterate(all)),
  "this insertChild(int, Element...)": ({ self }, index: number, children: Element[]) =>
    children.forEach((child, offset) => self.insert(index + offset, child)),
  "this setChild(int, Element)": ({ self }, index: number, child: Element) => {
    if (self.children[index] === child) return;
    self.children[index]?.remove();
    self.insert(index, child);
  },
  "this removeChild(Element...)": removeAll,
  "this removeChild(Collection)": (call, all: Value) => removeAll(call, call.machine.iterate(all)),
  "this removeChild(int)": (call, index: number) => childAt(call, index).remove(),
  "this removeAllChildren()": ({ self }) => self.removeChildren(),
  "this appendVirtualChild(Element...)": ({ self }, children: Element[]) =>
    children.forEach((child) => self.appendVirtual(child)),
  "this removeVirtualChild(Element...)": removeAll,
  "Element getChild(int)": childAt,
  "int getChildCount()": ({ self }) => self.children.length,
  "getChildren()": ({ self, machine }) => streamOf(machine, self.children),
  "int indexOfChild(Element)": ({ self }, child: Element) => self.children.indexOf(child),
  "getParentNode()": ({ self }) => self.parent,
  "getNode()": ({ self }) => NodeView.of(self),
};

const ATTRIBUTES: Methods<Element> = {
  "this setAttribute(String, String)": ({ self }, name: string, value: string | null) => {
    if (value === null) throw javaError("IllegalArgumentException", "Value cannot be null");
    self.setAttribute(name.toLowerCase(), value);
  },
  "this setAttribute(String, boolean)": ({ self }, name: string, value: boolean) =>
    self.setAttribute(name.toLowerCase(), value),
  "this setAttribute(String, Object)": ({ self, machine }, name: string, resource: Value) =>
    self.setAttribute(name.toLowerCase(), addressOf(machine, resource)),
  "String getAttribute(String)": ({ self }, name: string) => self.getAttribute(name.toLowerCase()),
  "boolean hasAttribute(String)": ({ self }, name: string) =>
    self.getAttribute(name.toLowerCase()) !== null,
  "this removeAttribute(String)": ({ self }, name: string) =>
    self.setAttribute(name.toLowerCase(), null),
  "getAttributeNames()": ({ self, machine }) =>
    streamOf(machine, [...self.attributes.keys(), ...(self.style.size > 0 ? ["style"] : [])]),
};

const ELEMENT_CLASS = nativeClass<Element>(ELEMENT, {
  changes: "by-property",
  constructors: {
    "(String)": ({ machine }, tag: string | null) => newElement(machine, tag),
  },
  statics: {
    "Element createText(String?)": ({ machine }, text: Text) =>
      Element.text(machine, nonNull(text)),
    "Element get(StateNode)": (_, node: NodeView) => node.element,
  },
  methods: {
    ...NODE,
    ...ATTRIBUTES,
    ...ELEMENT_PROPERTIES,
    ...ELEMENT_LISTENERS,
    ...SIGNAL_BINDINGS,
    "String getTag()": ({ self }) => self.tag,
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
    "this setVisible(boolean)": ({ self }, visible: boolean) => void (self.visible = visible),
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
