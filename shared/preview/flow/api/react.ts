import type { Value } from "../../language/values/value";
import { typeFrom } from "../../libraries/json/jackson-types";
import { Element } from "../dom/element";
import { decode, encode, jsonValue } from "../core/json-values";
import { inComponent } from "../core/names";
import { component } from "../core/tables";
import { callListener } from "../core/turn";
import { DomRegistration } from "./dom-events";

/** A state is a property of the element, which tells of a change with `name-changed`. */
export const REACT_ADAPTER = component(inComponent("react.ReactAdapterComponent"), {
  statics: {
    "writeToJson|writeAsJson(Object)": ({ machine }, value: Value) =>
      jsonValue(machine, encode(machine, value)),
    "T readFromJson(Object, Object)": ({ machine }, json: Value, token: Value) =>
      decode(machine, encode(machine, json), typeFrom(machine, token)),
  },
  methods: {
    "setState(String, Object)": ({ self, machine }, name: string, value: Value) =>
      self.element.setProperty(name, encode(machine, value)),
    "T getState(String, Object)": ({ self, machine }, name: string, token: Value) =>
      decode(machine, self.element.getProperty(name), typeFrom(machine, token)),
    "addStateChangeListener(String, Object, SerializableConsumer)": (
      { self: { element }, machine },
      name: string,
      token: Value,
      listener: Value,
    ) => {
      const type = typeFrom(machine, token);
      const listening = element.synchronise(name, `${name}-changed`);
      listening.site = machine.siteOf(listener);
      const undo = element.onProperty(name, ({ value }) =>
        callListener(machine, listener, decode(machine, value, type)),
      );
      return new DomRegistration(element, listening, undo);
    },
    "Element getContentElement(String)": ({ self: { element }, machine }, name: string) => {
      const isIt = ({ place }: Element): boolean =>
        place !== undefined && "named" in place && place.named === name;
      if (!element.virtualChildren.some(isIt)) {
        const container = new Element(machine, "flow-content-container");
        element.appendVirtual(Object.assign(container, { place: { named: name } }));
      }
      return element.virtualChildren.find(isIt);
    },
  },
});
