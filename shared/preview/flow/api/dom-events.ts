import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { referencedNode, type JsonObject } from "../../protocol/json";
import type { DomListener } from "../../protocol/update";
import { isAlways, phasesOf } from "../core/events";
import { Facts, getters } from "../core/facts";
import { optionalOf, Registration } from "../core/java-values";
import { decodeAs, jsonValue, rawValue } from "../core/json-values";
import { FLOW, REGISTRATION } from "../core/names";
import { given, notNull } from "../core/refusals";
import { functional } from "../core/tables";
import { callListener } from "../core/turn";
import { attachedElement } from "../core/ui";
import type { Element } from "../dom/element";
import type { DomEventFacts, Listening } from "../dom/listening";

const IN = `${FLOW}.dom`;
const TARGET = "event.target";
const DETAIL = "event.detail";

export class DomEvent extends JavaObject {
  constructor(
    readonly source: Element,
    readonly facts: DomEventFacts,
  ) {
    super(`${IN}.DomEvent`);
  }
}

export class DomRegistration extends Registration {
  readonly onUnregister: Value[] = [];

  constructor(
    readonly element: Element,
    readonly listening: Listening,
    alsoUndo?: () => void,
  ) {
    super(() => {
      listening.remove();
      alsoUndo?.();
      for (const handler of this.onUnregister.splice(0)) element.machine.call(handler);
    }, `${IN}.DomListenerRegistration`);
  }

  /** An undefined value takes an option away. */
  ask(options: { [Key in keyof DomListener]?: DomListener[Key] | undefined }): void {
    Object.assign(this.listening.wire, options);
    this.element.touch();
  }

  askFor(expression: string): void {
    this.ask({ data: [...new Set([...(this.listening.wire.data ?? []), expression])] });
  }
}

function onProperty({ self, machine }: Call<Element>, name: string, listener: Value): () => void {
  return self.onProperty(name, ({ value, oldValue, fromClient }) => {
    const event = new Facts(`${IN}.PropertyChangeEvent`, {
      getSource: self,
      getPropertyName: name,
      getValue: rawValue(machine, value),
      getOldValue: rawValue(machine, oldValue),
      isUserOriginated: fromClient,
    });
    machine.attempt(() => callListener(machine, listener, event));
  });
}

function watches(kind: "Attach" | "Detach"): Methods<Element> {
  return {
    [`Registration add${kind}Listener(Element${kind}Listener)`]: (
      { self, machine },
      listener: Value,
    ) => {
      const event = new Facts(`${IN}.Element${kind}Event`, { getSource: self });
      const tell = (): Value => callListener(machine, listener, event);
      return new Registration(
        self.watch(kind === "Attach" ? { attached: tell } : { detached: tell }),
      );
    },
  };
}

const pairs = new WeakMap<Element, { properties: string[]; events: Listening[] }>();

export const ELEMENT_LISTENERS: Methods<Element> = {
  "addEventListener(String, DomEventListener)": (
    { self, machine },
    type: string,
    listener: Value,
  ) => {
    const listening = self.on(given(type, "The event type"), (facts) =>
      callListener(machine, listener, new DomEvent(self, facts)),
    );
    listening.site = machine.siteOf(given(listener, "The listener"));
    return new DomRegistration(self, listening);
  },
  "Registration addPropertyChangeListener(String, PropertyChangeListener)": (
    call,
    name: string,
    listener: Value,
  ) => new Registration(onProperty(call, name, listener)),
  "addPropertyChangeListener(String, String, PropertyChangeListener)": (
    call,
    name: string,
    type: string,
    listener: Value,
  ) => {
    const listening = call.self.synchronise(name, type);
    listening.site = call.machine.siteOf(listener);
    return new DomRegistration(call.self, listening, onProperty(call, name, listener));
  },
  "this synchronizeProperty(String, String)": ({ self }, name: string, type: string) =>
    void self.synchronise(name, type),
  // Flow 2 has a set of properties and a set of events. Each event brings all the properties.
  "this addSynchronizedProperty|addSynchronizedPropertyEvent(String)": (
    { self, name },
    added: string,
  ) => {
    const { properties, events } = pairs.get(self) ?? { properties: [], events: [] };
    pairs.set(self, { properties, events });
    if (name.endsWith("Event")) events.push(self.on(added, () => {}));
    else properties.push(added);
    for (const { wire } of events) wire.sync = [...properties];
    self.touch();
  },
  ...notNull({ ...watches("Attach"), ...watches("Detach") }, given),
};

function debounce({ self }: Call<DomRegistration>, ms: number, phases: DebouncePhases): void {
  self.ask({ debounce: ms > 0 ? { ms, phases } : undefined });
}

type DebouncePhases = NonNullable<DomListener["debounce"]>["phases"];

const REGISTRATION_METHODS: Methods<DomRegistration> = {
  "this addEventData|addEventDataElement(String)": ({ self }, expression: string) =>
    self.askFor(expression),
  "this addEventDetail()": ({ self }) => self.askFor(DETAIL),
  "this addEventDetail(Class)": ({ self }) => self.askFor(DETAIL),
  "this mapEventTargetElement()": ({ self }) => self.askFor(TARGET),
  "this setFilter(String)": ({ self }, filter: string | null) =>
    self.ask({ filter: filter ?? undefined }),
  "String getFilter()": ({ self }) => self.listening.wire.filter ?? null,
  "String getEventType()": ({ self }) => self.listening.wire.type,
  "this debounce(int)": (call, ms: number) => debounce(call, ms, ["trailing"]),
  "this debounce(int, DebouncePhase, DebouncePhase...)": (
    call,
    ms: number,
    first: Value,
    rest: Value[],
  ) => debounce(call, ms, phasesOf([first, ...rest])),
  "this throttle(int)": (call, ms: number) => debounce(call, ms, ["leading", "intermediate"]),
  "int getDebounceTimeout()": ({ self }) => self.listening.wire.debounce?.ms ?? 0,
  "this setDisabledUpdateMode(DisabledUpdateMode)": ({ self }, mode: Value) =>
    void (self.listening.whenDisabled = isAlways(mode)),
  "this synchronizeProperty(String)": ({ self }, name: string) =>
    self.ask({ sync: [...(self.listening.wire.sync ?? []), name] }),
  "this preventDefault()": ({ self }) => self.ask({ preventDefault: true }),
  "this stopPropagation()": ({ self }) => self.ask({ stopPropagation: true }),
  "this allowInert()": () => {},
  "this onUnregister(SerializableRunnable)": ({ self }, handler: Value) =>
    void self.onUnregister.push(handler),
};

function elementIn(machine: Machine, data: JsonObject, expression: string): Value {
  return optionalOf(machine, attachedElement(machine, referencedNode(data[expression]) ?? -1));
}

/** Follows `DomEvent` and `DomListenerRegistration`, as in Flow 24.9 and 25.3. */
export const DOM_EVENTS = [
  nativeClass(`${IN}.DomListenerRegistration`, {
    kind: "interface",
    implements: [REGISTRATION],
    changes: "never",
    methods: REGISTRATION_METHODS,
  }),
  nativeClass<DomEvent>(`${IN}.DomEvent`, {
    changes: "never",
    methods: {
      "Element getSource()": ({ self }) => self.source,
      "String getType()": ({ self }) => self.facts.type,
      "getEventData()": ({ self, machine }) => jsonValue(machine, self.facts.data),
      "T getEventDetail(Class)": ({ self, machine }, type: JavaClass) =>
        decodeAs(machine, self.facts.data[DETAIL], type),
      "getPhase()": ({ self, machine }) =>
        machine.classNamed(`${IN}.DebouncePhase`).constant(self.facts.phase.toUpperCase()),
      "getEventTarget()": ({ self, machine }) => elementIn(machine, self.facts.data, TARGET),
      "getEventDataElement(String)": ({ self, machine }, expression: string) =>
        elementIn(machine, self.facts.data, expression),
    },
  }),
  nativeClass(`${IN}.PropertyChangeEvent`, {
    changes: "never",
    methods: getters(
      "getSource|getPropertyName()",
      "Object getValue|getOldValue()",
      "boolean isUserOriginated()",
    ),
  }),
  ...["Attach", "Detach"].flatMap((kind) => [
    nativeClass(`${IN}.Element${kind}Event`, { changes: "never", methods: getters("getSource()") }),
    functional(`${IN}.Element${kind}Listener`, `on${kind}(Element${kind}Event)`),
  ]),
  functional(`${IN}.DomEventListener`, "handleEvent(DomEvent)"),
  functional(`${IN}.PropertyChangeListener`, "propertyChange(PropertyChangeEvent)"),
  nativeClass(`${IN}.DebouncePhase`, {
    kind: "enum",
    enumConstants: ["LEADING", "INTERMEDIATE", "TRAILING"],
  }),
  nativeClass(`${IN}.DisabledUpdateMode`, {
    kind: "enum",
    enumConstants: ["ALWAYS", "ONLY_WHEN_ENABLED"],
  }),
];
