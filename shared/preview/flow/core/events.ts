import { nativeClass, type Methods, type NativeClass } from "../../language/library/native-class";
import {
  annotationOf,
  JavaAnnotation,
  type JavaClass,
  type JavaMethod,
} from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { javaError, known } from "../../language/values/signals";
import { EnumConstant, type JavaObject, type Value } from "../../language/values/value";
import type { DebouncePhase } from "../../protocol/update";
import type { DomEventFacts, DomOptions, Listening } from "../dom/listening";
import { Component, componentOf, elementOf } from "./component";
import { ComponentEvent, type Listener, type Subscription } from "./event-bus";
import { logEvent } from "./event-log";
import { dashed, nonNull, Registration } from "./java-values";
import { decode, plainValue } from "./json-values";
import { COMPONENT_EVENT } from "./names";
import { given } from "./refusals";

export interface EventTable {
  extends?: string;
  implements?: readonly string[];
  /** The DOM event that fires it, as `@DomEvent` says. Without it, `Component.fire` does. */
  dom?: string | ({ type: string } & DomOptions);
  /**
   * By signature, such as `"int getClientX()"`. A getter gives the fact of its name that `fire` was
   * given, or else the value of this expression in the browser. Null is no expression.
   */
  getters?: Readonly<Record<string, string | null>>;
  methods?: Methods<ComponentEvent>;
  constructors?: Methods<ComponentEvent>;
}

/** How a class of events comes from the DOM. */
interface DomSource {
  type: string;
  options: DomOptions;
  whenDisabled?: boolean;
  make: (source: Component, facts: DomEventFacts) => Value;
}

const libraryEvents = new Map<string, DomSource>();

/** The class of one of the library's events. */
export function eventClass(name: string, { dom, getters = {}, ...table }: EventTable): NativeClass {
  if (dom) {
    const { type, ...options } = typeof dom === "string" ? { type: dom } : dom;
    const expressions = Object.values(getters).filter((expression) => expression !== null);
    libraryEvents.set(name, {
      type,
      options: { ...options, data: [...expressions, ...(options.data ?? [])] },
      make: (source, { data }) => Object.assign(source.event(name, true, {}), { data }),
    });
  }
  const methods = Object.entries(getters).map(([signature, expression]) => {
    const [, returns = "Object"] = /^(\S+) /.exec(signature) ?? [];
    const read: Methods<ComponentEvent>[string] = ({ self, name: getter }) =>
      self.facts[getter] ?? plainValue(returns, expression ? self.data[expression] : undefined);
    return [signature, read] as const;
  });
  return nativeClass<ComponentEvent>(name, {
    extends: COMPONENT_EVENT,
    ...table,
    constructors: { "(Object, boolean)": startEvent, ...table.constructors },
    methods: { ...Object.fromEntries(methods), ...table.methods },
  });
}

export function startEvent(
  { self }: { self: ComponentEvent },
  source: Value,
  fromClient = false,
): void {
  if (source === null) throw javaError("IllegalArgumentException", "null source");
  Object.assign(self, { source, fromClient });
}

/** The method that adds a listener for a class of events, such as `addClickListener`. */
export function listens(method: string, eventName: string): Methods<JavaObject> {
  return {
    [`Registration ${method}(ComponentEventListener)`]: ({ self, machine }, listener: Value) =>
      addListener(asComponent(machine, self), eventName, listener),
  };
}

/** For the listeners that Flow wraps in its own: a null one fails only when its event comes. */
export function wrapped(listener: Value): Listener {
  return listener ?? (() => nonNull(null));
}

/** As `listens`, for such a listener. */
export function listensWrapped(method: string, eventName: string): Methods<JavaObject> {
  return {
    [`Registration ${method}(ComponentEventListener)`]: ({ self, machine }, listener: Value) =>
      addListener(asComponent(machine, self), eventName, wrapped(listener)),
  };
}

export function asComponent(machine: Machine, value: Value): Component {
  const found = value instanceof Component ? value : componentOf(elementOf(machine, value));
  if (found) return found;
  throw javaError("IllegalStateException", "The object is not a Component.");
}

/** Flow's `addListener`. `adjust` gets the DOM listener, if the event is a `@DomEvent`. */
export function addListener(
  source: Component,
  eventType: JavaClass | string,
  listener: Listener,
  adjust?: (listening: Listening) => void,
): Registration {
  const { machine, bus } = source;
  const type = typeof eventType === "string" ? machine.classNamed(eventType) : eventType;
  const subscription: Subscription = { type, listener: given(listener, "The listener") };
  const dom = libraryEvents.get(type.name) ?? declaredSource(machine, type);
  if (dom) {
    const handle = (facts: DomEventFacts): void => {
      const event = known(dom.make(source, facts));
      if (!(event instanceof ComponentEvent)) return;
      // Each listener gets an event of its own, which is one event to a reader.
      if (bus.of(type.name)[0] === subscription)
        logEvent(machine, source, event, event.facts, event.data);
      bus.deliver(subscription, event);
    };
    subscription.listening = Object.assign(source.element.on(dom.type, handle, dom.options), {
      whenDisabled: dom.whenDisabled ?? false,
      site: typeof listener === "function" ? undefined : machine.siteOf(listener),
    });
    adjust?.(subscription.listening);
  }
  return new Registration(bus.add(subscription));
}

function expressionsOf({ parameters }: JavaMethod): string[] {
  return parameters.flatMap((parameter) => {
    const expression = annotationOf(parameter, "EventData")?.get("value");
    return typeof expression === "string" ? expression : [];
  });
}

export function isAlways(mode: Value | undefined): boolean {
  return mode instanceof EnumConstant && mode.name === "ALWAYS";
}

export function phasesOf(phases: readonly Value[]): DebouncePhase[] {
  return phases.flatMap((each) =>
    each instanceof EnumConstant ? (dashed(each) as DebouncePhase) : [],
  );
}

/** From a repository's `@DomEvent`, and the constructor that has the most `@EventData`. */
function declaredSource(machine: Machine, type: JavaClass): DomSource | undefined {
  if (type.origin !== "source") return undefined;
  const annotation = type.ancestry.map((each) => annotationOf(each, "DomEvent")).find(Boolean);
  const inherited = type.ancestry.map(({ name }) => libraryEvents.get(name)).find(Boolean);
  const name = annotation?.get("value") ?? inherited?.type;
  if (typeof name !== "string") return undefined;
  const [constructor] = type.constructors
    .filter((each) => expressionsOf(each).length === each.parameters.length - 2)
    .toSorted((a, b) => b.parameters.length - a.parameters.length);
  if (!constructor) {
    const message = `No event constructor found in ${type.name}: it needs (source, fromClient, @EventData…).`;
    throw javaError("IllegalArgumentException", message);
  }
  const data = expressionsOf(constructor);
  const filter = annotation?.get("filter");
  const debounce = annotation?.get("debounce");
  const ms = debounce instanceof JavaAnnotation && debounce.get("timeout");
  return {
    type: name,
    whenDisabled: isAlways(annotation?.get("allowUpdates")),
    options: {
      data,
      ...(typeof filter === "string" && filter !== "" && { filter }),
      ...(debounce instanceof JavaAnnotation &&
        typeof ms === "number" &&
        ms > 0 && { debounce: { ms, phases: phasesOf(debounce.list("phases")) } }),
      ...(annotation?.get("preventDefault") === true && { preventDefault: true }),
      ...(annotation?.get("stopPropagation") === true && { stopPropagation: true }),
    },
    make: (source, facts) => {
      const values = constructor.parameters
        .slice(2)
        .map((parameter, index) => decode(machine, facts.data[data[index] ?? ""], parameter));
      return constructor.invoke(null, [source, true, ...values]);
    },
  };
}
