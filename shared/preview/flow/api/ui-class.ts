import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { javaError } from "../../language/values/signals";
import {
  JavaFunction,
  JavaObject,
  Unknown,
  type EnumConstant,
  type Value,
} from "../../language/values/value";
import type { Undo } from "../dom/state-node";
import { backgroundOf } from "../core/background";
import { clockOf } from "../core/clock";
import { componentOf, elementOf, type Component } from "../core/component";
import { eventClass, listens } from "../core/events";
import { dashed, listOf, nonNull } from "../core/java-values";
import * as names from "../core/names";
import { sessionOf } from "../core/session";
import { component } from "../core/tables";
import { localeOf, uiOf, type Ui } from "../core/ui";
import { observersIn } from "../routing/observers";
import { routerOf } from "../routing/router";
import { Location } from "./locations";
import { UI_NAVIGATION } from "./navigation";
import { PAGE } from "./page";
import { addShortcut } from "./shortcuts";
import { beforeClientResponse, NodeView } from "./state-nodes";

const { FLOW, inComponent, LOCALE_CHANGE_EVENT } = names;
const LOCALE_OBSERVER = `${FLOW}.i18n.LocaleChangeObserver`;
const POLL_EVENT = inComponent("PollEvent");
const INTERNALS = inComponent("internal.UIInternals");
const PUSH_MODE = `${FLOW}.shared.communication.PushMode`;
const CONFIGURATION = inComponent("PushConfiguration");

const polling = (): { interval: number; stop?: Undo } => ({ interval: -1 });

/** As in Flow, the command runs when the request is done with, and before its response. */
export function access(machine: Machine, command: Value, ...args: Value[]): Value {
  backgroundOf(machine).inTime(() =>
    uiOf(machine).element.beforeResponse(() => machine.call(command, ...args)),
  );
  return new Unknown("Only a server's threads wait for a Future.", undefined);
}

export function setLocale(machine: Machine, locale: Value): void {
  const ui = uiOf(machine);
  if (machine.equals(localeOf(machine), nonNull(locale, "Null locale is not supported!"))) return;
  ui.locale = locale;
  for (const each of observersIn(ui.element, LOCALE_OBSERVER))
    machine.invoke(each, "localeChange", new JavaObject(LOCALE_CHANGE_EVENT));
}

function shortcut(withEvent: boolean): Methods<Ui>[string] {
  return ({ self }, listener: Value, key: Value, modifiers: Value[]) =>
    addShortcut(withEvent)(self, listener, key, modifiers);
}

function setPollInterval({ self, machine }: Call<Ui>, interval: number): void {
  const poll = machine.state(polling);
  poll.stop?.();
  poll.interval = interval;
  if (interval < 0) return;
  poll.stop = clockOf(machine).every(interval, interval, () => self.fire(POLL_EVENT, true));
}

function activeLocation({ machine }: Call<JavaObject>): Value {
  return Location.parse(routerOf(machine).current?.location ?? "");
}

function activeChain({ machine }: Call<JavaObject>): Value {
  return listOf(machine, routerOf(machine).current?.chain ?? []);
}

/** Follows `UI` of Flow 24.9. */
const UI_CLASS = component<Ui>(names.UI, {
  implements: [names.HAS_COMPONENTS, `${FLOW}.router.RouterLayout`],
  changes: "never",
  statics: {
    "UI getCurrent|getCurrentOrThrow()": ({ machine }) => uiOf(machine),
    // A demo has one UI, which is always the current one.
    "setCurrent(UI)": () => {},
  },
  methods: {
    ...UI_NAVIGATION,
    ...listens("addPollListener", POLL_EVENT),
    "getPage()": () => new JavaObject(PAGE),
    "getSession()": ({ machine }) => sessionOf(machine),
    "getInternals()": () => new JavaObject(INTERNALS),
    "getPushConfiguration|getLoadingIndicatorConfiguration|getReconnectDialogConfiguration()": () =>
      new JavaObject(CONFIGURATION),
    "access(Command)": ({ machine }, command: Value) => access(machine, command),
    "accessSynchronously(Command)": ({ machine }, command: Value) =>
      backgroundOf(machine).inTime(() => machine.call(command)),
    "accessLater(Object, SerializableRunnable)": ({ machine }, task: Value) =>
      new JavaFunction(`${FLOW}.function.SerializableConsumer`, (...args) => {
        access(machine, task, ...args);
      }),
    // Every turn ends in a response.
    "push()": () => {},
    "beforeClientResponse(Component, SerializableConsumer)": (
      { machine },
      source: Component,
      work: Value,
    ) => beforeClientResponse(machine, source.element, work),
    "setPollInterval(int)": setPollInterval,
    "int getPollInterval()": ({ machine }) => machine.state(polling).interval,
    "setLocale(Locale)": ({ machine }, locale: Value) => setLocale(machine, locale),
    "setDirection(Direction)": ({ self }, direction: { name: string }) =>
      self.element.setAttribute("dir", dashed(direction) === "right-to-left" ? "rtl" : "ltr"),
    "addShortcutListener(Command/0, Key, KeyModifier...)": shortcut(false),
    "addShortcutListener(ShortcutEventListener/1, Key, KeyModifier...)": shortcut(true),
    "addModal(Component)": ({ self }, { element }: Component) => {
      self.element.append(element);
      self.setModal(element, true);
    },
    "setChildComponentModal(Component, boolean)": ({ self }, child: Component, modal: boolean) =>
      self.setModal(child.element, modal),
    "boolean hasModalComponent()": ({ self }) => self.modals.some(({ attached }) => attached),
    "addToModalComponent(Component)": ({ self, machine }, child: Value) =>
      self.element.append(elementOf(machine, child)),
    "getCurrentView()": ({ machine }) => {
      const view = routerOf(machine).current?.chain[0];
      if (view !== undefined) return view;
      throw javaError("IllegalStateException", "Routing is not in use or not yet initialized.");
    },
    "getActiveViewLocation()": activeLocation,
    "getActiveRouterTargetsChain()": activeChain,
    "getActiveDragSourceComponent()": ({ self }) => self.dragged,
    "int getUIId()": () => 0,
    "boolean isClosing()": () => false,
  },
});

/** Follow `UIInternals` and the settings and events of a `UI` in Flow 24.9. */
export const UI_CLASSES = [
  UI_CLASS,
  eventClass(POLL_EVENT, {}),
  nativeClass(inComponent("UIDetachedException"), { extends: "java.lang.RuntimeException" }),
  nativeClass(inComponent("Direction"), {
    kind: "enum",
    enumConstants: ["RIGHT_TO_LEFT", "LEFT_TO_RIGHT"],
  }),
  nativeClass(INTERNALS, {
    changes: "never",
    methods: {
      "getActiveViewLocation|getLastHandledLocation()": activeLocation,
      "getActiveRouterTargetsChain()": activeChain,
      "getStateTree()": ({ machine }) =>
        machine.invoke(NodeView.of(uiOf(machine).element), "getOwner"),
      "getSession()": ({ machine }) => sessionOf(machine),
      "getUI()": ({ machine }) => uiOf(machine),
      "String getAppId()": () => "ROOT",
      "getActiveModalComponent()": ({ machine }) =>
        componentOf(uiOf(machine).modals.findLast(({ attached }) => attached)) ?? null,
      "getRouter()": ({ machine }) => machine.invoke(uiOf(machine), "getRouter"),
      "getActiveDragSourceComponent()": ({ machine }) => uiOf(machine).dragged,
    },
  }),
  // These settings are about the connection to a server, which a preview does not have.
  nativeClass(CONFIGURATION, {
    changes: "never",
    methods: {
      "getPushMode()": ({ machine }) => {
        machine.assume(
          "Push is taken to be on, since the pane shows what changes in the background.",
        );
        return machine.classNamed(PUSH_MODE).constant("AUTOMATIC");
      },
      "setPushMode|setTransport|setFallbackTransport|setApplyDefaultTheme|setFirstDelay|setSecondDelay|setThirdDelay|setDialogText|setDialogTextGaveUp|setReconnectAttempts|setReconnectInterval(Object?)":
        () => {},
    },
  }),
  nativeClass<EnumConstant>(PUSH_MODE, {
    methods: { "boolean isEnabled()": ({ self }) => self.name !== "DISABLED" },
    kind: "enum",
    enumConstants: ["DISABLED", "MANUAL", "AUTOMATIC"],
  }),
  nativeClass(LOCALE_OBSERVER, { kind: "interface" }),
  nativeClass(LOCALE_CHANGE_EVENT, {
    changes: "never",
    methods: {
      "getLocale()": ({ machine }) => localeOf(machine),
      "getUI|getSource()": ({ machine }) => uiOf(machine),
    },
  }),
];
