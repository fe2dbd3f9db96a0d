import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import { JavaClass } from "../../language/values/java-class";
import { javaError } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import { componentOf, componentsIn, elementOf, type Component } from "../core/component";
import type { ComponentEvent } from "../core/event-bus";
import { addListener } from "../core/events";
import { nonNull, optionalOf, streamOf } from "../core/java-values";
import { plainValue } from "../core/json-values";
import { FLOW, inComponent } from "../core/names";
import type { Element } from "../dom/element";
import { camelCaseWords, dashSeparated } from "../dom/style-text";
import { componentFrom, listenersOf } from "./component-classes";
import { DomRegistration } from "./dom-events";
import { setProperty } from "./element-properties";

function setData(_: Call<null>, { data }: Component, key: Value, value: Value): void {
  if (value === null) data.delete(keyOf(key));
  else data.set(keyOf(key), value);
}

/** A class stands for its name. */
const keyOf = (key: Value): Value => (key instanceof JavaClass ? key.name : nonNull(key));

const COMPONENT_UTIL: Methods<null> = {
  "setData(Component, Object, T?)": setData,
  "T getData(Component, Object)": (_, { data }: Component, key: Value) =>
    data.get(keyOf(key)) ?? null,
  "fireEvent(Component, ComponentEvent)": (_, { bus }: Component, event: ComponentEvent) =>
    bus.fire(event),
  "Registration addListener(Component, Class, ComponentEventListener)": (
    _,
    source: Component,
    type: JavaClass,
    listener: Value,
  ) => addListener(source, type, listener),
  "Registration addListener(Component, Class, ComponentEventListener, Consumer)": (
    { machine },
    source: Component,
    type: JavaClass,
    listener: Value,
    adjust: Value,
  ) =>
    addListener(source, type, listener, (listening) =>
      machine.call(adjust, new DomRegistration(source.element, listening)),
    ),
  "boolean hasEventListener(Component, Class)": (_, { bus }: Component, type: JavaClass) =>
    bus.of(type.name).length > 0,
  "getListeners(Component, Class)": (_, source: Component, type: JavaClass) =>
    listenersOf(source, type),
  "findParentComponent(Element)": ({ machine }, element: Element) =>
    optionalOf(machine, element.lineage().find(componentOf)?.components[0]),
  "getInnermostComponent(Element)": (_, { components }: Element) => components[0] ?? null,
  "getChildren(Component)": ({ machine }, { element }: Component) =>
    streamOf(machine, componentsIn(element)),
  "T componentFromElement(Element, Class, boolean)": (
    { machine },
    element: Element,
    type: JavaClass,
  ) => componentFrom(machine, element, type),
};

/** A `PropertyDescriptor`. Setting the default removes the property or attribute. */
class Descriptor extends JavaObject {
  constructor(
    readonly kind: string,
    readonly name: string,
    readonly fallback: Value,
    readonly removesDefault = true,
  ) {
    super(inComponent("PropertyDescriptor"));
  }
}

function write({ self, machine }: Call<Descriptor>, target: Value, value: Value): void {
  if (value === null) {
    const message = `Null is not a valid value for ${self.name}`;
    throw javaError("IllegalArgumentException", message);
  }
  const element = elementOf(machine, target);
  const isDefault = self.removesDefault && machine.equals(value, self.fallback);
  if (self.kind !== "propertyWithDefault") {
    element.setAttribute(self.name, isDefault ? null : machine.text(value));
  } else if (isDefault) element.setProperty(self.name, undefined);
  else setProperty(element, self.name, value);
}

function read({ self, machine }: Call<Descriptor>, target: Value): Value {
  const { kind, name, fallback } = self;
  const element = elementOf(machine, target);
  if (kind === "optionalAttributeWithDefault")
    return optionalOf(
      machine,
      element.getAttribute(name) === fallback ? null : element.getAttribute(name),
    );
  if (kind === "attributeWithDefault") return element.getAttribute(name) ?? fallback;
  const json = element.getProperty(name) ?? null;
  return json === null
    ? fallback
    : plainValue(machine.classOf(nonNull(fallback) as JavaObject).simpleName, json);
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `firstName` gives `First Name`, and `MyURLField` gives `My URL Field`. */
function humanFriendly(name: string): string {
  return camelCaseWords(name).map(capitalised).join(" ");
}

/** Follows `ComponentUtil`, as in Flow 24.9 and 25.3. */
export const COMPONENT_UTILITIES = [
  nativeClass(inComponent("ComponentUtil"), { statics: COMPONENT_UTIL }),
  nativeClass(inComponent("PropertyDescriptors"), {
    statics: {
      "propertyWithDefault|attributeWithDefault|optionalAttributeWithDefault(String, Object)": (
        { name: kind },
        name: string,
        fallback: Value,
      ) => new Descriptor(kind, name, fallback),
      "attributeWithDefault|optionalAttributeWithDefault(String, String, boolean)": (
        { name: kind },
        name: string,
        fallback: Value,
        removesDefault: boolean,
      ) => new Descriptor(kind, name, fallback, removesDefault),
    },
  }),
  nativeClass<Descriptor>(inComponent("PropertyDescriptor"), {
    kind: "interface",
    changes: "never",
    methods: {
      "set(Object, T)": write,
      "T get(Object)": read,
      "String getPropertyName()": ({ self }) => self.name,
    },
  }),
  nativeClass(`${FLOW}.shared.util.SharedUtil`, {
    statics: {
      "String capitalize(String)": (_, text: string | null) => text && capitalised(text),
      "String firstToLower(String)": (_, text: string | null) =>
        text && text.charAt(0).toLowerCase() + text.slice(1),
      "String camelCaseToHumanFriendly(String)": (_, name: string) => humanFriendly(name),
      "String propertyIdToHumanFriendly(Object)": ({ machine }, id: Value) => {
        const name = machine.text(id).replace(/.*\.(?=.)/, "");
        const isConstant = /^[0-9A-Z_]+$/.test(name);
        const words = name.toLowerCase().split("_").filter(Boolean);
        return isConstant ? words.map(capitalised).join(" ") : humanFriendly(name);
      },
      "String[] splitCamelCase(String)": (_, name: string) => camelCaseWords(name),
      "String join(String[], String)": ({ machine }, parts: Value, separator: string) =>
        machine.invokeStatic("java.lang.String", "join", separator, parts),
      "String trimTrailingSlashes(String)": (_, text: string) => text.replace(/(?<!\/)\/+$/, ""),
      "String upperCamelCaseToDashSeparatedLowerCase(String)": (_, name: string | null) =>
        name && camelCaseWords(name).join("-").toLowerCase(),
      "String camelCaseToDashSeparated(String)": (_, name: string | null) =>
        name && dashSeparated(name),
      "String dashSeparatedToCamelCase(String)": (_, name: string | null) =>
        name && name.replace(/-(.)/g, (__, letter: string) => letter.toUpperCase()),
    },
  }),
];
