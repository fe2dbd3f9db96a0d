import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { javaError, known, Thrown } from "../../../language/values/signals";
import { numberOf, type Known, type Value } from "../../../language/values/value";
import type { Json } from "../../../protocol/json";
import { asConverted } from "../../binder/results";
import { eventClass, listens } from "../../core/events";
import { listOf } from "../../core/java-values";
import { HAS_PLACEHOLDER, inComponent } from "../../core/names";
import { notNull, refuse } from "../../core/refusals";
import { property } from "../../core/tables";
import { callListener } from "../../core/turn";
import { localeOf } from "../../core/ui";
import { errorMessages, inputField, startBlank, type InputField } from "../base/input-field";
import { delegating, forEach, keep, kept, keptValue, optional, texts } from "../base/members";
import * as shared from "../base/names";
import { opening, watchOpened } from "../base/opening";
import { beanClass, translated, type Bean } from "../base/texts";

const DATE_PICKER = inComponent("datepicker.DatePicker");
const TIME_PICKER = inComponent("timepicker.TimePicker");
const DATE_TIME_PICKER = inComponent("datetimepicker.DateTimePicker");

/** In ISO 8601. Flow cuts a date with a time down to milliseconds. */
function written(self: InputField, value: Value): string {
  return value === null ? "" : self.machine.text(value).replace(/(T.*\.\d{3})\d+$/, "$1");
}

function parsed({ machine }: InputField, type: string, json: Json): Value {
  if (typeof json !== "string" || json === "") return null;
  try {
    return machine.invokeStatic(`java.time.${type}`, "parse", json);
  } catch (error) {
    if (error instanceof Thrown) return null;
    throw error;
  }
}

function brokenBy(self: InputField, value: Known): string | undefined {
  const [min, max] = [keptValue(self, "Min"), keptValue(self, "Max")];
  if (max !== null && self.machine.compare(value, max) > 0) return "max";
  return min !== null && self.machine.compare(value, min) < 0 ? "min" : undefined;
}

const localeIn = (self: InputField): Value => keptValue(self, "Locale") ?? localeOf(self.machine);

function sendLocale(self: InputField): void {
  const { machine, element } = self;
  element.beforeResponse(() =>
    element.setProperty("locale", machine.text(machine.invoke(localeIn(self), "toLanguageTag"))),
  );
}

const STEPPING: Methods<InputField> = {
  "getStep()": ({ self, machine }) =>
    keptValue(self, "Step") ?? machine.invokeStatic("java.time.Duration", "ofHours", 1n),
  "setStep(Duration)": ({ self, machine }, step: Value) => {
    const millis = numberOf(known(machine.invoke(step, "toMillis"))) ?? 0;
    if (millis <= 0 || 86_400_000 % millis !== 0) {
      const message = "The step must divide a day or an hour evenly.";
      throw javaError("IllegalArgumentException", message);
    }
    keep(self, "Step", step);
    self.element.setProperty("step", millis / 1000);
  },
};

const starting = new WeakSet<InputField>();

/** A picker does not check the value that it starts with. */
function unvalidated(table: Readonly<Record<string, string>>): Methods<InputField> {
  return forEach(Object.entries(delegating(table)), ([signature, body]): Methods<InputField> => ({
    [signature]: (call, ...args) => {
      call.self.manualValidation = true;
      starting.add(call.self);
      body(call, ...args);
      starting.delete(call.self);
      call.self.manualValidation = false;
    },
  }));
}

function picker(
  name: string,
  tag: string,
  type: string,
  methods: Methods<InputField>,
): NativeClass[] {
  const unit = type === "LocalDate" ? undefined : "MILLIS";
  const table = inputField(name, {
    tag,
    implements: [
      HAS_PLACEHOLDER,
      shared.HAS_ALLOWED_CHAR_PATTERN,
      shared.HAS_AUTO_OPEN,
      shared.HAS_CLEAR_BUTTON,
      shared.HAS_OVERLAY_CLASS_NAME,
      shared.HAS_PREFIX,
      shared.HAS_THEME_VARIANT,
    ],
    value: {
      name: "value",
      event: "change",
      empty: null,
      toModel: (json, self) => parsed(self, type, json),
      toPresentation: (value, self) => written(self, value),
    },
    constraints: brokenBy,
    initialise: ({ self }) => {
      startBlank(self);
      sendLocale(self);
      self.watchInput(name === DATE_TIME_PICKER ? "element.__unparsableValue" : undefined);
      if (name === DATE_PICKER) watchOpened(self, `${name}.OpenedChangeEvent`);
      self.element.onProperty("invalid", ({ value }) =>
        self.fire(`${name}.InvalidChangeEvent`, false, { isInvalid: value === true }),
      );
    },
    constructors: unvalidated({
      "()": "",
      "(String?)": "setLabel",
      [`(${type})`]: "setValue",
      "(ValueChangeListener)": "addValueChangeListener",
      [`(String?, ${type}?)`]: "setLabel setValue",
      "(String?, ValueChangeListener)": "setLabel addValueChangeListener",
      [`(${type}, ValueChangeListener)`]: "setValue addValueChangeListener",
      [`(${type}?, Locale)`]: "setValue setLocale",
      [`(String?, ${type}?, ValueChangeListener)`]: "setLabel setValue addValueChangeListener",
    }),
    methods: {
      ...forEach(["Min", "Max"], (limit) =>
        kept(type, limit, (self: InputField, value: Value) => {
          self.element.setProperty(limit.toLowerCase(), written(self, value));
          if (name === DATE_TIME_PICKER)
            keep(self, limit, parsed(self, type, written(self, value)));
        }),
      ),
      ...texts("Label"),
      ...notNull(kept("Locale", "Locale", sendLocale)),
      ...listens("addInvalidChangeListener", `${name}.InvalidChangeEvent`),
      "getLocale()": ({ self }) => localeIn(self),
      "setValue(T)": ({ self, machine }, value: Value) => {
        const cut =
          unit &&
          !(name === TIME_PICKER && starting.has(self)) &&
          value !== null &&
          machine.classNamed("java.time.temporal.ChronoUnit").constant(unit);
        self.setValue(cut ? machine.invoke(value, "truncatedTo", cut) : value);
      },
      ...methods,
    },
  });
  return [
    table,
    eventClass(`${name}.InvalidChangeEvent`, { getters: { "boolean isInvalid()": null } }),
  ];
}

/** Gives the parser's error message, or null once the field has the date. */
function parseWith(self: InputField, parser: Value, text: string): string | null {
  const { value, error } = asConverted(callListener(self.machine, parser, text));
  if (error !== null) return error;
  self.setModelValue(value, true);
  self.element.setProperty("value", written(self, value));
  return null;
}

const WEEK_NUMBERS = property("boolean", "WeekNumbersVisible", { name: "showWeekNumbers" });

function setFormats(
  { self, machine }: Call<Bean>,
  first: string | null,
  others: string[] = [],
): void {
  self.set(
    "dateFormats",
    first === null ? null : listOf(machine, [first, ...others.filter((each) => each !== null)]),
  );
}

/** Follows `DatePicker`, `TimePicker` and `DateTimePicker`, as in Flow 24.9 and 25.3. */
export const PICKERS: NativeClass[] = [
  ...picker(DATE_PICKER, "vaadin-date-picker", "LocalDate", {
    ...WEEK_NUMBERS,
    ...opening(`${DATE_PICKER}.OpenedChangeEvent`),
    ...texts("Name"),
    ...kept("SerializableFunction", "FallbackParser", (self: InputField, parser: Value) => {
      self.rescue = parser === null ? undefined : (text) => parseWith(self, parser, text);
    }),
    ...kept("LocalDate", "InitialPosition", (self: InputField, day: Value) =>
      self.element.setProperty("initialPosition", written(self, day)),
    ),
  }),
  eventClass(`${DATE_PICKER}.OpenedChangeEvent`, { getters: { "boolean isOpened()": null } }),
  beanClass(
    `${DATE_PICKER}.DatePickerI18n`,
    `List:MonthNames List:Weekdays List:WeekdaysShort List:DateFormats int:FirstDayOfWeek Today Cancel
    DialogAccessibleName Week Calendar Clear LocalDate:ReferenceDate BadInputErrorMessage RequiredErrorMessage
    MinErrorMessage MaxErrorMessage`,
    {
      methods: {
        "this setFirstDayOfWeek(int)": ({ self }, day: number) =>
          self.set(
            "firstDayOfWeek",
            day >= 0 && day < 7
              ? day
              : refuse("First day of the week needs to be in range of 0 to 6."),
          ),
        "this setDateFormat(String)": setFormats,
        "this setDateFormats(String, String...)": setFormats,
      },
    },
  ),
  ...picker(TIME_PICKER, "vaadin-time-picker", "LocalTime", {
    ...STEPPING,
    ...delegating({ "setMinTime(LocalTime)": "setMin", "setMaxTime(LocalTime)": "setMax" }),
  }),
  errorMessages(TIME_PICKER, "BadInput Min Max"),
  ...picker(DATE_TIME_PICKER, "vaadin-date-time-picker", "LocalDateTime", {
    ...STEPPING,
    ...WEEK_NUMBERS,
    ...translated("DatePickerI18n"),
    ...texts("DatePlaceholder TimePlaceholder"),
    ...optional("property", "DateAriaLabel"),
    ...optional("property", "TimeAriaLabel"),
  }),
  errorMessages(DATE_TIME_PICKER, "BadInput IncompleteInput Min Max", "DateLabel TimeLabel"),
];
