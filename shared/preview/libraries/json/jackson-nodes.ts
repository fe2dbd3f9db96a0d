import {
  type Call,
  type Methods,
  type NativeClass,
  nativeClass,
} from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import type { NumberKind } from "../../language/values/numbers";
import { JavaObject, numberOf, type Value } from "../../language/values/value";
import { giveUp, illegalArgument } from "../basics/failures";
import { elementsOf, forEachOf } from "../basics/objects";
import { streamOf } from "../basics/stream";
import { readOnlyCursor } from "../collections/collection";
import { immutableList } from "../collections/list";
import { entriesOf, immutableEntry } from "../collections/map";
import { BigNumber } from "../numbers/big-values";
import { JsonNode, nodeOf, PACKAGES, sameTrees, treeOf } from "./node";
import { JACKSON, printTree } from "./printing";
import { Numeral } from "./tree";
import { toTree } from "./writing";

export type Jackson = "jackson2" | "jackson3";

const NUMBER_NODES = ["Int", "Long", "Double", "BigInteger"];
const TESTS: Readonly<Record<string, RegExp>> = {
  isObject: /Object/,
  isArray: /Array/,
  isNull: /Null/,
  isBoolean: /Boolean/,
  isMissingNode: /Missing/,
  "isTextual|isString": /Text|String/,
  "isContainerNode|isContainer": /Object|Array/,
  isValueNode: /\.(?!Object|Array|Missing)\w+$/,
  isNumber: /Int|Long|Double/,
  isIntegralNumber: /Int|Long/,
  isInt: /IntNode/,
  isLong: /Long/,
  "isDouble|isFloatingPointNumber": /Double/,
};

function nodeFor(machine: Machine, dialect: Jackson, value: Value): JsonNode {
  machine.allocate(4);
  if (value instanceof JsonNode) return value;
  return nodeOf(
    dialect,
    toTree(machine, value, { dialect, include: "ALWAYS", dates: "none", failOnUnknown: false }),
  );
}

/** Jackson 2 answers with a zero where a node is of another kind. Jackson 3 mostly throws. */
function otherwise({ self, name }: Call<JsonNode>, zero: Value): Value {
  return self.dialect === "jackson2" ? zero : giveUp(`${name} was asked of a node of another kind`);
}

function asText(call: Call<JsonNode>, fallback?: Value): Value {
  const { content, dialect } = call.self;
  if (content instanceof Numeral) return call.machine.text(content.natural());
  if (typeof content === "string" || typeof content === "boolean") return String(content);
  if (fallback !== undefined && !content)
    return content === null && dialect === "jackson3" ? "" : fallback;
  if (dialect === "jackson3") return content === null ? "" : otherwise(call, "");
  return content === null ? "null" : "";
}

function asNumber(call: Call<JsonNode>, kind: NumberKind, fallback?: Value): Value {
  const { content } = call.self;
  const converts = call.name.startsWith("as");
  const numeral =
    converts && typeof content === "string" && /^-?\d{1,9}$/.test(content)
      ? new Numeral(content)
      : content;
  if (numeral instanceof Numeral) {
    const value = numeral.as(kind);
    const isLossy =
      /int|long/.test(kind) &&
      numberOf(value) !== (converts ? Math.trunc : Number)(Number(numeral.text));
    return isLossy ? otherwise(call, value) : value;
  }
  if (converts && typeof content === "string" && /\d/.test(content))
    giveUp("this text is not read as a number");
  if (converts && typeof content === "boolean") return otherwise(call, Number(content));
  if (converts && content === null && call.self.dialect === "jackson3") return 0;
  return fallback ?? otherwise(call, 0);
}

function asBoolean(call: Call<JsonNode>, fallback?: Value): Value {
  const { content, dialect } = call.self;
  if (typeof content === "boolean") return content;
  if (content === "true" || content === "false") return content === "true";
  if (content instanceof Numeral && content.isWhole) return content.text !== "0";
  return content === null && dialect === "jackson3" ? false : (fallback ?? otherwise(call, false));
}

function entries({ content }: JsonNode): Value[] {
  return content instanceof Map
    ? Array.from(content, ([key, each]) => immutableEntry(key, each))
    : [];
}

function names({ content }: JsonNode): Value[] {
  return content instanceof Map ? [...content.keys()] : [];
}

function readers(dialect: Jackson): Methods<JsonNode> {
  const missing = (): JsonNode => new JsonNode(dialect, undefined);
  return {
    ...forEachOf(Object.entries(TESTS), ([name, test]): Methods<JsonNode> => ({
      [`${name}()`]: ({ self }) => test.test(self.className),
    })),
    ...forEachOf(["String", "int"], (key): Methods<JsonNode> => ({
      [`get(${key})`]: ({ self }, at: string) => self.child(at),
      [`path(${key})`]: ({ self }, at: string) => self.child(at) ?? missing(),
      [`has(${key})`]: ({ self }, at: string) => self.child(at) !== undefined,
      [`hasNonNull(${key})`]: ({ self }, at: string) => (self.child(at)?.content ?? null) !== null,
    })),
    ...forEachOf(["Int", "Long", "Double", "Float"], (width): Methods<JsonNode> => {
      const kind = width.toLowerCase() as NumberKind;
      return {
        [`${kind} as${width}|${kind}Value()`]: (call) => asNumber(call, kind),
        [`${kind} as${width}(${kind})`]: (call, fallback: Value) => asNumber(call, kind, fallback),
      };
    }),
    "asText|asString()": (call) => asText(call),
    "asText|asString(String)": asText,
    "textValue|stringValue()": (call) =>
      typeof call.self.content === "string" ? call.self.content : otherwise(call, null),
    "asBoolean()": (call) => asBoolean(call),
    "asBoolean(boolean)": asBoolean,
    "booleanValue()": (call) =>
      typeof call.self.content === "boolean" ? call.self.content : otherwise(call, false),
    "Number numberValue()": (call) =>
      call.self.content instanceof Numeral ? call.self.content.natural() : otherwise(call, null),
    "decimalValue()": ({ self: { content } }) =>
      content instanceof Numeral
        ? new BigNumber(content.digits())
        : giveUp("the node is no number"),
    "getNodeType()": ({ machine, self }) =>
      machine
        .classNamed(`${PACKAGES[dialect]}.node.JsonNodeType`)
        .constant(self.kind.toUpperCase()),
    "size()": ({ self: { content } }) =>
      content instanceof Map ? content.size : Array.isArray(content) ? content.length : 0,
    "isEmpty()": ({ self }) => self.children.length === 0,
    "iterator|elements()": ({ self }) => readOnlyCursor(self.children),
    "values()": ({ machine, self }) =>
      dialect === "jackson2"
        ? readOnlyCursor(self.children)
        : immutableList(machine, self.children),
    "valueStream()": ({ self }) => streamOf(self.children),
    "fieldNames()": ({ self }) => readOnlyCursor(names(self)),
    "propertyNames()": ({ machine, self }) => immutableList(machine, names(self)),
    "fields()": ({ self }) => readOnlyCursor(entries(self)),
    "properties()": ({ machine, self }) => immutableList(machine, entries(self)),
    "propertyStream()": ({ self }) => streamOf(entries(self)),
    "forEachEntry(BiConsumer/2)": ({ machine, self }, action: Value) =>
      self.members.forEach((each, key) => machine.call(action, key, each)),
    "deepCopy()": ({ machine, self }) => nodeOf(dialect, treeOf(machine, self)),
    "toString|toPrettyString()": ({ machine, self, name }) =>
      self.kind === "Missing"
        ? ""
        : printTree(machine, treeOf(machine, self), {
            ...JACKSON,
            pretty: name === "toString" ? undefined : "jackson",
          }),
    "equals(Object)": ({ machine, self }, other: Value) =>
      other instanceof JsonNode && sameTrees(treeOf(machine, self), treeOf(machine, other)),
    "hashCode()": () => giveUp("the hash of a JSON node is not modelled"),
  };
}

function fresh(dialect: Jackson, name: string): JsonNode {
  return nodeOf(dialect, /object/i.test(name) ? new Map() : /array/i.test(name) ? [] : null);
}

function objectMethods(dialect: Jackson): Methods<JsonNode> {
  const put = ({ machine, self }: Call<JsonNode>, key: string, value: Value): JsonNode => {
    const node = nodeFor(machine, dialect, value);
    self.members.set(key, node);
    return node;
  };
  return {
    "this put|set|putPOJO(String, Object)": put,
    "this putNull(String)": (call, key: string) => put(call, key, null),
    "putObject|putArray(String)": (call, key: string) => put(call, key, fresh(dialect, call.name)),
    "withObject|withArray|withObjectProperty|withArrayProperty(String)": (call, key: string) =>
      key.startsWith("/")
        ? giveUp("JSON pointers are not modelled")
        : (call.self.child(key) ?? put(call, key, fresh(dialect, call.name))),
    "replace|putIfAbsent(String, JsonNode)": (call, key: string, value: Value) => {
      const old = call.self.child(key);
      if (!old || call.name === "replace") put(call, key, value);
      return old;
    },
    "this setAll(Object)": (call, source: Value) => {
      const pairs =
        source instanceof JsonNode ? [...source.members] : entriesOf(call.machine, source);
      for (const [key, value] of pairs) put(call, call.machine.text(key), value);
    },
    "remove(String)": ({ self }, key: string) => {
      const old = self.child(key);
      self.members.delete(key);
      return old;
    },
    "this without(String)": ({ self }, key: string) => self.members.delete(key),
    "this removeAll()": ({ self }) => self.members.clear(),
  };
}

function arrayMethods(dialect: Jackson): Methods<JsonNode> {
  const add = ({ machine, self }: Call<JsonNode>, value: Value): JsonNode => {
    const node = nodeFor(machine, dialect, value);
    self.items.push(node);
    return node;
  };
  return {
    "this add|addPOJO(Object)": add,
    "this addNull()": (call) => add(call, null),
    "addObject|addArray()": (call) => add(call, fresh(dialect, call.name)),
    "this addAll(Object)": (call, items: Value) =>
      elementsOf(call.machine, items).forEach((item) => add(call, item)),
    "this insert(int, Object)": ({ machine, self }, index: number, value: Value) =>
      void self.items.splice(Math.max(0, index), 0, nodeFor(machine, dialect, value)),
    "set(int, Object)": ({ machine, self }, index: number, value: Value) => {
      const old = self.child(index) ?? giveUp("the index is outside the JSON array");
      self.items[index] = nodeFor(machine, dialect, value);
      return value instanceof JavaObject ? old : self;
    },
    "remove(int)": ({ self }, index: number) => (index < 0 ? null : self.items.splice(index, 1)[0]),
    "this removeAll()": ({ self }) => void self.items.splice(0),
  };
}

/** What a mapper and a node factory both have. */
export function nodeMakers(dialect: Jackson): Methods<unknown> {
  return {
    "objectNode|arrayNode|nullNode|createObjectNode|createArrayNode()": ({ name }) =>
      fresh(dialect, name),
    "arrayNode(int)": (_, capacity: number) =>
      capacity < 0 ? illegalArgument(`Illegal Capacity: ${capacity}`) : fresh(dialect, "array"),
    "missingNode()": () => new JsonNode(dialect, undefined),
    "textNode|stringNode|numberNode|booleanNode(Object)": ({ machine }, value: Value) =>
      nodeFor(machine, dialect, value),
  };
}

export function jacksonNodeClasses(dialect: Jackson): NativeClass[] {
  const home = `${PACKAGES[dialect]}.node`;
  const valueNode = (
    name: string,
    parent: string,
    constants: Record<string, boolean | null> = {},
  ): NativeClass => {
    const of = ({ machine }: Call<unknown>, value: Value = null): JsonNode =>
      nodeFor(machine, dialect, value);
    return nativeClass(`${home}.${name}Node`, {
      extends: `${home}.${parent}Node`,
      changes: "never",
      constructors: { "(Object)": of },
      statics: {
        "valueOf(Object)": of,
        "getInstance()": () => new JsonNode(dialect, name === "Null" ? null : undefined),
      },
      constants: Object.fromEntries(
        Object.entries(constants).map(([key, tree]) => [key, () => nodeOf(dialect, tree)]),
      ),
    });
  };
  const container = (name: string, methods: Methods<JsonNode>): NativeClass =>
    nativeClass<JsonNode>(`${home}.${name}Node`, {
      extends: `${home}.ContainerNode`,
      constructors: { "(JsonNodeFactory)": () => fresh(dialect, name) },
      methods: { ...nodeMakers(dialect), ...methods },
    });
  return [
    nativeClass<JsonNode>(`${PACKAGES[dialect]}.JsonNode`, {
      implements: ["java.lang.Iterable"],
      methods: readers(dialect),
    }),
    nativeClass(`${home}.BaseJsonNode`, {
      extends: `${PACKAGES[dialect]}.JsonNode`,
      implements: ["java.io.Serializable"],
    }),
    nativeClass(`${home}.ContainerNode`, { extends: `${home}.BaseJsonNode` }),
    container("Object", objectMethods(dialect)),
    container("Array", arrayMethods(dialect)),
    valueNode("Value", "BaseJson"),
    ...["Numeric", "Missing", dialect === "jackson2" ? "Text" : "String"].map((name) =>
      valueNode(name, "Value"),
    ),
    valueNode("Null", "Value", { instance: null }),
    valueNode("Boolean", "Value", { TRUE: true, FALSE: false }),
    ...NUMBER_NODES.map((name) => valueNode(name, "Numeric")),
    nativeClass(`${home}.JsonNodeType`, {
      kind: "enum",
      enumConstants: [
        "ARRAY",
        "BINARY",
        "BOOLEAN",
        "MISSING",
        "NULL",
        "NUMBER",
        "OBJECT",
        "POJO",
        "STRING",
      ],
    }),
    nativeClass(`${home}.JsonNodeFactory`, {
      changes: "never",
      constructors: { "()": () => {}, "(boolean)": () => {} },
      constants: { instance: (machine) => machine.create(`${home}.JsonNodeFactory`) },
      methods: nodeMakers(dialect),
    }),
  ];
}
