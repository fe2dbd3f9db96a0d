import type { Methods, NativeClass } from "../../../language/library/native-class";
import { javaError, known } from "../../../language/values/signals";
import type { EnumConstant, Known, Value } from "../../../language/values/value";
import { changeModes } from "../../binder/change-mode";
import { EMAIL_PATTERN } from "../../binder/validators";
import * as flow from "../../core/names";
import { callFunction } from "../../core/scripts";
import { component, mixin, property } from "../../core/tables";
import { choices, chosen } from "../base/enums";
import {
  errorMessages,
  inputField,
  startBlank,
  type InputField,
  type InputTable,
} from "../base/input-field";
import { delegating, elementsOf, negated, own, properties, texts } from "../base/members";
import * as shared from "../base/names";

export const inTextField = (name: string): string => flow.inComponent(`textfield.${name}`);

const BASE = inTextField("TextFieldBase");

/** A field with a text input. `type` is the simple name of its value's class. */
export function textInput(name: string, type: string, table: InputTable<InputField>): NativeClass {
  return inputField(inTextField(name), {
    extends: BASE,
    ...table,
    initialise: (call) => {
      startBlank(call.self);
      table.initialise?.(call);
    },
    constructors: {
      ...delegating({
        "()": "",
        "(String?)": "setLabel",
        "(String?, String?)": "setLabel setPlaceholder",
        [`(String?, ${type}?, String?)`]: "setLabel setValue setPlaceholder",
        "(ValueChangeListener)": "addValueChangeListener",
        "(String?, ValueChangeListener)": "setLabel addValueChangeListener",
        [`(String?, ${type}?, ValueChangeListener)`]: "setLabel setValue addValueChangeListener",
      }),
    },
  });
}

function brokenBy(self: InputField, value: Known, defaultPattern?: string): string | undefined {
  const { machine, element } = self;
  const { length } = machine.text(value);
  if (length > Number(element.getProperty("maxlength") ?? Infinity)) return "maxLength";
  if (length < Number(element.getProperty("minlength") ?? 0)) return "minLength";
  const pattern = element.getProperty("pattern") || defaultPattern;
  if (typeof pattern !== "string") return undefined;
  return known(machine.invoke(value, "matches", pattern)) ? undefined : "pattern";
}

function stringField(
  name: string,
  tag: string,
  methods: Methods<InputField> = {},
  pattern?: string,
): NativeClass[] {
  const table = textInput(name, "String", {
    tag,
    value: {
      name: "value",
      event: "change",
      empty: "",
      toModel: (json) => (typeof json === "string" ? json : ""),
      toPresentation: (value) => {
        if (typeof value === "string") return value;
        throw javaError("NullPointerException", "Null value is not supported");
      },
    },
    constraints: (self, value) => brokenBy(self, value, pattern),
    methods: {
      ...property("int", "MaxLength", { name: "maxlength" }),
      ...property("int", "MinLength", { name: "minlength" }),
      ...texts("Pattern"),
      ...methods,
    },
  });
  return [table, errorMessages(inTextField(name), "MinLength MaxLength Pattern")];
}

const AUTOCOMPLETE = `OFF ON NAME HONORIFIC_PREFIX GIVEN_NAME ADDITIONAL_NAME FAMILY_NAME
  HONORIFIC_SUFFIX NICKNAME EMAIL USERNAME NEW_PASSWORD CURRENT_PASSWORD ORGANIZATION_TITLE
  ORGANIZATION STREET_ADDRESS ADDRESS_LINE1 ADDRESS_LINE2 ADDRESS_LINE3 ADDRESS_LEVEL1 ADDRESS_LEVEL2
  ADDRESS_LEVEL3 ADDRESS_LEVEL4 COUNTRY COUNTRY_NAME POSTAL_CODE CC_NAME CC_GIVEN_NAME
  CC_ADDITIONAL_NAME CC_FAMILY_NAME CC_NUMBER CC_EXP CC_EXP_MONTH CC_EXP_YEAR CC_CSC CC_TYPE
  TRANSACTION_CURRENCY TRANSACTION_AMOUNT LANGUAGE BDAY BDAY_DAY BDAY_MONTH BDAY_YEAR SEX TEL
  TEL_COUNTRY_CODE TEL_NATIONAL TEL_AREA_CODE TEL_LOCAL TEL_LOCAL_PREFIX TEL_LOCAL_SUFFIX
  TEL_EXTENSION URL PHOTO`;

const HINTS = [
  ...["Autocapitalize", "Autocomplete"].map((name) =>
    mixin(inTextField(`Has${name}`), chosen(name, inTextField(name), { place: "attribute" })),
  ),
  mixin(inTextField("HasAutocorrect"), {
    "setAutocorrect(boolean)": (call, on: boolean) =>
      own(call).setAttribute("autocorrect", on ? "on" : "off"),
    "isAutocorrect()": (call) => own(call).getAttribute("autocorrect") === "on",
  }),
  mixin(inTextField("HasPrefixAndSuffix"), {}, [shared.HAS_PREFIX, shared.HAS_SUFFIX]),
];

/** Follows `TextFieldBase` and its text fields, as in Flow 24.9 and 25.3. */
export const TEXT_FIELDS: NativeClass[] = [
  ...HINTS,
  choices(flow.inComponent("InputMode"), "NONE TEXT DECIMAL NUMERIC TEL SEARCH EMAIL URL"),
  choices(inTextField("Autocapitalize"), "NONE SENTENCES WORDS CHARACTERS"),
  choices(inTextField("Autocomplete"), AUTOCOMPLETE),
  component<InputField>(BASE, {
    extends: flow.SINGLE_PROPERTY_FIELD,
    implements: [
      ...HINTS.map(({ name }) => name),
      flow.COMPOSITION_NOTIFIER,
      flow.INPUT_NOTIFIER,
      flow.KEY_NOTIFIER,
      flow.HAS_PLACEHOLDER,
      flow.HAS_VALUE_CHANGE_MODE,
      shared.HAS_ALLOWED_CHAR_PATTERN,
      shared.HAS_CLEAR_BUTTON,
      shared.HAS_THEME_VARIANT,
    ],
    methods: {
      ...changeModes("value-changed"),
      ...texts("Title Name"),
      ...chosen("InputMode", flow.inComponent("InputMode")),
      "setInputMode(InputMode)": ({ self }, mode: EnumConstant<string> | null) =>
        self.element.setProperty("inputMode", mode?.data),
      ...properties("boolean", "Autoselect PreventInvalidInput"),
      "addToPrefix|addToInput|addToSuffix(Component...)": (call, children: Value[]) =>
        own(call).addToSlot(
          call.name.slice("addTo".length).toLowerCase(),
          ...elementsOf(call, children),
        ),
    },
  }),
  ...stringField("TextField", "vaadin-text-field"),
  ...stringField("EmailField", "vaadin-email-field", {}, EMAIL_PATTERN),
  ...stringField(
    "PasswordField",
    "vaadin-password-field",
    negated("RevealButtonVisible", "revealButtonHidden"),
  ),
  ...stringField("TextArea", "vaadin-text-area", {
    ...property("int", "MinRows", { fallback: 2 }),
    ...property("Integer", "MaxRows", { onNull: "remove" }),
    "scrollToStart|scrollToEnd()": ({ self, name }) => void callFunction(self.element, name),
  }),
];
