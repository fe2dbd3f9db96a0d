import { identityText } from "../../language/builtins/objects";
import { nativeClass, type Call } from "../../language/library/native-class";
import { annotationOf, type JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, javaError, known } from "../../language/values/signals";
import type { JavaObject, Unknown, Value } from "../../language/values/value";
import { translate } from "../application/translations";
import { Component, componentsIn, parentOf } from "../core/component";
import { bindElement } from "../core/declared-members";
import type { ComponentEvent } from "../core/event-bus";
import { addListener, listens, listensWrapped } from "../core/events";
import { listOf, nonNull, optionalOf, streamOf } from "../core/java-values";
import * as names from "../core/names";
import { refuse, unsupported } from "../core/refusals";
import { Settings } from "../core/settings";
import { attribute, component, described, mixin, setDescribed } from "../core/tables";
import { turnOf } from "../core/turn";
import { localeOf, uiOf } from "../core/ui";
import { Element } from "../dom/element";
import { scrollIntoView } from "./scrolling";
import { SIGNAL_BINDINGS } from "./signal-bindings";

const { COMPONENT, COMPOSITE, inComponent } = names;

/** The element that the next component takes in place of a new one. */
const nextElement = (): { element?: Element | undefined } => ({});

/** `Component.from`: a component around an element that exists. */
export function componentFrom(machine: Machine, element: Element, type: JavaClass): Value {
  const next = machine.state(nextElement);
  next.element = element;
  try {
    return machine.create(type);
  } finally {
    next.element = undefined;
  }
}

export function tagOf(type: JavaClass, origin?: JavaClass["origin"]): string | undefined {
  for (const each of type.ancestry) {
    const tag = annotationOf(each, "Tag")?.get("value");
    if (tag !== undefined && (origin ?? each.origin) === each.origin)
      return String(known(tag) as string);
  }
  return undefined;
}

function initialise({ self, machine }: Call<Component>): void {
  const type = machine.classOf(self);
  if (type.origin === "source") self.settings = new Settings(type);
  if (type.name === turnOf(machine).program.view.className) uiOf(machine).firstView ??= self;
  if (type.isSubtypeOf(COMPOSITE)) return;
  const next = machine.state(nextElement);
  const [given, tag] = [next.element, tagOf(type)];
  next.element = undefined;
  if (given) return bindElement(self, given);
  if (tag === undefined) return;
  const element = new Element(machine, tag.toLowerCase());
  const base = tagOf(type, "library");
  element.ownTag = tag !== base;
  if (element.ownTag && base?.includes("-")) element.baseTag = base;
  bindElement(self, element);
}

function ancestorsOf(start: Component): Component[] {
  const parent = parentOf(start);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

const COMPONENT_CLASS = nativeClass<Component>(COMPONENT, {
  implements: [names.HAS_STYLE, inComponent("AttachNotifier"), inComponent("DetachNotifier")],
  changes: "by-property",
  allocate: (machine) => new Component(machine),
  initialise,
  constructors: {
    "()": () => {},
    "(Element)": ({ self }, element: Element | null) => {
      if (element) bindElement(self, element);
    },
  },
  statics: {
    "T from(Element, Class)": ({ machine }, element: Element, type: JavaClass) =>
      componentFrom(machine, element, type),
    "setElement(Component, Element)": (_, target: Component, element: Element) =>
      bindElement(target, element),
  },
  methods: {
    ...SIGNAL_BINDINGS,
    "Element getElement()": ({ self, machine }) => {
      if (self.hasElement || !machine.hasMethod(self, "getElement", 0, true)) return self.element;
      throw new GiveUp("The component has no element.");
    },
    "getParent()": ({ self, machine }) => optionalOf(machine, parentOf(self)),
    "getChildren()": ({ self, machine }) => streamOf(machine, componentsIn(self.element)),
    "T findAncestor(Class)": ({ self, machine }, type: JavaClass) =>
      ancestorsOf(self).find((each) => machine.isInstance(each, type.name)) ?? null,
    "removeFromParent()": ({ self }) => self.element.remove(),
    "Registration addListener(Class, ComponentEventListener)": (
      { self },
      type: JavaClass,
      listener: Value,
    ) => addListener(self, type, listener),
    "boolean hasListener(Class)": ({ self }, type: JavaClass) => self.bus.of(type.name).length > 0,
    "getListeners(Class)": ({ self }, type: JavaClass) => listenersOf(self, type),
    "fireEvent(ComponentEvent)": ({ self }, event: ComponentEvent) => self.bus.fire(nonNull(event)),
    "getEventBus()": ({ self }) => self.bus,
    "getUI()": ({ self, machine }) =>
      optionalOf(machine, self.element.attached ? uiOf(machine) : null),
    "boolean isAttached()": ({ self }) => self.element.attached,
    "setId(String)": ({ self }, id: string | null) => setDescribed(self.element, "id", id),
    "String toString()": ({ machine, self }) => identityText(machine, self),
    "getId()": ({ self, machine }) => optionalOf(machine, self.element.getAttribute("id") || null),
    ...attribute("TestId", "data-testid"),
    "setVisible(boolean)": ({ self }, visible: boolean) => void (self.element.visible = visible),
    "boolean isVisible()": ({ self }) => self.element.visible,
    "onAttach|onDetach(ComponentEvent)": () => {},
    "onEnabledStateChanged(boolean)": ({ self }, enabled: boolean) => self.showEnabled(enabled),
    "boolean isTemplateMapped()": ({ self }) => self.element.place !== undefined,
    "set(PropertyDescriptor, T)": ({ self, machine }, descriptor: Value, value: Value) =>
      machine.invoke(descriptor, "set", self, value),
    "T get(PropertyDescriptor)": ({ self, machine }, descriptor: Value) =>
      machine.invoke(descriptor, "get", self),
    "getLocale()": ({ machine }) => localeOf(machine),
    "String getTranslation(Locale, Object, Object...)": (
      { machine },
      locale: Value,
      key: Value,
      args: Value[],
    ) => translate(machine, [locale ?? localeOf(machine), key, ...args]),
    "String getTranslation(Object, Object...)": ({ machine }, key: Value, args: Value[]) =>
      translate(machine, [key, ...args]),
    "scrollIntoView(Object...)": ({ self }, options: Value[]) =>
      scrollIntoView(self.element, options),
  },
});

export function listenersOf({ bus, machine }: Component, type: JavaClass): Value {
  const fitting = bus.subscriptions.filter((each) => each.type.isSubtypeOf(type.name));
  return listOf(
    machine,
    fitting.flatMap(({ listener }) => (typeof listener === "function" ? [] : [listener])),
  );
}

const INITIALISING = Symbol("initialising");

function contentOf({ self, machine }: Call<Component>): Component {
  if (self.content) return self.content;
  if (self.data.has(INITIALISING)) {
    throw javaError("IllegalStateException", "The content is not yet initialized.");
  }
  self.data.set(INITIALISING, true);
  try {
    const content = known(machine.invoke(self, "initContent"));
    if (!(content instanceof Component)) {
      throw javaError("IllegalStateException", "initContent returned null instead of a component");
    }
    self.content = content;
    bindElement(self, content.element);
    return content;
  } finally {
    self.data.delete(INITIALISING);
  }
}

const COMPOSITE_CLASS = component(COMPOSITE, {
  methods: {
    "T getContent()": contentOf,
    "T initContent()": ({ self, machine }) => {
      const content = machine.classOf(self).typeArgument(COMPOSITE, 0);
      if (content) return machine.create(content.type);
      throw javaError("IllegalStateException", "Composite is used as raw type.");
    },
    "Element getElement()": (call) => contentOf(call).element,
    "getChildren()": (call) => streamOf(call.machine, [contentOf(call)]),
  },
});

export function validTag(tag: string | null): string {
  if (tag === null || !/^[a-z][\w.:-]*$/i.test(tag)) refuse(`Tag ${tag} is not a valid tag name`);
  return tag.toLowerCase();
}

function withTag({ self, machine }: Call<Component>, tag: string): void {
  bindElement(
    self,
    Object.assign(new Element(machine, validTag(tag)), { ownTag: true, writtenTag: tag }),
  );
}

function addAll({ self, machine }: Call<JavaObject>, children: Value[]): void {
  if (children.length > 0) machine.invoke(self, "add", ...children);
}

/** Follows `Component`, `Composite` and `Text`, as in Flow 24.9 and 25.3. */
export const COMPONENT_CLASSES = [
  COMPONENT_CLASS,
  COMPOSITE_CLASS,
  mixin(
    inComponent("AttachNotifier"),
    listens("addAttachListener", inComponent("AttachEvent")),
    [],
  ),
  mixin(
    inComponent("DetachNotifier"),
    listensWrapped("addDetachListener", inComponent("DetachEvent")),
    [],
  ),
  nativeClass(inComponent("Tag"), { kind: "annotation", constant: (name) => name.toLowerCase() }),
  component(names.TEXT_COMPONENT, {
    implements: [names.HAS_TEXT],
    constructors: {
      "(String?)": ({ self, machine }, text: string | Unknown | null) =>
        bindElement(self, Element.text(machine, text ?? "")),
    },
    methods: unsupported(
      "A Text is a text node. Wrap it in a Span or a Div.",
      "setVisible(boolean)",
      "setId|addClassName|removeClassName|setClassName(String)",
      "setClassName(String, boolean)",
      "addClassNames|removeClassNames(String...)",
    ),
  }),
  component(names.HTML_COMPONENT, {
    implements: [names.HAS_SIZE],
    constructors: { "()": () => {}, "(String)": withTag },
    methods: described("Title"),
  }),
  component(names.HTML_CONTAINER, {
    extends: names.HTML_COMPONENT,
    implements: [names.HAS_COMPONENTS, names.HAS_TEXT],
    constructors: {
      "(Component?...)": addAll,
      "(String, Component?...)": (call, tag: string, children: Value[]) => {
        withTag(call, tag);
        addAll(call, children);
      },
    },
  }),
];
