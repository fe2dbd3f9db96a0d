import { nativeClass, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import type { Value } from "../../language/values/value";
import { typeFrom } from "../../libraries/json/jackson-types";
import { streamOf } from "../core/java-values";
import { decode, encode, jacksonPackage, jsonValue } from "../core/json-values";
import { FLOW, inComponent } from "../core/names";

type Make = (machine: Machine, json: ReturnType<typeof encode>) => Value;

/** What Flow's two helpers for JSON share. `make` gives the helper's kind of node. */
function conversions(make: Make): Methods<null> {
  return {
    "beanToJson|listToJson|mapToJson|writeValue|createNode(Object)": ({ machine }, value: Value) =>
      make(machine, encode(machine, value)),
    "createArray(Object...)": ({ machine }, items: Value[]) =>
      make(
        machine,
        items.map((item) => encode(machine, item)),
      ),
    "T readValue|readToObject(Object, Object)": ({ machine }, json: Value, token: Value) =>
      decode(machine, encode(machine, json), typeFrom(machine, token)),
    "boolean jsonEquals(Object, Object)": ({ machine }, a: Value, b: Value) =>
      machine.equals(
        ...([a, b].map((each) => node(machine, encode(machine, each))) as [Value, Value]),
      ),
    "stream|objectStream(Object)": ({ machine }, array: Value) => {
      const size = Number(machine.invoke(array, make === node ? "size" : "length"));
      return streamOf(
        machine,
        Array.from({ length: size }, (_, index) => machine.invoke(array, "get", index)),
      );
    },
  };
}

const mapperOf = (machine: Machine): Value =>
  machine.create(`${jacksonPackage(machine)}.databind.ObjectMapper`);

const node: Make = (machine, json) => {
  const type = machine.classNamed(`${jacksonPackage(machine)}.databind.JsonNode`);
  return json === null
    ? machine.invoke(machine.state(mapperOf), "nullNode")
    : decode(machine, json, { type, typeArguments: [] });
};

/** They are Flow's internals, but many add-ons use them. */
export const JSON_UTILITIES = [
  nativeClass(`${FLOW}.internal.JsonUtils`, {
    statics: conversions((machine, json) => jsonValue(machine, json, true)),
  }),
  nativeClass(`${FLOW}.internal.JacksonUtils`, {
    statics: {
      ...conversions(node),
      "getMapper()": ({ machine }) => machine.state(mapperOf),
      "createObjectNode|createArrayNode|nullNode()": ({ machine, name }) =>
        machine.invoke(machine.state(mapperOf), name),
      "readTree(String)": ({ machine }, text: string) =>
        machine.invoke(machine.state(mapperOf), "readTree", text),
    },
  }),
  nativeClass(inComponent("JsonSerializable"), { kind: "interface" }),
];
