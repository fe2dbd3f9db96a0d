import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { elementOf, type Component } from "../../core/component";
import { addListener } from "../../core/events";
import { nonNull, Registration } from "../../core/java-values";
import * as names from "../../core/names";
import { refuse } from "../../core/refusals";
import { callFunction } from "../../core/scripts";
import { component, property } from "../../core/tables";
import { toggleThemes } from "../../core/themes";
import { vaadinMajor } from "../../core/turn";
import { Element } from "../../dom/element";
import { delegating, keep, kept, keptValue, type Text } from "../base/members";
import { HAS_PREFIX, HAS_SUFFIX, HAS_THEME_VARIANT, HAS_TOOLTIP } from "../base/names";

export const BUTTON = names.inComponent("button.Button");

export const DRAWER_TOGGLE = names.inComponent("applayout.DrawerToggle");

export const DISABLING_ON_CLICK = kept("boolean", "DisableOnClick", (self, on: boolean) => {
  const earlier = keptValue(self, "Disabler");
  if (earlier instanceof Registration) earlier.undo();
  if (!on) return;
  const disabler = addListener(self, names.CLICK_EVENT, () => void (self.element.enabled = false));
  keep(self, "Disabler", disabler);
  // It runs first, so that the demo's listener can enable the button again.
  for (const list of [self.bus.subscriptions, self.element.listeners] as unknown[][])
    list.unshift(list.pop());
});

function arrange(self: Component): void {
  const { element, machine } = self;
  const icon = keptValue(self, "Icon");
  const shown = element.children.filter((child) => child.attributes.get("slot") !== "tooltip");
  const isAlone = icon !== null && shown.length === 1;
  const side = keptValue(self, "IconAfterText") ? "suffix" : "prefix";
  const isSlotted =
    !(isAlone && vaadinMajor(machine) >= 25) && !machine.isInstance(self, DRAWER_TOGGLE);
  if (icon !== null) elementOf(machine, icon).setAttribute("slot", isSlotted ? side : null);
  toggleThemes(element, ["icon"], isAlone);
}

/** Flow sets the icon before the text. */
function withIcon(
  { self, machine }: Call<Component>,
  text: Text,
  icon: Value,
  listener?: Value,
): void {
  machine.attempt(() => machine.invoke(self, "setIcon", icon));
  machine.attempt(() => machine.invoke(self, "setText", text));
  if (listener !== undefined) machine.invoke(self, "addClickListener", listener);
}

const METHODS: Methods<Component> = {
  ...property("boolean", "Autofocus"),
  ...DISABLING_ON_CLICK,
  ...kept("boolean", "IconAfterText", arrange),
  "setText(String?)": ({ self, machine }, text: Text) => {
    for (const old of self.element.children.filter(({ isText }) => isText)) old.remove();
    if (text) self.element.append(Element.text(machine, text));
    arrange(self);
  },
  "getIcon()": ({ self }) => keptValue(self, "Icon"),
  "setIcon(Component?)": ({ self, machine }, given: Value) => {
    if (given === null && machine.isInstance(self, DRAWER_TOGGLE)) nonNull(given);
    const icon = given === null ? null : elementOf(machine, given);
    if (icon?.isKnownText) refuse("Text node can't be used as an icon.");
    const old = keptValue(self, "Icon");
    if (old !== null && elementOf(machine, old).parent === self.element) {
      elementOf(machine, old).setAttribute("slot", null);
      elementOf(machine, old).remove();
    }
    keep(self, "Icon", given);
    if (icon) self.element.append(icon);
    arrange(self);
  },
  "click()": ({ self }) => {
    if (self.element.enabledInTree) self.fire(names.CLICK_EVENT, false);
  },
  "clickInClient()": ({ self }) => void callFunction(self.element, "click"),
};

/** Follows `Button`, as in Flow 24.9 and 25.3. */
export const BUTTONS: NativeClass[] = [
  component(BUTTON, {
    tag: "vaadin-button",
    implements: [
      names.CLICK_NOTIFIER,
      names.FOCUSABLE,
      names.HAS_ARIA_LABEL,
      names.HAS_ENABLED,
      names.HAS_SIZE,
      names.HAS_TEXT,
      HAS_PREFIX,
      HAS_SUFFIX,
      HAS_THEME_VARIANT,
      HAS_TOOLTIP,
    ],
    constructors: {
      ...delegating({
        "()": "",
        "(String?)": "setText",
        "(Component)": "setIcon",
        "(String?, ComponentEventListener)": "setText addClickListener",
        "(Component, ComponentEventListener)": "setIcon addClickListener",
      }),
      "(String?, Component?)": withIcon,
      "(String?, Component?, ComponentEventListener)": withIcon,
    },
    methods: METHODS,
  }),
];
