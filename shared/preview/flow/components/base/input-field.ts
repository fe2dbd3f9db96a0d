import type { Methods, NativeClass } from "../../../language/library/native-class";
import { known } from "../../../language/values/signals";
import { Unknown, type Known, type Value } from "../../../language/values/value";
import type { Json } from "../../../protocol/json";
import { FIELD_STATUS_CHANGE, StatusChange } from "../../binder/statuses";
import { HAS_VALIDATOR, validator } from "../../binder/validators";
import { Field, field, type FieldTable } from "../../core/field";
import { Registration } from "../../core/java-values";
import * as flow from "../../core/names";
import { callFunction } from "../../core/scripts";
import { property } from "../../core/tables";
import { subscribe } from "../../dom/state-node";
import { byComponent, optional } from "./members";
import { HAS_VALIDATION_PROPERTIES, INPUT_FIELD } from "./names";
import { beanClass, translated, translation } from "./texts";

/** A field that checks its own constraints, unless the demo has taken that over. */
export class InputField extends Field {
  manualValidation = false;
  /** Gives the name of the constraint that a value breaks, such as `min`. It never gets an empty one. */
  constraints: ((value: Known) => string | undefined) | undefined;
  readonly statusListeners: Value[] = [];
  /** Has a try at text that the element cannot read. It gives a message if it fails too. */
  rescue: ((text: string) => string | null) | undefined;
  private rescueMessage: string | null = null;
  /** The input holds text that is no value. */
  private unparsable = false;
  private ownMessage = "";

  /** The message for a value, or null if it is good. A binder checks by itself whether one is required. */
  fault(value: Value, checksRequired: boolean): string | null {
    const { machine } = this;
    const empty = machine.equals(value, machine.invoke(this, "getEmptyValue"));
    if (empty && this.unparsable && this.rescueMessage) return this.rescueMessage;
    const required = checksRequired && this.element.getProperty("required") === true;
    const whenEmpty = this.unparsable ? "badInput" : required ? "required" : undefined;
    const broken = empty ? whenEmpty : this.constraints?.(known(value));
    return broken === undefined ? null : translation(this, `${broken}ErrorMessage`);
  }

  validate(): void {
    if (this.manualValidation || this.value instanceof Unknown) return;
    const { machine, element } = this;
    const message = this.fault(this.value, true);
    machine.invoke(this, "setInvalid", message !== null);
    // A message that the demo has set stays.
    const shown = element.getProperty("errorMessage");
    if (!shown || shown === this.ownMessage) machine.invoke(this, "setErrorMessage", message ?? "");
    this.ownMessage = message ?? "";
  }

  /** For an element that reads its value from text: hears when it cannot. */
  watchInput(text = "element._inputElementValue"): void {
    for (const type of ["change", "unparsable-change"]) {
      this.element.on(type, ({ data }) => this.noteInput(data[text]), { data: [text] });
    }
  }

  override setValue(value: Value): void {
    const { unparsable } = this;
    this.unparsable = false;
    const staysEmpty = value === null && this.value === null;
    super.setValue(value);
    if (!unparsable || !staysEmpty) return;
    callFunction(this.element, "clear");
    this.revalidate();
  }

  private noteInput(text: Json | undefined): void {
    const before = this.unparsable;
    const isBad = typeof text === "string" && text !== "" && this.value === null;
    this.rescueMessage = isBad ? (this.rescue?.(text) ?? null) : null;
    this.unparsable = isBad && this.value === null;
    if (this.value === null && (before || this.unparsable)) this.revalidate();
  }

  private revalidate(): void {
    const { machine } = this;
    machine.invoke(this, "validate");
    const event = new StatusChange(this, this.unparsable, FIELD_STATUS_CHANGE);
    for (const listener of this.statusListeners.slice()) machine.call(listener, event);
  }
}

const METHODS: Methods<InputField> = {
  ...translated(),
  ...property("boolean", "Required"),
  ...property("boolean", "Autofocus"),
  ...optional("property", "AriaLabel", "accessibleName"),
  ...optional("property", "AriaLabelledBy", "accessibleNameRef"),
  ...optional("property", "AriaDescribedBy", "accessibleDescriptionRef"),
  ...byComponent("AriaLabelledBy"),
  ...byComponent("AriaDescribedBy"),
  "setManualValidation(boolean)": ({ self }, manual: boolean) =>
    void (self.manualValidation = manual),
  "validate()": ({ self }) => self.validate(),
  "getDefaultValidator()": ({ self }) => validator((value) => self.fault(value, false)),
  "addValidationStatusChangeListener(ValidationStatusChangeListener)": (
    { self },
    listener: Value,
  ) => new Registration(subscribe(self.statusListeners, listener)),
};

/** Flow gives most fields these at once, so that the element does not send its own. */
export function startBlank({ element }: InputField): void {
  element.setProperty("invalid", false);
  element.storeProperty("value", "", false);
}

export interface InputTable<Self> extends FieldTable<Self> {
  constraints?: (self: Self, value: Known) => string | undefined;
}

/** The class of a field with a label, a helper, a tooltip and validation. */
export function inputField<Self extends InputField = InputField>(
  name: string,
  { constraints, initialise, ...table }: InputTable<Self>,
): NativeClass {
  return field<Self>(name, {
    state: InputField as InputTable<Self>["state"],
    ...table,
    implements: [
      INPUT_FIELD,
      HAS_VALIDATION_PROPERTIES,
      HAS_VALIDATOR,
      flow.FOCUSABLE,
      flow.HAS_ARIA_LABEL,
      ...(table.implements ?? []),
    ],
    initialise: (call) => {
      const { self, machine } = call;
      self.element.setProperty("manualValidation", true);
      self.constraints = constraints && ((value) => constraints(self, value));
      self.onValueChange(() => void machine.invoke(self, "validate"));
      initialise?.(call);
    },
    methods: { ...METHODS, ...table.methods },
  });
}

/** A field's `…I18n` class, with a message for each of these constraints and for `Required`. */
export function errorMessages(fieldName: string, constraints = "", others = ""): NativeClass {
  const messages = `Required ${constraints}`.trim().replace(/\w+/g, "$&ErrorMessage");
  const name = `${fieldName}${fieldName.slice(fieldName.lastIndexOf("."))}I18n`;
  return beanClass(name, `${messages} ${others}`.trim());
}
