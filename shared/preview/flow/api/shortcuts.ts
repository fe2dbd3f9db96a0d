import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Site } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import type { Component } from "../core/component";
import { Facts, getters } from "../core/facts";
import { listOf, nonNull } from "../core/java-values";
import { keyFilter } from "../core/keys";
import { inComponent, REGISTRATION } from "../core/names";
import { functional } from "../core/tables";
import { callListener } from "../core/turn";
import { uiOf } from "../core/ui";
import type { Listening } from "../dom/listening";
import type { Undo } from "../dom/state-node";

const SHORTCUT_EVENT = inComponent("ShortcutEvent");

interface Options {
  owner: Component;
  key: Value;
  modifiers: Value[];
  /** Empty for the UI. */
  listenOn: Component[];
  browserDefault: boolean;
  propagation: boolean;
  /** Where the repository's listener is written. */
  site: Site | undefined;
}

/** A key that works while its owner is attached, visible and enabled. */
export class Shortcut extends JavaObject {
  options: Options;
  private listenings: Listening[] = [];
  private unwatch: Undo | undefined;

  constructor(
    owner: Component,
    key: Value,
    modifiers: Value[],
    private readonly act: (source: Component, shortcut: Shortcut) => void,
  ) {
    super(inComponent("ShortcutRegistration"));
    const defaults = { listenOn: [], browserDefault: false, propagation: false, site: undefined };
    this.options = { owner, key, modifiers, ...defaults };
    this.change({});
  }

  change(options: Partial<Options>): this {
    this.remove();
    this.options = { ...this.options, ...options };
    const { element } = this.options.owner;
    this.unwatch = element.watch({ attached: () => this.start(), detached: () => this.stop() });
    if (element.attached) this.start();
    return this;
  }

  remove(): void {
    this.unwatch?.();
    this.stop();
  }

  private start(): void {
    const { owner, key, modifiers, listenOn, browserDefault, propagation, site } = this.options;
    const ui = uiOf(owner.machine);
    this.stop();
    this.listenings = (listenOn.length > 0 ? listenOn : [ui]).map((source) => {
      const handle = (): void => {
        const { element } = owner;
        const active = element.visibleInTree && element.enabledInTree && !ui.isInert(element);
        if (active) this.act(source, this);
      };
      const listening = source.element.on("keydown", handle, {
        key: keyFilter(key, modifiers),
        ...(!browserDefault && { preventDefault: true }),
        ...(!propagation && { stopPropagation: true }),
      });
      return Object.assign(listening, { site });
    });
  }

  private stop(): void {
    for (const listening of this.listenings.splice(0)) listening.remove();
  }
}

/** `addShortcutListener`. The listener is a `Command`, or takes the event. */
export function addShortcut(withEvent: boolean) {
  return (owner: Component, listener: Value, key: Value, modifiers: Value[]): Shortcut => {
    const { machine } = nonNull(owner);
    const act = (source: Component, { options }: Shortcut): void => {
      const event = new Facts(SHORTCUT_EVENT, {
        getSource: source,
        getLifecycleOwner: options.owner,
        getKey: key,
        getKeyModifiers: listOf(machine, options.modifiers, "LinkedHashSet"),
      });
      callListener(machine, listener, ...(withEvent ? [event] : []));
    };
    return new Shortcut(owner, key, modifiers, act).change({ site: machine.siteOf(listener) });
  };
}

function withModifier(name: string): Methods<Shortcut>[string] {
  return ({ self, machine }) => {
    const modifier = machine.classNamed(inComponent("KeyModifier")).constant(name);
    return self.change({ modifiers: [...self.options.modifiers, modifier] });
  };
}

function matches({ self, machine }: Call<Facts>, key: Value, modifiers: Value[]): boolean {
  const own = keyFilter(self.facts.getKey ?? null, [
    ...machine.iterate(self.facts.getKeyModifiers ?? null),
  ]);
  const other = keyFilter(key, modifiers);
  return own.keys[0] === other.keys[0] && own.modifiers.join() === other.modifiers.join();
}

/** Follows `Shortcuts` and `ShortcutRegistration`, as in Flow 24.9 and 25.3. */
export const SHORTCUTS = [
  nativeClass<Shortcut>(inComponent("ShortcutRegistration"), {
    implements: [REGISTRATION],
    changes: "never",
    methods: {
      "remove()": ({ self }) => self.remove(),
      "withModifiers(KeyModifier...)": ({ self }, modifiers: Value[]) => self.change({ modifiers }),
      "withAlt()": withModifier("ALT"),
      "withCtrl()": withModifier("CONTROL"),
      "withMeta()": withModifier("META"),
      "withShift()": withModifier("SHIFT"),
      "listenOn(Component...)": ({ self }, listenOn: Component[]) => self.change({ listenOn }),
      "bindLifecycleTo(Component)": ({ self }, owner: Component) => self.change({ owner }),
      "allowBrowserDefault()": ({ self }) => self.change({ browserDefault: true }),
      "allowEventPropagation()": ({ self }) => self.change({ propagation: true }),
      "setBrowserDefaultAllowed(boolean)": ({ self }, browserDefault: boolean) =>
        self.change({ browserDefault }),
      "setEventPropagationAllowed(boolean)": ({ self }, propagation: boolean) =>
        self.change({ propagation }),
      // The frame commits what is being typed before it sends a shortcut.
      "this resetFocusOnActiveElement()": () => {},
      "setResetFocusOnActiveElement(boolean)": () => {},
      "boolean isBrowserDefaultAllowed()": ({ self }) => self.options.browserDefault,
      "boolean isEventPropagationAllowed()": ({ self }) => self.options.propagation,
      "getKey()": ({ self }) => self.options.key,
      "getLifecycleOwner()": ({ self }) => self.options.owner,
      "getModifiers()": ({ self, machine }) =>
        listOf(machine, self.options.modifiers, "LinkedHashSet"),
    },
  }),
  nativeClass(inComponent("Shortcuts"), {
    statics: {
      "addShortcutListener(Component, Command/0, Key, KeyModifier...)": (
        _,
        ...args: Parameters<ReturnType<typeof addShortcut>>
      ) => addShortcut(false)(...args),
      "addShortcutListener(Component, ShortcutEventListener/1, Key, KeyModifier...)": (
        _,
        ...args: Parameters<ReturnType<typeof addShortcut>>
      ) => addShortcut(true)(...args),
    },
  }),
  nativeClass<Facts>(SHORTCUT_EVENT, {
    changes: "never",
    methods: {
      ...getters("getSource|getLifecycleOwner|getKey|getKeyModifiers()"),
      "boolean matches(Key, KeyModifier...)": matches,
    },
  }),
  functional(inComponent("ShortcutEventListener"), "onShortcut(ShortcutEvent)"),
];
