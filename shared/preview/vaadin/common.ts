import { Handle, methods } from "../java/method-table";
import type { Run } from "../java/run";
import { constantName, orUnknown, UNKNOWN, type Value } from "../java/values";
import { variantName } from "../jdk/plain-values";
import { optional, spread } from "../jdk/sequence";
import { assumedLocale } from "../jdk/locale";
import {
  append,
  childFor,
  clearSlot,
  componentOf,
  detach,
  fillSlot,
  inSlot,
  insert,
  part,
} from "./children";
import type { Component } from "./component";
import {
  childList,
  classList,
  elementOf,
  insertAt,
  removeChildren,
  replaceText,
  Style,
  themeList,
} from "./element";
import { listens, whenAttached } from "./listeners";
import { attributes, noEffect, properties, put, styles, toggle, type Method } from "./setters";
import { currentUi } from "./ui";

function sized(names: string[], value: string | null): Method {
  return (self, _, run) => names.forEach((name) => put(run, self.style, name, value));
}

function variants(run: Run, args: readonly Value[]): Value[] {
  return spread(args).map((variant) => {
    const name = run.tryCall(variant, "getVariantName", []);
    const constant = constantName(variant);
    return name ?? (constant === undefined ? UNKNOWN : variantName(constant));
  });
}

function replacesNames(kind: "classes" | "themes"): Method {
  return (self, [name = null, on], run) => {
    if (on === undefined) self[kind].clear();
    toggle(run, self[kind], [name], on ?? true);
  };
}

const TOOLTIP_METHODS = methods<Component>({
  ...properties("text"),
  withText: (self, [text], run) => put(run, self.properties, "text", text),
  "setPosition withPosition setHoverDelay withHoverDelay setHideDelay withHideDelay setFocusDelay withFocusDelay setManual withManual":
    noEffect,
});

export function tooltipOf(run: Run, self: Component): Value {
  const tooltip = inSlot(self, "tooltip")[0] ?? part(run, "vaadin-tooltip", "Tooltip");
  // Only Vaadin's own elements have a slot for one.
  if (self.tag.startsWith("vaadin-")) fillSlot(run, self, [tooltip], "tooltip");
  return new Handle("Tooltip", tooltip, TOOLTIP_METHODS);
}

function flag(name: string): Method {
  return ({ state }, [value], run) => {
    if (typeof value === "boolean") state.set(name, value);
    else run.skip(`Whether it is ${name.toLowerCase()} is not known.`);
  };
}

/** What every component can do. */
export const COMMON = methods<Component>({
  ...styles("width height minWidth maxWidth minHeight maxHeight"),
  ...attributes("id title ariaLabel=aria-label tabIndex=tabindex"),
  setSizeFull: sized(["width", "height"], "100%"),
  setWidthFull: sized(["width"], "100%"),
  setHeightFull: sized(["height"], "100%"),
  setSizeUndefined: sized(["width", "height"], null),
  getWidth: ({ style }) => style.get("width") ?? null,
  getHeight: ({ style }) => style.get("height") ?? null,
  getId: ({ attributes: all }) => optional(all.get("id")),
  getElement: elementOf,
  getStyle: (self) => new Style(self),
  "addClassName addClassNames": (self, names, run) => toggle(run, self.classes, names, true),
  "removeClassName removeClassNames": (self, names, run) => toggle(run, self.classes, names, false),
  setClassName: replacesNames("classes"),
  hasClassName: (self, args, run) => run.call(classList(self), "contains", ...args),
  getClassNames: classList,
  "addThemeName addThemeNames": (self, names, run) => toggle(run, self.themes, names, true),
  "removeThemeName removeThemeNames": (self, names, run) => toggle(run, self.themes, names, false),
  setThemeName: replacesNames("themes"),
  hasThemeName: (self, args, run) => run.call(themeList(self), "contains", ...args),
  getThemeNames: themeList,
  addThemeVariants: (self, args, run) => toggle(run, self.themes, variants(run, args), true),
  removeThemeVariants: (self, args, run) => toggle(run, self.themes, variants(run, args), false),
  setVisible: flag("Visible"),
  setEnabled: flag("Enabled"),
  isVisible: ({ state }) => state.get("Visible") ?? true,
  isEnabled: ({ state }) => state.get("Enabled") ?? true,
  setTooltipText: (self, [text], run) =>
    run.call(tooltipOf(run, self), "withText", orUnknown(text)),
  getTooltip: (self, _, run) => tooltipOf(run, self),
  getParent: ({ parent }) => optional(parent?.held),
  getChildren: (self) => childList(self, (child) => child.held),
  removeFromParent: (self, _, run) => detach(run, self),
  getUI: (self, _, run) => optional(run.trial || self.state.has("Attached") ? currentUi() : null),
  isAttached: (self, _, run) => run.trial !== null || self.state.has("Attached"),
  getLocale: (_, __, run) => assumedLocale(run),
  addAttachListener: whenAttached,
  "addClickListener addSingleClickListener": listens("click"),
  addDoubleClickListener: listens("dblclick"),
  "onAttach onDetach focus blur scrollIntoView addClickShortcut addFocusShortcut setAutofocus setAriaLabelledBy":
    noEffect,
  fireEvent: (_, __, run) => {
    if (run.trial) run.trial.needsLive = true;
  },
});

const HAS_TEXT = methods<Component>(
  { setText: replaceText, getText: (self) => self.text ?? "", ...styles("whiteSpace") },
  COMMON,
);

export const CONTAINER = methods<Component>(
  {
    "add showRouterLayoutContent": (self, args, run) => void append(run, self, spread(args)),
    addComponentAtIndex: insertAt,
    addComponentAsFirst: (self, args, run) => insertAt(self, [0, ...args], run),
    remove: removeChildren,
    removeAll: (self, _, run) => clearSlot(run, self),
    replace: (self, [old, next], run) => {
      const leaving = componentOf(run, old);
      const index = leaving ? self.children.indexOf(leaving) : -1;
      if (leaving && index >= 0) detach(run, leaving);
      if (next !== null) insert(run, self, childFor(run, next), index < 0 ? Infinity : index);
    },
    getComponentCount: (self) => (self.uncertain ? UNKNOWN : self.children.length),
    getComponentAt: (self, args, run) =>
      run.call(
        childList(self, (child) => child.held),
        "get",
        ...args,
      ),
    indexOf: (self, args, run) =>
      run.call(
        childList(self, (child) => child.held),
        "indexOf",
        ...args,
      ),
  },
  HAS_TEXT,
);
