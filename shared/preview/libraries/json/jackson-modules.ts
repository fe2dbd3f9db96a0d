import { type Methods, type NativeClass, nativeClass } from "../../language/library/native-class";
import { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { giveUp, required } from "../basics/failures";
import { forEachOf, Holder, stateOf } from "../basics/objects";
import { contextOf, coreOf, Generator, Parser } from "./custom-mapping";
import type { Jackson } from "./jackson-nodes";
import { typeFrom } from "./jackson-types";
import { JsonNode, nodeOf, PACKAGES } from "./node";
import { Numeral, RawText, type Tree, withDoubles } from "./tree";

export class Module extends JavaObject {
  readonly serializers = new Map<JavaClass, Value>();
  readonly deserializers = new Map<JavaClass, Value>();
}

function plainTree({ machine, self }: { machine: Machine; self: Generator }, value: Value): Tree {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  return value instanceof JsonNode ? self.treeOf(value) : new Numeral(machine.text(value));
}

/** The names of Jackson 2 and 3 are both here, as code that compiles uses only its own. */
const GENERATING: Methods<Generator> = {
  "this writeFieldName|writeName(String)": ({ self }, key: string) => self.name(required(key)),
  "this writeString|writeNumber|writeBoolean|writeTree(Object)": (call, value: Value) =>
    call.self.add(plainTree(call, value)),
  "this writeNumber(String)": ({ self }, text: string) => self.add(new RawText(required(text))),
  "this writeRawValue(String)": ({ self }, text: string) => self.add(new RawText(required(text))),
  "this writeNull()": ({ self }) => self.add(null),
  "this writeObject|writePOJO(Object)": ({ self }, value: Value) => self.add(self.treeOf(value)),
  "this writeStartObject()": ({ self }) => self.start(new Map()),
  "this writeStartArray()": ({ self }) => self.start([]),
  "this writeEndObject|writeEndArray()": ({ self }) => self.end(),
  ...forEachOf(["Field", "Property"], (word): Methods<Generator> => ({
    [`this writeString${word}|writeNumber${word}|writeBoolean${word}(String, Object)`]: (
      call,
      key: string,
      value: Value,
    ) => (call.self.name(key), call.self.add(plainTree(call, value))),
    [`this writeObject${word}|writePOJO${word}(String, Object)`]: (
      { self },
      key: string,
      value: Value,
    ) => (self.name(key), self.add(self.treeOf(value))),
    [`this writeNull${word}(String)`]: ({ self }, key: string) => (self.name(key), self.add(null)),
    [`this writeObject${word}Start(String)`]: ({ self }, key: string) => (
      self.name(key),
      self.start(new Map())
    ),
    [`this writeArray${word}Start(String)`]: ({ self }, key: string) => (
      self.name(key),
      self.start([])
    ),
  })),
};

function nodeAt({ dialect, tree }: Parser): JsonNode {
  return nodeOf(dialect, withDoubles(tree));
}

const PARSING: Methods<Parser> = {
  "getText|getString|getValueAsString()": ({ self: { tree } }) => {
    if (tree instanceof Numeral) return tree.text;
    return typeof tree === "object"
      ? giveUp("reading JSON token by token is not modelled")
      : String(tree);
  },
  ...forEachOf(["Int", "Long", "Double", "Boolean"], (kind): Methods<Parser> => ({
    [`${kind.toLowerCase()} get${kind}Value()`]: ({ machine, self }) =>
      typeof self.tree === "string"
        ? giveUp("the JSON has a text where the deserializer wants none")
        : self.read({ type: machine.classNamed(kind.toLowerCase()), typeArguments: [] }),
  })),
  "T readValueAsTree()": ({ self }) => nodeAt(self),
  "T readValueAs(Object)": ({ machine, self }, type: Value) => self.read(typeFrom(machine, type)),
  "getCodec|objectReadContext()": ({ self }) =>
    new JavaObject(`${coreOf(self.dialect)}.ObjectCodec`),
};

/** What a context and a codec can do with a parser. */
const READING: Methods<JavaObject> = {
  "T readTree(JsonParser)": (_, parser: Value) => nodeAt(stateOf(parser, Parser)),
  "T readValue(JsonParser, Object)": ({ machine }, parser: Value, type: Value) =>
    stateOf(parser, Parser).read(typeFrom(machine, type)),
};

/** Follows the modules, serializers and deserializers of Jackson 2.20 and 3.0. */
export function moduleClasses(dialect: Jackson): NativeClass[] {
  const [home, core, isOld] = [PACKAGES[dialect], coreOf(dialect), dialect === "jackson2"];
  const [serializer, deserializer] = ["Serializer", "Deserializer"].map(
    (name) => `${home}.${isOld ? "Json" : "Value"}${name}`,
  );
  const standard = (name: string, base = ""): NativeClass =>
    nativeClass<Holder<Value>>(`${home}.${name}`, {
      extends: base,
      allocate: (_, type) => new Holder(type.name, null),
      constructors: { "(Class)": ({ self }, type: Value) => void (self.value = type) },
      methods: { "handledType()": ({ self }) => self.value },
    });
  const module = `${home}.${isOld ? "Module" : "JacksonModule"}`;
  const toText = `${home}.ser.std.ToStringSerializer`;
  return [
    nativeClass(module, {}),
    nativeClass<Module>(`${home}.module.SimpleModule`, {
      extends: module,
      allocate: (_, type) => new Module(type.name),
      constructors: { "(Object?...)": () => {} },
      methods: {
        "this addSerializer(Class, Object)": ({ self }, type: JavaClass, handler: Value) =>
          void self.serializers.set(type, required(handler)),
        "this addSerializer(Object)": ({ machine, self }, handler: Value) =>
          void self.serializers.set(
            stateOf(machine.invoke(handler, "handledType"), JavaClass),
            handler,
          ),
        "this addDeserializer(Class, Object)": ({ self }, type: JavaClass, handler: Value) =>
          void self.deserializers.set(type, required(handler)),
      },
    }),
    ...[serializer, deserializer].map((name = "") => nativeClass(name, {})),
    standard("ser.std.StdSerializer", serializer),
    standard("deser.std.StdDeserializer", deserializer),
    nativeClass(toText, {
      extends: serializer,
      changes: "never",
      constants: { instance: () => new JavaObject(toText) },
      methods: {
        "serialize(Object, JsonGenerator, Object)": ({ machine }, value: Value, generator: Value) =>
          stateOf(generator, Generator).add(machine.text(value)),
      },
    }),
    nativeClass<Generator>(`${core}.JsonGenerator`, { methods: GENERATING }),
    nativeClass(contextOf(dialect), {
      changes: "never",
      methods: {
        "defaultSerializeValue(Object, JsonGenerator)": ({ machine }, value: Value, to: Value) =>
          void machine.invoke(to, "writeObject", value),
        "defaultSerializeField|defaultSerializeProperty(String, Object, JsonGenerator)": (
          { machine },
          key: string,
          value: Value,
          to: Value,
        ) => void machine.invoke(to, "writeObjectField", key, value),
      },
    }),
    nativeClass<Parser>(`${core}.JsonParser`, { methods: PARSING }),
    nativeClass(`${core}.ObjectCodec`, { changes: "never", methods: READING }),
    nativeClass(`${home}.DeserializationContext`, { changes: "never", methods: READING }),
  ];
}
