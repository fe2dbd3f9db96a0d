import type { Methods, NativeClass } from "../../../language/library/native-class";
import { Thrown } from "../../../language/values/signals";
import { double, numberOf, type Known, type Value } from "../../../language/values/value";
import type { Json } from "../../../protocol/json";
import { changeModes } from "../../binder/change-mode";
import { nonNull } from "../../core/java-values";
import { notNull, refuse } from "../../core/refusals";
import { component, property } from "../../core/tables";
import { localeOf } from "../../core/ui";
import { errorMessages, type InputField } from "../base/input-field";
import { keep, keptValue } from "../base/members";
import { inTextField, textInput } from "./text-fields";

const ABSTRACT = inTextField("AbstractNumberField");
const LARGEST_INT = 2 ** 31 - 1;

function brokenBy({ element }: InputField, value: Known): string | undefined {
  const number = numberOf(value) ?? NaN;
  const [min, max, step] = ["min", "max", "step"].map((name) =>
    numberOf(element.getProperty(name) as Value),
  );
  if (max !== undefined && number > max) return "max";
  if (min !== undefined && number < min) return "min";
  if (!step) return undefined;
  // Steps such as 0.1 are not exact in binary.
  const steps = (number - (min ?? 0)) / step;
  return Math.abs(steps - Math.round(steps)) > 1e-9 ? "step" : undefined;
}

const textOf = (json: Json): string =>
  typeof json === "string" || typeof json === "number" ? `${json}`.trim() : "";

function numberField(
  name: string,
  type: "Integer" | "Double",
  parse: (text: string) => Value,
): NativeClass[] {
  const [primitive, largest] =
    type === "Integer" ? (["int", LARGEST_INT] as const) : (["double", Infinity] as const);
  const table = textInput(name, type, {
    tag: `vaadin-${name.replace("Field", "").toLowerCase()}-field`,
    extends: ABSTRACT,
    value: {
      name: "value",
      event: "change",
      empty: null,
      toModel: (json) => parse(textOf(json)),
      toPresentation: (value) => `${numberOf(value) ?? ""}`,
    },
    constraints: brokenBy,
    initialise: ({ self }) => self.watchInput(),
    methods: {
      ...property(primitive, "Min", { fallback: type === "Integer" ? -largest - 1 : -largest }),
      ...property(primitive, "Max", { fallback: largest }),
      ...property(primitive, "Step", { fallback: 1 }),
      [`setStep(${primitive})`]: ({ self }, step: number) =>
        self.element.setProperty(
          "step",
          step > 0 ? step : refuse("The step cannot be less or equal to zero."),
        ),
    },
  });
  return [table, errorMessages(inTextField(name), "BadInput Min Max Step")];
}

function separatorOf(self: InputField): string {
  const { machine } = self;
  const tag = machine.text(
    machine.invoke(keptValue(self, "Locale") ?? localeOf(machine), "toLanguageTag"),
  );
  return (1.5).toLocaleString(Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? "en").charAt(1);
}

function parseDecimal(json: Json, self: InputField): Value {
  try {
    return self.machine.create(
      "java.math.BigDecimal",
      textOf(json).replace(separatorOf(self), "."),
    );
  } catch (error) {
    if (error instanceof Thrown) return null;
    throw error;
  }
}

function writeDecimal(value: Value, self: InputField): string {
  const { machine } = self;
  if (value === null) return "";
  return machine.text(machine.invoke(value, "toPlainString")).replace(".", separatorOf(self));
}

const DECIMAL_LOCALE: Methods<InputField> = {
  "getLocale()": ({ self, machine }) => keptValue(self, "Locale") ?? localeOf(machine),
  "setLocale(Locale)": ({ self }, locale: Value) => {
    keep(self, "Locale", nonNull(locale));
    self.element.setProperty("value", writeDecimal(self.value, self));
  },
};

/** Follows `NumberField`, `IntegerField` and `BigDecimalField`, as in Flow 24.9 and 25.3. */
export const NUMBER_FIELDS: NativeClass[] = [
  component(ABSTRACT, {
    extends: inTextField("TextFieldBase"),
    methods: {
      ...notNull(changeModes("value-changed")),
      ...property("boolean", "StepButtonsVisible"),
      ...property("boolean", "HasControls", { name: "stepButtonsVisible" }),
    },
  }),
  ...numberField("NumberField", "Double", (text) =>
    text === "" || Number.isNaN(Number(text)) ? null : double(Number(text)),
  ),
  ...numberField("IntegerField", "Integer", (text) =>
    /^[-+]?\d+$/.test(text) && (Number(text) | 0) === Number(text) ? Number(text) | 0 : null,
  ),
  // Flow's own element for it is a text field that takes only these characters.
  textInput("BigDecimalField", "BigDecimal", {
    tag: "vaadin-text-field",
    value: {
      name: "value",
      event: "change",
      empty: null,
      toModel: parseDecimal,
      toPresentation: writeDecimal,
    },
    initialise: ({ self }) => {
      self.element.setProperty("allowedCharPattern", "[-+\\d.,]");
      self.watchInput();
    },
    methods: DECIMAL_LOCALE,
  }),
  errorMessages(inTextField("BigDecimalField"), "BadInput"),
];
