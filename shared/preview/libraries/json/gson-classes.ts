import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import type { NumberKind } from "../../language/values/numbers";
import type { Value } from "../../language/values/value";
import { fail, giveUp, illegalState } from "../basics/failures";
import { forEachOf, Holder } from "../basics/objects";
import { readOnlyCursor } from "../collections/collection";
import { immutableEntry, immutableSet } from "../collections/map";
import { immutableList } from "../collections/list";
import { wholeText } from "../io/sources";
import { typeFrom } from "./jackson-types";
import { JsonNode, nodeOf, treeOf } from "./node";
import { GSON, GSON_HTML_SAFE, printTree, type Style } from "./printing";
import { fromTree } from "./reading";
import { Numeral, parseTree, type Tree } from "./tree";
import { type Mapping, toTree } from "./writing";

const HOME = "com.google.gson";
const MAPPING: Mapping = {
  dialect: "gson",
  include: "NON_NULL",
  dates: "none",
  failOnUnknown: false,
};
type Gson = Holder<Mapping & Style>;

function parsed(machine: Machine, source: Value): Tree {
  const tree =
    source instanceof JsonNode
      ? treeOf(machine, source)
      : parseTree(machine, wholeText(machine, source));
  return tree === undefined ? giveUp("the text is not strict JSON") : tree;
}

function withoutNulls(tree: Tree): Tree {
  if (Array.isArray(tree)) return tree.map(withoutNulls);
  if (!(tree instanceof Map)) return tree;
  return new Map(
    [...tree].filter(([, each]) => each !== null).map(([key, each]) => [key, withoutNulls(each)]),
  );
}

function element(machine: Machine, value: Value): JsonNode {
  machine.allocate(4);
  return value instanceof JsonNode ? value : nodeOf("gson", toTree(machine, value, MAPPING));
}

function primitiveText({ self: { content } }: Call<JsonNode>): string {
  if (content instanceof Numeral) return content.text;
  return typeof content === "string" || typeof content === "boolean"
    ? String(content)
    : giveUp("the JSON is no primitive");
}

/** Follows Gson 2.13. */
export const GSON_CLASSES = [
  nativeClass<Gson>(`${HOME}.Gson`, {
    changes: "never",
    allocate: () => new Holder(`${HOME}.Gson`, { ...MAPPING, ...GSON_HTML_SAFE }),
    methods: {
      "toJson(Object)": ({ machine, self }, value: Value) => {
        const tree = toTree(machine, value, self.value);
        return printTree(
          machine,
          self.value.include === "ALWAYS" ? tree : withoutNulls(tree),
          self.value,
        );
      },
      "toJsonTree(Object)": ({ machine, self }, value: Value) =>
        nodeOf("gson", toTree(machine, value, self.value)),
      "T fromJson(Object, Object)": ({ machine, self }, source: Value, type: Value) =>
        fromTree(machine, parsed(machine, source), typeFrom(machine, type), self.value),
    },
  }),
  nativeClass<Gson>(`${HOME}.GsonBuilder`, {
    allocate: () => new Holder(`${HOME}.GsonBuilder`, { ...MAPPING, ...GSON_HTML_SAFE }),
    methods: {
      "this serializeNulls()": ({ self }) => void (self.value.include = "ALWAYS"),
      "this setPrettyPrinting()": ({ self }) => void (self.value.pretty = "lines"),
      "this disableHtmlEscaping()": ({ self }) => void (self.value.escapes = GSON.escapes),
      "create()": ({ self }) => new Holder(`${HOME}.Gson`, { ...self.value }),
    },
  }),
  // Demos only hand the type on to `fromJson`, which reads it from the token.
  nativeClass(`${HOME}.reflect.TypeToken`, {
    changes: "never",
    methods: { "this getType()": () => {} },
  }),
  nativeClass(`${HOME}.JsonParser`, {
    statics: {
      "parseString|parseReader|parse(Object)": ({ machine }, source: Value) =>
        nodeOf("gson", parsed(machine, source)),
    },
  }),
  nativeClass<JsonNode>(`${HOME}.JsonElement`, {
    methods: {
      "toString()": ({ machine, self }) => printTree(machine, treeOf(machine, self), GSON),
      "isJsonObject|isJsonArray|isJsonNull|isJsonPrimitive()": ({ self, name }) =>
        self.className.endsWith(name.slice(2)),
      "getAsJsonObject|getAsJsonArray|getAsJsonPrimitive()": ({ self, name }) =>
        self.className.endsWith(name.slice(5)) ? self : illegalState(),
      "getAsString()": primitiveText,
      "getAsBoolean()": (call) => primitiveText(call).toLowerCase() === "true",
      ...forEachOf(["Int", "Long", "Double", "Float"], (width): Methods<JsonNode> => ({
        [`${width.toLowerCase()} getAs${width}()`]: ({ self: { content } }) =>
          content instanceof Numeral
            ? content.as(width.toLowerCase() as NumberKind)
            : giveUp("the JSON is no number"),
      })),
      "equals(Object)": () => giveUp("comparing Gson's elements is not modelled"),
    },
  }),
  nativeClass<JsonNode>(`${HOME}.JsonObject`, {
    extends: `${HOME}.JsonElement`,
    constructors: { "()": () => nodeOf("gson", new Map()) },
    methods: {
      "add|addProperty(String, Object)": ({ machine, self }, key: string, value: Value) =>
        void self.members.set(key, element(machine, value)),
      "get|getAsJsonObject|getAsJsonArray|getAsJsonPrimitive(String)": ({ self }, key: string) =>
        self.child(key),
      "has(String)": ({ self }, key: string) => self.members.has(key),
      "size()": ({ self }) => self.members.size,
      "keySet()": ({ machine, self }) => immutableSet(machine, self.members.keys()),
      "entrySet()": ({ machine, self }) =>
        immutableList(
          machine,
          Array.from(self.members, ([key, each]) => immutableEntry(key, each)),
        ),
    },
  }),
  nativeClass<JsonNode>(`${HOME}.JsonArray`, {
    extends: `${HOME}.JsonElement`,
    implements: ["java.lang.Iterable"],
    constructors: { "()": () => nodeOf("gson", []) },
    methods: {
      "add(Object)": ({ machine, self }, value: Value) =>
        void self.items.push(element(machine, value)),
      "get(int)": ({ self }, index: number) =>
        self.child(index) ?? fail("IndexOutOfBoundsException"),
      "size()": ({ self }) => self.items.length,
      "iterator()": ({ self }) => readOnlyCursor(self.children),
    },
  }),
  nativeClass(`${HOME}.JsonPrimitive`, {
    extends: `${HOME}.JsonElement`,
    constructors: { "(Object)": ({ machine }, value: Value) => element(machine, value) },
  }),
  nativeClass(`${HOME}.JsonNull`, {
    extends: `${HOME}.JsonElement`,
    constants: { INSTANCE: () => nodeOf("gson", null) },
  }),
];
