import { nativeClass, type Methods } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { JavaArray, Value } from "../../language/values/value";
import type { Element } from "../dom/element";
import { listOf } from "../core/java-values";
import { decodeAs, encode, jsonValue } from "../core/json-values";
import { FLOW } from "../core/names";
import type { DomEvent } from "../api/dom-events";
import { setProperty } from "../api/element-properties";
import { introspected } from "../api/introspection";
import { runScript } from "../api/javascript";

const IN = "com.flowingcode.vaadin.jsonmigration";

const toElemental: Methods<null>[string] = ({ machine }, value: Value) =>
  jsonValue(machine, encode(machine, value), true);

/** Flow had these until Vaadin 25, and the helper carries them on. */
const SERIALIZER: Methods<null> = {
  "toJson(Object)": ({ machine }, bean: Value) =>
    jsonValue(machine, introspected(machine, bean), true),
  "T toObject(Class, Object)": ({ machine }, type: JavaClass, json: Value) =>
    decodeAs(machine, encode(machine, json), type),
  "toObjects(Class, Object)": ({ machine }, type: JavaClass, array: Value) => {
    const json = encode(machine, array);
    const items = Array.isArray(json) ? json : [];
    return listOf(
      machine,
      items.map((item) => decodeAs(machine, item, type)),
    );
  },
};

const CODEC: Methods<null> = {
  "encodeWithTypeInfo|encodeWithoutTypeInfo(Object)": toElemental,
  "T decodeAs(Object, Class)": ({ machine }, json: Value, type: JavaClass) =>
    decodeAs(machine, encode(machine, json), type),
};

/** Flowing Code's helper, with which an add-on uses `elemental.json` on any version of Vaadin. */
export const JSON_MIGRATION = [
  nativeClass(`${IN}.JsonMigration`, {
    statics: {
      "T convertToClientCallableResult|instrumentClass(T)": (_, value: Value) => value,
      "convertToJsonValue(Object)": toElemental,
      "convertToJsonValue(Object[], JsonValue[])": ({ machine }, from: JavaArray, to: JavaArray) =>
        from.items.forEach((item, index) => {
          to.items[index] = jsonValue(machine, encode(machine, item), true);
        }),
      "setPropertyJson(Element, String, JsonValue)": (
        _,
        element: Element,
        name: string,
        json: Value,
      ) => setProperty(element, name, json),
      "executeJs(Element, String, Object?...)": (
        { machine },
        element: Element,
        code: string,
        args: Value[],
      ) =>
        Object.assign(runScript(machine, element, { kind: "script", code }, args), {
          elemental: true,
        }),
      "getEventData(DomEvent)": ({ machine }, { facts }: DomEvent) =>
        jsonValue(machine, facts.data, true),
    },
  }),
  nativeClass(`${IN}.JsonSerializer`, { statics: SERIALIZER }),
  nativeClass(`${IN}.JsonCodec`, { statics: CODEC }),
  nativeClass(`${FLOW}.internal.JsonSerializer`, { statics: SERIALIZER }),
  nativeClass(`${FLOW}.internal.JsonCodec`, { statics: CODEC }),
  nativeClass(`${FLOW}.internal.JacksonCodec`, {
    statics: {
      ...CODEC,
      "encodeWithTypeInfo|encodeWithoutTypeInfo(Object)": ({ machine }, value: Value) =>
        jsonValue(machine, encode(machine, value)),
    },
  }),
];
