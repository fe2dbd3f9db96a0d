import type { Call, Methods } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import { javaError } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import { isJsonObject } from "../../protocol/json";
import { heldNode, holdNode } from "../core/held-json";
import { streamOf } from "../core/java-values";
import { decodeAs, encode, plainValue, rawValue } from "../core/json-values";
import { given } from "../core/refusals";
import type { Element } from "../dom/element";

const RESERVED: Readonly<Record<string, string>> = {
  textContent: "setText(String)",
  classList: "getClassList()",
  className: "getClassList()",
  outerHTML: "getParent().setProperty('innerHTML',value)",
};

export function setProperty(element: Element, name: string, value: Value): void {
  if (Object.hasOwn(RESERVED, given(name, "A property name"))) {
    const message = `Can't set or synchronize ${name} as a property, use ${RESERVED[name]} instead.`;
    throw javaError("IllegalArgumentException", message);
  }
  element.setProperty(name, encode(element.machine, value));
}

function set({ self }: Call<Element>, name: string, value: Value): void {
  setProperty(self, name, value);
}

function getAs(type: string): Methods<Element> {
  return {
    [`${type} getProperty(String, ${type})`]: ({ self }, name: string, fallback: Value) => {
      const json = self.getProperty(name) ?? null;
      return json === null ? fallback : plainValue(type, json);
    },
  };
}

export const ELEMENT_PROPERTIES: Methods<Element> = {
  "this setProperty(String, String)": set,
  "this setProperty(String, boolean)": set,
  "this setProperty(String, double)": set,
  "this setPropertyJson(String, Object)": ({ self }, name: string, node: Value) => {
    setProperty(self, name, given(node));
    if (self.getProperty(name) instanceof Object) holdNode(self, name, node);
  },
  "this setPropertyList|setPropertyMap(String, Object)": (call, name: string, value: Value) =>
    set(call, name, given(value)),
  "this setPropertyBean(String, Object)": (call, name: string, bean: Value) => {
    if (!isJsonObject(encode(call.machine, given(bean))))
      throw javaError("ClassCastException", "A bean must give a JSON object.");
    set(call, name, bean);
  },
  "String getProperty(String)": ({ self }, name: string) =>
    plainValue("String", self.getProperty(name)),
  ...getAs("String"),
  ...getAs("boolean"),
  ...getAs("int"),
  ...getAs("double"),
  "Object getPropertyRaw(String)": ({ self, machine }, name: string) =>
    heldNode(self, name) ?? rawValue(machine, self.getProperty(name)),
  "T getPropertyBean(String, Class)": ({ self, machine }, name: string, type: JavaClass) =>
    decodeAs(machine, self.getProperty(name), type),
  "boolean hasProperty(String)": ({ self }, name: string) => self.properties.has(name),
  "this removeProperty(String)": ({ self }, name: string) => self.setProperty(name, undefined),
  "getPropertyNames()": ({ self, machine }) => streamOf(machine, self.properties.names()),
};
