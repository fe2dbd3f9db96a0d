import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import { javaError } from "../../language/values/signals";
import type { JavaObject, Value } from "../../language/values/value";
import { elementOf } from "../core/component";
import { ComponentEvent, type EventBus } from "../core/event-bus";
import { addListener, asComponent, eventClass, listens, startEvent } from "../core/events";
import { listOf, optionalOf } from "../core/java-values";
import { Key, keyFilter } from "../core/keys";
import * as names from "../core/names";
import { callFunction } from "../core/scripts";
import { sessionOf } from "../core/session";
import { mixin } from "../core/tables";
import { uiOf } from "../core/ui";
import { Shortcut } from "./shortcuts";

const { CLICK_EVENT, COMPONENT_EVENT, inComponent } = names;

const MODIFIER_FLAGS = {
  SHIFT: "event.shiftKey",
  CONTROL: "event.ctrlKey",
  ALT: "event.altKey",
  META: "event.metaKey",
};

/** The getters of a mouse event. */
const MOUSE = {
  ...Object.fromEntries(
    ["screenX", "screenY", "clientX", "clientY", "button"].map((name) => [
      `int get${name.charAt(0).toUpperCase()}${name.slice(1)}()`,
      `event.${name}`,
    ]),
  ),
  "int getClickCount()": "event.detail",
  "boolean isShiftKey()": MODIFIER_FLAGS.SHIFT,
  "boolean isCtrlKey()": MODIFIER_FLAGS.CONTROL,
  "boolean isAltKey()": MODIFIER_FLAGS.ALT,
  "boolean isMetaKey()": MODIFIER_FLAGS.META,
};

/** What a click that the server makes has for a place and a button. */
export const SERVER_CLICK = {
  getScreenX: -1,
  getScreenY: -1,
  getClientX: -1,
  getClientY: -1,
  getButton: -1,
  getClickCount: 1,
};

const CLICK_FACTS = `getScreenX getScreenY getClientX getClientY getClickCount getButton
  isCtrlKey isShiftKey isAltKey isMetaKey`.split(/\s+/);

const LIFE: Methods<ComponentEvent> = {
  "getUI()": ({ machine }) => uiOf(machine),
  "getSession()": ({ machine }) => sessionOf(machine),
};

function keyOf({ data }: ComponentEvent, expression: string): Key | null {
  const name = data[expression];
  return typeof name === "string" ? new Key([name]) : null;
}

const KEYBOARD: Methods<ComponentEvent> = {
  "getKey()": ({ self }) => keyOf(self, "event.key"),
  "getCode()": ({ self, machine }) => optionalOf(machine, keyOf(self, "event.code")),
  "boolean isRepeat()": ({ self }) => self.data["event.repeat"] === true,
  "boolean isComposing()": ({ self }) => self.data["event.isComposing"] === true,
  "getModifiers()": ({ self, machine }) => {
    const type = machine.classNamed(inComponent("KeyModifier"));
    const held = Object.entries(MODIFIER_FLAGS).filter(([, flag]) => self.data[flag] === true);
    return listOf(
      machine,
      held.map(([name]) => type.constant(name)),
      "LinkedHashSet",
    );
  },
};

const KEY_DATA = ["key", "code", "repeat", "isComposing"].map((name) => `event.${name}`);
const KEY_KINDS = ["Down", "Press", "Up"];

function keyListeners(kind: string): Methods<JavaObject> {
  const event = inComponent(`Key${kind}Event`);
  return {
    ...listens(`addKey${kind}Listener`, event),
    [`Registration addKey${kind}Listener(Key, ComponentEventListener, KeyModifier...)`]: (
      { self, machine },
      key: Value,
      listener: Value,
      modifiers: Value[],
    ) =>
      addListener(asComponent(machine, self), event, listener, ({ wire }) => {
        wire.key = keyFilter(key, modifiers);
      }),
  };
}

function clicks(count: number): Methods<JavaObject>[string] {
  return ({ self, machine }, listener: Value) =>
    addListener(asComponent(machine, self), CLICK_EVENT, listener, (listening) => {
      const { handle } = listening;
      listening.wire.filter = `event.detail == ${count}`;
      // The browser applies a filter only while the repository's scripts run.
      listening.handle = (facts) => {
        if (facts.data["event.detail"] === count) handle(facts);
      };
    });
}

function shortcut(
  { self, machine }: Call<JavaObject>,
  key: Value,
  modifiers: Value[],
  act: () => void,
): Shortcut {
  if (key === null)
    throw javaError("IllegalArgumentException", "Parameter 'key' must not be null!");
  return new Shortcut(asComponent(machine, self), key, modifiers, act);
}

/** Follows `ClickNotifier`, `Focusable` and their like, as in Flow 24.9 and 25.3. */
export const NOTIFIERS = [
  nativeClass<ComponentEvent>(COMPONENT_EVENT, {
    extends: "java.util.EventObject",
    changes: "never",
    allocate: () => new ComponentEvent(COMPONENT_EVENT),
    constructors: { "(Object, boolean)": startEvent },
    methods: {
      "boolean isFromClient()": ({ self }) => self.fromClient,
      "unregisterListener()": ({ self }) => {
        if (self.unregister) return self.unregister();
        throw javaError(
          "IllegalStateException",
          "Unregistering can only be done inside a listener",
        );
      },
      "getUI()": ({ machine }) => uiOf(machine),
    },
  }),
  nativeClass<ComponentEvent>("java.util.EventObject", {
    changes: "never",
    allocate: () => new ComponentEvent("java.util.EventObject"),
    constructors: { "(Object)": startEvent },
    methods: { "Object getSource()": ({ self }) => self.source },
    fields: { source: (self) => self.source },
  }),
  nativeClass<EventBus>(inComponent("ComponentEventBus"), {
    changes: "never",
    methods: {
      "fireEvent(ComponentEvent)": ({ self }, event: ComponentEvent) => self.fire(event),
      "addListener|hasListener|getListeners(Object...)": ({ self, machine, name }, args: Value[]) =>
        machine.invoke(self.owner, name, ...args),
    },
  }),
  eventClass(inComponent("AttachEvent"), {
    getters: { "boolean isInitialAttach()": null },
    methods: LIFE,
  }),
  eventClass(inComponent("DetachEvent"), { methods: LIFE }),
  eventClass(CLICK_EVENT, {
    dom: "click",
    getters: MOUSE,
    constructors: {
      "(Component)": (call, source: Value) => {
        startEvent(call, source);
        call.self.facts = SERVER_CLICK;
      },
      "(Component, boolean, Object...)": (call, source: Value, client: boolean, facts: Value[]) => {
        startEvent(call, source, client);
        call.self.facts = Object.fromEntries(CLICK_FACTS.map((name, at) => [name, facts[at] ?? 0]));
      },
    },
  }),
  mixin(
    names.CLICK_NOTIFIER,
    {
      ...listens("addClickListener", CLICK_EVENT),
      "Registration addSingleClickListener(ComponentEventListener)": clicks(1),
      "Registration addDoubleClickListener(ComponentEventListener)": clicks(2),
      "addClickShortcut(Key, KeyModifier...)": (call, key: Value, modifiers: Value[]) => {
        const source = asComponent(call.machine, call.self);
        const click = (): void => source.fire(CLICK_EVENT, false, SERVER_CLICK);
        return shortcut(call, key, modifiers, click).change({ browserDefault: true });
      },
    },
    [],
  ),
  ...["Focus", "Blur"].flatMap((kind) => [
    eventClass(inComponent(`${kind}Notifier.${kind}Event`), { dom: kind.toLowerCase() }),
    mixin(
      inComponent(`${kind}Notifier`),
      listens(`add${kind}Listener`, inComponent(`${kind}Notifier.${kind}Event`)),
      [],
    ),
  ]),
  mixin(
    names.FOCUSABLE,
    {
      "focus|blur()": ({ self, machine, name }) =>
        void callFunction(elementOf(machine, self), name),
      "focus(FocusOption...)": ({ self, machine }) =>
        void callFunction(elementOf(machine, self), "focus"),
      "setTabIndex(int)": ({ self, machine }, index: number) =>
        elementOf(machine, self).setAttribute("tabindex", String(index)),
      "int getTabIndex()": ({ self, machine }) => {
        const index = elementOf(machine, self).getAttribute("tabindex") ?? "";
        if (/^[-+]?\d+$/.test(index)) return Number(index) | 0;
        throw javaError("IllegalStateException", "The tabindex attribute is not set to a number.");
      },
      "addFocusShortcut(Key, KeyModifier...)": (call, key: Value, modifiers: Value[]) =>
        shortcut(call, key, modifiers, () => call.machine.invoke(call.self, "focus")),
    },
    [inComponent("FocusNotifier"), inComponent("BlurNotifier"), names.HAS_ENABLED],
  ),
  eventClass(inComponent("internal.KeyboardEvent"), { methods: KEYBOARD }),
  ...KEY_KINDS.map((kind) =>
    eventClass(inComponent(`Key${kind}Event`), {
      extends: inComponent("internal.KeyboardEvent"),
      dom: {
        type: `key${kind.toLowerCase()}`,
        data: [...KEY_DATA, ...Object.values(MODIFIER_FLAGS)],
      },
    }),
  ),
  mixin(
    names.KEY_NOTIFIER,
    Object.assign({}, ...KEY_KINDS.map(keyListeners)) as Methods<JavaObject>,
    [],
  ),
  eventClass(inComponent("InputEvent"), { dom: "input" }),
  mixin(names.INPUT_NOTIFIER, listens("addInputListener", inComponent("InputEvent")), []),
  ...["Start", "Update", "End"].map((kind) =>
    eventClass(inComponent(`Composition${kind}Event`), {
      dom: `composition${kind.toLowerCase()}`,
      getters: { "String getData()": "event.data" },
    }),
  ),
  mixin(
    names.COMPOSITION_NOTIFIER,
    {
      ...listens("addCompositionStartListener", inComponent("CompositionStartEvent")),
      ...listens("addCompositionUpdateListener", inComponent("CompositionUpdateEvent")),
      ...listens("addCompositionEndListener", inComponent("CompositionEndEvent")),
    },
    [],
  ),
];
