import { nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import type { JavaClass } from "../../language/values/java-class";
import type { Json } from "../../protocol/json";
import { jsonValue, Serialised } from "../core/json-values";
import { FLOW } from "../core/names";
import { callListener } from "../core/turn";
import type { Element } from "../dom/element";

const CHANNELS = `${FLOW}.internal.nodefeature.ReturnChannelMap`;
const CHANNEL = `${FLOW}.internal.nodefeature.ReturnChannelRegistration`;

class Channels extends JavaObject {
  constructor(readonly element: Element) {
    super(CHANNELS);
  }
}

/** A script gets it as a function, which calls a method of the element's `$server`. */
class Channel extends Serialised {
  readonly name: string;
  isOpen = true;

  constructor(private readonly element: Element) {
    super(CHANNEL);
    this.name = `channel ${element.callables.size}`;
  }

  json(): Json {
    return { ...this.element.reference, "@channel": this.name };
  }
}

/** `StateNode.getFeature`. */
export function featureOf(element: Element, type: JavaClass): Value {
  if (type.name === CHANNELS) return new Channels(element);
  throw new GiveUp(`The preview does not know a node's ${type.simpleName}.`);
}

function register(machine: Machine, element: Element, handler: Value): Channel {
  const channel = new Channel(element);
  element.serve(channel.name, (...args) => {
    if (channel.isOpen) callListener(machine, handler, jsonValue(machine, args));
  });
  return channel;
}

/** Follow `ReturnChannelMap` and its registration, as in Flow 24.9 and 25.3. */
export const RETURN_CHANNELS = [
  nativeClass<Channels>(CHANNELS, {
    changes: "never",
    methods: {
      "registerChannel(SerializableConsumer/1)": ({ self, machine }, handler: Value) =>
        register(machine, self.element, handler),
    },
  }),
  nativeClass<Channel>(CHANNEL, {
    kind: "interface",
    implements: [`${FLOW}.shared.Registration`],
    changes: "never",
    methods: { "remove()": ({ self }) => void (self.isOpen = false) },
  }),
];
