import type { NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import type { Field } from "../../core/field";
import { ABSTRACT_FIELD, FOCUSABLE, inComponent } from "../../core/names";
import { component } from "../../core/tables";
import { removing } from "../base/children";
import { elementsOf } from "../base/members";
import { HAS_THEME_VARIANT, HAS_VALIDATION_PROPERTIES, INPUT_FIELD } from "../base/names";

function start(self: Field, empty: Value, manualUpdate: boolean): void {
  self.startWith(empty);
  self.element.setProperty("manualValidation", true);
  if (!manualUpdate) self.element.on("change", () => void self.machine.invoke(self, "updateValue"));
}

/** Follows `CustomField`, as in Flow 24.9 and 25.3. */
export const CUSTOM_FIELDS: NativeClass[] = [
  component<Field>(inComponent("customfield.CustomField"), {
    tag: "vaadin-custom-field",
    extends: ABSTRACT_FIELD,
    implements: [FOCUSABLE, INPUT_FIELD, HAS_THEME_VARIANT, HAS_VALIDATION_PROPERTIES],
    constructors: {
      "()": ({ self }) => start(self, null, false),
      "(T)": ({ self }, empty: Value) => start(self, empty, false),
      "(T, boolean)": ({ self }, empty: Value, manual: boolean) => start(self, empty, manual),
    },
    methods: {
      ...removing("refused"),
      "add(Component?...)": (call, children: Value[]) =>
        call.self.element.append(...elementsOf(call, children)),
      "updateValue()": ({ self, machine }) =>
        machine.invoke(self, "setModelValue", machine.invoke(self, "generateModelValue"), true),
    },
  }),
];
