import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { numberOf, type Value } from "../../language/values/value";
import { fail, giveUp, required } from "../basics/failures";
import { forEachOf } from "../basics/objects";
import { JsonNode, type NodeKind, nodeArgument, nodeOf, sameTrees, treeOf } from "./node";
import { ELEMENTAL, printTree } from "./printing";
import { doubleNumeral, Numeral, parseTree } from "./tree";

const VALUE = "elemental.json.JsonValue";
const KINDS = ["Object", "Array", "String", "Number", "Boolean", "Null"] as const;

function elementalOf(value: Value): JsonNode {
  if (typeof value === "string" || typeof value === "boolean") return nodeOf("elemental", value);
  const number = numberOf(value);
  return number === undefined
    ? nodeArgument("elemental", value)
    : nodeOf("elemental", doubleNumeral(number));
}

function text({ machine, self }: Pick<Call<JsonNode>, "machine" | "self">): string {
  return printTree(machine, treeOf(machine, self), ELEMENTAL);
}

function parse(machine: Machine, source: string | null): JsonNode {
  const tree = parseTree(machine, required(source));
  return tree === undefined ? giveUp("the text is not strict JSON") : nodeOf("elemental", tree);
}

function unwrapped(node: JsonNode | undefined, kind: NodeKind): Value {
  if (node && node.kind !== kind) fail("ClassCastException");
  if (kind === "Object" || kind === "Array") return node ?? null;
  const { content } = required(node ?? null);
  return content instanceof Numeral ? content.as("double") : (content as string | boolean);
}

function asNumber({ content }: JsonNode): number {
  if (content instanceof Numeral) return Number(content.text);
  if (content === null || typeof content === "boolean") return Number(content);
  const plain = typeof content === "string" && /^(-?\d+(\.\d+)?)?$/.test(content);
  return plain ? Number(content) : giveUp("this JSON value is not read as a number");
}

function getters(
  key: string,
  find: (self: JsonNode, key: never) => JsonNode | undefined,
): Methods<JsonNode> {
  return {
    [`get(${key})`]: ({ self }, at) => find(self, at),
    ...forEachOf(KINDS, (kind): Methods<JsonNode> => ({
      [`${kind === "Number" ? "double " : ""}get${kind}(${key})`]: ({ self }, at) =>
        unwrapped(find(self, at), kind),
    })),
  };
}

function itemAt({ items }: JsonNode, index: number): JsonNode {
  return (
    items[index] ??
    fail("IndexOutOfBoundsException", `Index ${index} out of bounds for length ${items.length}`)
  );
}

const OWN: Readonly<Record<string, Methods<JsonNode>>> = {
  Object: {
    ...getters("String", (self, key: string) => self.child(key)),
    "put(String, Object)": ({ machine, self }, key: string, value: Value) => {
      machine.allocate(4);
      self.members.set(key, elementalOf(value));
    },
    "hasKey(String)": ({ self }, key: string) => self.members.has(key),
    "String[] keys()": ({ self }) => [...self.members.keys()],
    "remove(String)": ({ self }, key: string) => void self.members.delete(key),
    "toString()": text,
  },
  Array: {
    ...getters("int", itemAt),
    "set(int, Object)": ({ machine, self }, index: number, value: Value) => {
      if (index !== self.items.length) itemAt(self, index);
      machine.allocate(4);
      self.items[index] = elementalOf(value);
    },
    "length()": ({ self }) => self.items.length,
    "remove(int)": ({ self }, index: number) => {
      if (itemAt(self, index)) self.items.splice(index, 1);
    },
  },
  String: { "getString()": ({ self }) => unwrapped(self, "String") },
  Number: { "double getNumber()": ({ self }) => asNumber(self) },
  Boolean: { "getBoolean()": ({ self }) => unwrapped(self, "Boolean") },
};

const MAKING: Methods<unknown> = {
  "createObject()": () => nodeOf("elemental", new Map()),
  "createArray()": () => nodeOf("elemental", []),
  "createNull()": () => elementalOf(null),
  "create(Object)": (_, value: Value) => elementalOf(value),
  "parse(String)": ({ machine }, source: string) => parse(machine, source),
};

const IMPLEMENTED: Readonly<Record<string, Methods<unknown>>> = {
  Object: { "(JsonFactory)": () => nodeOf("elemental", new Map()) },
  Array: { "(JsonFactory)": () => nodeOf("elemental", []) },
  String: { "(String)": (_, value: string | null) => elementalOf(required(value)) },
  Number: { "(double)": (_, value: number) => nodeOf("elemental", doubleNumeral(value)) },
  Boolean: { "(boolean)": (_, value: boolean) => elementalOf(value) },
  Null: { "()": () => elementalOf(null) },
};

/** Follows elemental.json, of gwt-elemental 2.8.2. */
export const ELEMENTAL_CLASSES = [
  nativeClass<JsonNode>(VALUE, {
    kind: "interface",
    implements: ["java.io.Serializable"],
    methods: {
      "toJson()": text,
      "getType()": ({ machine, self }) =>
        machine.classNamed("elemental.json.JsonType").constant(self.kind.toUpperCase()),
      "asString()": (call) => {
        const { content } = call.self;
        return typeof content === "string"
          ? content
          : content instanceof Map
            ? "[object Object]"
            : text(call);
      },
      "double asNumber()": ({ self }) => asNumber(self),
      "asBoolean()": ({ self }) => Boolean(self.kind === "Number" ? asNumber(self) : self.content),
      "jsEquals(JsonValue)": ({ machine, self }, other: JsonNode) =>
        sameTrees(treeOf(machine, self), treeOf(machine, required(other))),
      "this toNative()": () => {},
    },
  }),
  ...KINDS.map((kind) =>
    nativeClass<JsonNode>(`elemental.json.Json${kind}`, {
      kind: "interface",
      implements: [VALUE],
      changes: kind === "Object" || kind === "Array" ? "whole" : "never",
      methods: OWN[kind],
    }),
  ),
  ...Object.entries(IMPLEMENTED).map(([kind, constructors]) =>
    nativeClass(`elemental.json.impl.JreJson${kind}`, {
      implements: [`elemental.json.Json${kind}`],
      constructors,
    }),
  ),
  nativeClass("elemental.json.JsonType", {
    kind: "enum",
    enumConstants: KINDS.map((kind) => kind.toUpperCase()),
  }),
  nativeClass("elemental.json.JsonException", { extends: "java.lang.RuntimeException" }),
  nativeClass("elemental.json.JsonFactory", { kind: "interface", methods: MAKING }),
  nativeClass("elemental.json.impl.JreJsonFactory", {
    implements: ["elemental.json.JsonFactory"],
    changes: "never",
  }),
  nativeClass("elemental.json.Json", {
    statics: {
      ...MAKING,
      "instance()": ({ machine }) => machine.create("elemental.json.impl.JreJsonFactory"),
    },
  }),
  nativeClass("elemental.json.impl.JsonUtil", {
    statics: {
      "parse(String)": ({ machine }, source: string) => parse(machine, source),
      "stringify(JsonValue)": ({ machine }, self: JsonNode) =>
        text({ machine, self: required(self) }),
      "quote(String)": ({ machine }, source: string) =>
        printTree(machine, required(source), ELEMENTAL),
    },
  }),
];
