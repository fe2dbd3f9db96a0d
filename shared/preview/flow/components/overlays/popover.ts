import type { Methods, NativeClass } from "../../../language/library/native-class";
import type { Component } from "../../core/component";
import { eventClass } from "../../core/events";
import { HAS_ARIA_LABEL, HAS_COMPONENTS, HAS_SIZE, inComponent } from "../../core/names";
import { notNull, refuse } from "../../core/refusals";
import { component, property } from "../../core/tables";
import { choices, chosen, POSITIONS } from "../base/enums";
import { delegating, forEach, negated, optional, properties } from "../base/members";
import { HAS_THEME_VARIANT } from "../base/names";
import { opening, watchOpened } from "../base/opening";
import { targeting } from "../base/targets";
import { OVERLAY_STYLES, ROLES, startAsDialog } from "./overlay";

const POPOVER = inComponent("popover.Popover");
const CHANGED = `${POPOVER}.OpenedChangeEvent`;

const triggersOf = ({ element }: Component): string[] =>
  (element.getProperty("trigger") ?? []) as string[];

const TRIGGERS = forEach(["Click", "Focus", "Hover"], (javaName): Methods<Component> => {
  const name = javaName.toLowerCase();
  return {
    [`isOpenOn${javaName}()`]: ({ self }) => triggersOf(self).includes(name),
    [`setOpenOn${javaName}(boolean)`]: ({ self }, on: boolean) => {
      const isOn = (each: string): boolean =>
        each === name ? on : triggersOf(self).includes(each);
      self.element.setProperty("trigger", ["click", "hover", "focus"].filter(isOn));
    },
  };
});

/** Follows `Popover`, as in Flow 24.9 and 25.3. */
export const POPOVERS: NativeClass[] = [
  component(POPOVER, {
    tag: "vaadin-popover",
    implements: [HAS_ARIA_LABEL, HAS_COMPONENTS, HAS_SIZE, HAS_THEME_VARIANT],
    initialise: (call) => {
      startAsDialog(call);
      call.self.element.setProperty("trigger", ["click"]);
      watchOpened(call.self, CHANGED);
    },
    constructors: delegating({ "(Component?...)": "add" }),
    // The delays only change how soon it shows.
    statics: { "setDefaultFocusDelay|setDefaultHideDelay|setDefaultHoverDelay(int)": () => {} },
    methods: {
      ...opening(CHANGED),
      ...targeting("target", (target) => {
        if (target.isKnownText)
          refuse("Text as a target is not supported. Consider wrapping the Text inside a Div.");
      }),
      ...OVERLAY_STYLES,
      ...TRIGGERS,
      ...ROLES,
      ...properties("boolean", "Modal Autofocus"),
      ...properties("int", "FocusDelay HoverDelay HideDelay"),
      ...properties("String", "For"),
      ...property("boolean", "BackdropVisible", { name: "withBackdrop" }),
      ...optional("property", "AriaLabel", "accessibleName"),
      ...optional("property", "AriaLabelledBy", "accessibleNameRef"),
      ...negated("CloseOnEsc", "noCloseOnEsc"),
      ...negated("CloseOnOutsideClick", "noCloseOnOutsideClick"),
      ...negated("TabFocusEnabled", "noTabFocus"),
      ...notNull(chosen("Position", `${POPOVER}Position`)),
      ...delegating({ "setModal(boolean, boolean)": "setModal setBackdropVisible" }),
    },
  }),
  eventClass(CHANGED, { getters: { "boolean isOpened()": null } }),
  choices(`${POPOVER}Position`, POSITIONS),
];
