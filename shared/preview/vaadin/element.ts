import { Handle, methods, type MethodTable } from "../java/method-table";
import type { Run } from "../java/run";
import { Lambda, LibraryObject, orUnknown, UNKNOWN, type Value } from "../java/values";
import { optional, Sequence, spread } from "../jdk/sequence";
import { RUNS_SCRIPT } from "../types";
import {
  append,
  childFor,
  clearSlot,
  componentOf,
  detach,
  fillSlot,
  insert,
  part,
  setText,
} from "./children";
import { extraState, type Component } from "./component";
import { listen, registration, whenAttached } from "./listeners";
import { cssValue, kebab, noEffect, put, toggle, type Method } from "./setters";
import { currentUi } from "./ui";

export class Style extends LibraryObject {
  readonly type = "Style";

  constructor(private readonly component: Component) {
    super();
  }

  override get subject(): LibraryObject {
    return this.component;
  }

  call(run: Run, name: string, args: readonly Value[]): Value | undefined {
    const { style } = this.component;
    const [key, value] = args;
    const property = typeof key === "string" && !key.startsWith("--") ? kebab(key) : key;
    if (name === "get")
      return typeof property === "string" ? (style.get(property) ?? null) : UNKNOWN;
    if (name === "clear") style.clear();
    else if (name === "set") put(run, style, property, cssValue([orUnknown(value)]));
    else if (name === "remove") put(run, style, property, null);
    else if (name.startsWith("set")) put(run, style, kebab(name.slice(3)), cssValue(args));
    else return undefined;
    return this;
  }
}

function nameList(kind: "classes" | "themes"): (self: Component) => Value {
  const table = methods<Component>({
    "add addAll": (self, names, run) => toggle(run, self[kind], names, true),
    "remove removeAll": (self, names, run) => toggle(run, self[kind], names, false),
    set: (self, [name = null, on], run) => toggle(run, self[kind], [name], on),
    clear: (self) => self[kind].clear(),
    contains: (self, [name]) => (typeof name === "string" ? self[kind].has(name) : UNKNOWN),
  });
  return (self) => new Handle("NameList", self, table);
}

export const classList = nameList("classes");
export const themeList = nameList("themes");

function setAttribute(run: Run, self: Component, name: Value | undefined, value: Value): void {
  const names = name === "class" ? self.classes : name === "theme" ? self.themes : undefined;
  if (names) {
    names.clear();
    toggle(run, names, [value], true);
  } else if (name === "style" && typeof value === "string") {
    self.style.clear();
    for (const declaration of value.split(";")) {
      const [property = "", ...rest] = declaration.split(":");
      if (rest.length > 0) self.style.set(property.trim(), rest.join(":").trim());
    }
  } else {
    put(run, self.attributes, name, value === false ? null : value);
  }
}

export function markup(run: Run, html: Value | undefined): Component {
  const made = part(run, "#html", "Html");
  setText(run, made, html);
  return made;
}

export function childList(self: Component, each: (child: Component) => Value): Value {
  return new Sequence("Stream", self.uncertain ? null : self.children.map(each));
}

export const insertAt: Method = (self, [index, ...added], run) => {
  if (typeof index !== "number") return run.skip("Where it adds is not known.");
  spread(added).forEach((value, offset) => insert(run, self, childFor(run, value), index + offset));
};

export const removeChildren: Method = (self, args, run) => {
  for (const value of spread(args)) {
    const child = componentOf(run, value);
    if (child?.parent === self) detach(run, child);
    else if (!child && value !== null) run.skip("What it removes is not known.");
  }
};

export const replaceText: Method = (self, [text], run) => {
  clearSlot(run, self);
  setText(run, self, text);
};

function lookUp(map: Map<string, Value>, [name, fallback = null]: readonly Value[]): Value {
  return typeof name === "string" ? (map.get(name) ?? fallback) : UNKNOWN;
}

const NODE_METHODS = methods<Component>({
  runWhenAttached: (self, [command], run) =>
    whenAttached(self, [new Lambda(() => run.apply(command, currentUi()))], run),
});

const DOM_REGISTRATION = methods<null>({
  "addEventData setFilter debounce throttle preventDefault stopPropagation remove": () => undefined,
});

const ELEMENT_METHODS: MethodTable<Component> = methods<Component>({
  setAttribute: (self, [name, value], run) => setAttribute(run, self, name, orUnknown(value)),
  removeAttribute: (self, [name], run) => setAttribute(run, self, name, null),
  getAttribute: (self, args) => lookUp(self.attributes, args),
  hasAttribute: (self, args) => lookUp(self.attributes, args) !== null,
  "setProperty setPropertyJson setPropertyList setPropertyBean setPropertyMap": (
    self,
    [name, value],
    run,
  ) => {
    if (name === "innerHTML") fillSlot(run, self, [markup(run, value)]);
    else put(run, self.properties, name, value);
  },
  removeProperty: (self, [name], run) => put(run, self.properties, name, null),
  "getProperty getPropertyRaw": (self, args) => lookUp(self.properties, args),
  hasProperty: (self, args) => lookUp(self.properties, args) !== null,
  setText: replaceText,
  getText: (self) => self.text ?? "",
  getTag: (self) => self.tag,
  getStyle: (self) => new Style(self),
  getClassList: classList,
  getThemeList: themeList,
  appendChild: (self, args, run) => void append(run, self, spread(args)),
  insertChild: insertAt,
  removeChild: removeChildren,
  removeAllChildren: (self, _, run) => {
    for (const child of self.children) detach(run, child);
    clearSlot(run, self);
  },
  "removeFromParent removeFromTree": (self, _, run) => detach(run, self),
  getChildren: (self) => childList(self, elementOf),
  getChildCount: (self) => (self.uncertain ? UNKNOWN : self.children.length),
  getChild: (self, [index]) => {
    const child = typeof index === "number" ? self.children[index] : undefined;
    return child ? elementOf(child) : UNKNOWN;
  },
  getParent: ({ parent }) => parent && elementOf(parent),
  getComponent: (self) => optional(self.held),
  getNode: (self) => new Handle("StateNode", self, NODE_METHODS),
  setVisible: (self, args, run) => void self.call(run, "setVisible", args),
  setEnabled: (self, args, run) => void self.call(run, "setEnabled", args),
  addAttachListener: whenAttached,
  addEventListener: (self, [on, callback], run) => {
    if (typeof on === "string") listen(run, self, on, callback);
    return new Handle("DomListenerRegistration", null, DOM_REGISTRATION);
  },
  "addPropertyChangeListener addDetachListener": registration,
  "appendVirtualChild removeVirtualChild synchronizeProperty": noEffect,
  "executeJs executeJavaScript callJsFunction callFunction": (self, _, run) => {
    self.scripted = true;
    run.skip(RUNS_SCRIPT);
    return UNKNOWN;
  },
});

const elements = extraState<{ handle?: Value }>(() => ({}));

export function elementOf(component: Component): Value {
  return (elements(component).handle ??= new Handle("Element", component, ELEMENT_METHODS));
}
