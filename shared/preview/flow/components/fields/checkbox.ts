import type { NativeClass } from "../../../language/library/native-class";
import { javaError } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import { elementOf } from "../../core/component";
import { CLICK_NOTIFIER, inComponent } from "../../core/names";
import { property } from "../../core/tables";
import { Element } from "../../dom/element";
import { showingDisabled } from "../base/children";
import { errorMessages, inputField, type InputField } from "../base/input-field";
import { delegating } from "../base/members";
import { HAS_THEME_VARIANT } from "../base/names";

export const CHECKBOX = inComponent("checkbox.Checkbox");

function freshLabel({ element, machine }: InputField): Element {
  const label = showingDisabled(new Element(machine, "label"));
  element.setProperty("label", "");
  element.setSlot("label", label);
  return label;
}

function toggle(name: string, tag: string): NativeClass[] {
  const table = inputField(name, {
    tag,
    implements: [CLICK_NOTIFIER, HAS_THEME_VARIANT],
    value: {
      name: "checked",
      empty: false,
      toModel: (json) => json === true,
      toPresentation: (value) => {
        if (typeof value === "boolean") return value;
        throw javaError("NullPointerException", "Null value is not supported");
      },
    },
    initialise: ({ self: { element } }) => {
      element.storeProperty("checked", false, false);
      if (name === CHECKBOX) element.setProperty("indeterminate", false);
      element.synchronise("indeterminate");
    },
    constructors: delegating({
      "()": "",
      "(String?)": "setLabel",
      "(boolean)": "setValue",
      "(String?, boolean?)": "setLabel setValue",
      "(String?, ValueChangeListener)": "setLabel addValueChangeListener",
      "(boolean, ValueChangeListener)": "setValue addValueChangeListener",
      "(String?, boolean?, ValueChangeListener)": "setLabel setValue addValueChangeListener",
    }),
    methods: {
      ...property("boolean", "Indeterminate"),
      "setLabel(String)": ({ self }, text: string | null) => {
        self.element.setSlot("label");
        self.element.setProperty("label", text ?? "");
      },
      "setLabelComponent(Component?)": ({ self, machine }, label: Value) =>
        freshLabel(self).append(elementOf(machine, label)),
      "setLabelAsHtml(String)": ({ self }, html: string) =>
        freshLabel(self).setProperty("innerHTML", html),
    },
  });
  return [table, errorMessages(name)];
}

/** Follows `Checkbox`, as in Flow 24.9 and 25.3. */
export const CHECKBOXES: NativeClass[] = [
  ...toggle(CHECKBOX, "vaadin-checkbox"),
  ...toggle(inComponent("checkbox.Switch"), "vaadin-switch"),
];
