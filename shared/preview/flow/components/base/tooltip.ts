import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import { JavaObject, type Value } from "../../../language/values/value";
import { elementOf } from "../../core/component";
import { plainValue } from "../../core/json-values";
import { inComponent } from "../../core/names";
import { notNull } from "../../core/refusals";
import { mixin } from "../../core/tables";
import { vaadinMajor } from "../../core/turn";
import { Element } from "../../dom/element";
import { choices, chosen, POSITIONS } from "./enums";
import { forEach, own, properties } from "./members";
import { HAS_TOOLTIP } from "./names";
import { accompany } from "./targets";

const TOOLTIP = inComponent("shared.Tooltip");

class Tooltip extends JavaObject {
  constructor(readonly element: Element) {
    super(TOOLTIP);
  }
}

const tooltips = new WeakMap<Element, Tooltip>();

function tooltipOf(target: Element, place: (element: Element) => void): Tooltip {
  let tooltip = tooltips.get(target);
  if (!tooltip) {
    tooltips.set(target, (tooltip = new Tooltip(new Element(target.machine, "vaadin-tooltip"))));
    place(tooltip.element);
  }
  return tooltip;
}

function slottedTooltip(target: Element): Tooltip {
  return tooltipOf(target, (element) => target.addToSlot("tooltip", element));
}

function setText({ self, machine }: Call<Tooltip>, text: string | null, isMarkdown: boolean): void {
  self.element.setProperty("text", text);
  if (vaadinMajor(machine) >= 25) self.element.setProperty("markdown", isMarkdown);
}

const SETTINGS =
  "String:Text String:Markdown int:FocusDelay int:HideDelay int:HoverDelay boolean:Manual TooltipPosition:Position";

const FLUENT = forEach(SETTINGS.split(" "), (setting): Methods<Tooltip> => {
  const [type, name] = setting.split(":");
  return {
    [`this with${name}(${type})`]: ({ self, machine }, value: Value) =>
      void machine.invoke(self, `set${name}`, value),
  };
});

/** Follows `Tooltip` and `HasTooltip`, as in Flow 24.9 and 25.3. */
export const TOOLTIPS: NativeClass[] = [
  choices(`${TOOLTIP}.TooltipPosition`, POSITIONS),
  nativeClass<Tooltip>(TOOLTIP, {
    changes: "by-property",
    statics: {
      "forComponent(Component)": ({ machine }, component: Value) => {
        const target = elementOf(machine, component);
        return tooltipOf(target, (element) => accompany(target, element, "target"));
      },
    },
    methods: {
      "setText(String)": (call, text: string | null) => setText(call, text, false),
      "String getText()": ({ self }) => plainValue("String", self.element.getProperty("text")),
      ...properties("int", "FocusDelay HideDelay HoverDelay"),
      ...properties("boolean", "Manual Opened"),
      ...notNull(chosen("Position", `${TOOLTIP}.TooltipPosition`)),
      ...FLUENT,
      "getElement()": ({ self }) => self.element,
      "setMarkdown(String)": (call, text: string | null) => setText(call, text, true),
    },
  }),
  // The delays only change how soon a tooltip shows.
  nativeClass(inComponent("shared.TooltipConfiguration"), {
    statics: { "setDefaultFocusDelay|setDefaultHideDelay|setDefaultHoverDelay(int)": () => {} },
  }),
  mixin(HAS_TOOLTIP, {
    "getTooltip()": (call) =>
      tooltips.get(own(call)) ?? call.machine.invoke(call.self, "setTooltipText", null),
    "setTooltipText|setTooltipMarkdown(String)": (call, text: string | null) => {
      const tooltip = slottedTooltip(own(call));
      call.machine.invoke(tooltip, call.name.replace("Tooltip", ""), text);
      return tooltip;
    },
  }),
];
