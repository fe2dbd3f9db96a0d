import { nativeClass, type Call, type NativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import {
  JavaFunction,
  JavaObject,
  numberOf,
  type EnumConstant,
  type Known,
  type Value,
} from "../../language/values/value";
import { asks, BINDER_PACKAGE, messageOf } from "./java-values";
import { ValidationResult } from "./results";

const PACKAGE = "com.vaadin.flow.data.validator";
export const VALIDATOR = `${BINDER_PACKAGE}.Validator`;
export const HAS_VALIDATOR = `${BINDER_PACKAGE}.HasValidator`;
export const EMAIL_PATTERN = "^([a-zA-Z0-9_\\.\\-+])+@([a-zA-Z0-9-]+\\.)+[a-zA-Z0-9-]{2,}$";

/** A `Validator` from a function that gives the error message, or null for a good value. */
export function validator(
  check: (value: Value, context: Value) => string | null,
  level = "ERROR",
): JavaFunction {
  return new JavaFunction(VALIDATOR, (value = null, context = null) => {
    const message = check(value, context);
    return new ValidationResult(message, message === null ? null : level);
  });
}

/** `Validator.from`. */
export function validatorFrom(
  machine: Machine,
  test: Known,
  message: Known,
  level?: EnumConstant,
): JavaFunction {
  return validator(
    (value, context) =>
      known(machine.call(test, value)) === true ? null : messageOf(machine, message, context),
    level?.name,
  );
}

/** The parameters by which a predicate becomes a validator. */
export const PREDICATE_FORMS = ["String", "ErrorMessageProvider"].flatMap((message) => [
  `(SerializablePredicate, ${message})`,
  `(SerializablePredicate, ${message}, ErrorLevel)`,
]);

class Rule extends JavaObject {
  message = "";
  min: Known = null;
  max: Known = null;
  minIncluded = true;
  maxIncluded = true;
  comparator: Known = null;
  pattern: Value = null;
  complete = true;
  allowsEmpty = false;
}

function inRange(machine: Machine, rule: Rule, value: Known): boolean {
  const order = (bound: Known): number =>
    rule.comparator === null
      ? machine.compare(value, bound)
      : (numberOf(known(machine.call(rule.comparator, value, bound))) ?? 0);
  if (value === null) return true;
  if (rule.min !== null && order(rule.min) < (rule.minIncluded ? 0 : 1)) return false;
  return rule.max === null || order(rule.max) <= (rule.maxIncluded ? 0 : -1);
}

function setRange({ self }: Call<Rule>, message: string, min: Known, max: Known): void {
  Object.assign(self, { message, min, max, minIncluded: min !== null, maxIncluded: max !== null });
}

function setPattern(call: Call<Rule>, message: string, regexp: string, complete = true): void {
  const pattern = call.machine.invokeStatic("java.util.regex.Pattern", "compile", regexp);
  Object.assign(call.self, { message, pattern, complete });
}

function applyRule({ self, machine }: Call<Rule>, value: Known): Value {
  return machine.invoke(self, "toResult", value, machine.invoke(self, "isValid", value));
}

const RANGES = "BigDecimal BigInteger Byte Date DateTime Double Float Integer Long Short";

/** Follows `Validator`, `ValidationResult` and the validators, as in Flow 24.9 and 25.3. */
export const VALIDATORS: NativeClass[] = [
  nativeClass(VALIDATOR, {
    kind: "interface",
    implements: ["java.util.function.BiFunction", "java.io.Serializable"],
    functional: "ValidationResult apply(T, ValueContext)",
    statics: {
      "alwaysPass()": () => validator(() => null),
      ...Object.fromEntries(
        PREDICATE_FORMS.map((form) => [
          `from${form}`,
          ({ machine }: Call<null>, test: Known, message: Known, level?: EnumConstant) =>
            validatorFrom(machine, test, message, level),
        ]),
      ),
    },
  }),
  nativeClass(HAS_VALIDATOR, {
    kind: "interface",
    methods: {
      "getDefaultValidator()": () => validator(() => null),
      "addValidationStatusChangeListener(ValidationStatusChangeListener)": () => null,
    },
  }),
  nativeClass(`${BINDER_PACKAGE}.ErrorMessageProvider`, {
    kind: "interface",
    functional: "String apply(ValueContext)",
  }),
  nativeClass<Rule>(`${PACKAGE}.AbstractValidator`, {
    implements: [VALIDATOR],
    allocate: () => new Rule(`${PACKAGE}.AbstractValidator`),
    constructors: { "(String)": ({ self }, message: string) => void (self.message = message) },
    methods: {
      "getMessage(T)": ({ self, machine }, value: Known) =>
        self.message.replaceAll("{0}", () => machine.text(value)),
      "toResult(T, boolean)": ({ self, machine }, value: Known, valid: boolean) =>
        new ValidationResult(
          valid ? null : machine.text(machine.invoke(self, "getMessage", value)),
        ),
    },
  }),
  nativeClass<Rule>(`${PACKAGE}.RangeValidator`, {
    extends: `${PACKAGE}.AbstractValidator`,
    constructors: {
      "(String, Comparator, T, T)": (call, text: string, order: Known, min: Known, max: Known) => {
        setRange(call, text, min, max);
        call.self.comparator = order;
      },
    },
    statics: {
      "of(String, T, T)": ({ machine }, message: string, min: Known, max: Known) =>
        machine.create(`${PACKAGE}.RangeValidator`, message, null, min, max),
    },
    methods: {
      "apply(T, ValueContext)": applyRule,
      "isValid(T)": ({ self, machine }, value: Known) => inRange(machine, self, value),
      "T getMinValue()": ({ self }) => self.min,
      "T getMaxValue()": ({ self }) => self.max,
      "setMinValue(T)": ({ self }, min: Known) => void (self.min = min),
      "setMaxValue(T)": ({ self }, max: Known) => void (self.max = max),
      "isMinValueIncluded()": ({ self }) => self.minIncluded,
      "isMaxValueIncluded()": ({ self }) => self.maxIncluded,
      "setMinValueIncluded(boolean)": ({ self }, on: boolean) => void (self.minIncluded = on),
      "setMaxValueIncluded(boolean)": ({ self }, on: boolean) => void (self.maxIncluded = on),
    },
  }),
  ...RANGES.split(" ").map((kind) =>
    nativeClass<Rule>(`${PACKAGE}.${kind}RangeValidator`, {
      extends: `${PACKAGE}.RangeValidator`,
      constructors: { "(String, T, T)": setRange },
    }),
  ),
  nativeClass<Rule>(`${PACKAGE}.StringLengthValidator`, {
    extends: `${PACKAGE}.AbstractValidator`,
    constructors: { "(String, Integer, Integer)": setRange },
    methods: {
      "apply(T, ValueContext)": ({ self, machine }, text: string | null) =>
        machine.invoke(self, "toResult", text, inRange(machine, self, text?.length ?? null)),
      "Integer getMinLength()": ({ self }) => self.min,
      "Integer getMaxLength()": ({ self }) => self.max,
      "setMinLength(Integer)": ({ self }, min: number | null) =>
        void Object.assign(self, { min, minIncluded: true }),
      "setMaxLength(Integer)": ({ self }, max: number | null) =>
        void Object.assign(self, { max, maxIncluded: true }),
    },
  }),
  nativeClass<Rule>(`${PACKAGE}.RegexpValidator`, {
    extends: `${PACKAGE}.AbstractValidator`,
    constructors: { "(String, String)": setPattern, "(String, String, boolean)": setPattern },
    methods: {
      "apply(T, ValueContext)": applyRule,
      "isValid(String)": ({ self, machine }, text: string | null) => {
        if (text === null || (text === "" && self.allowsEmpty)) return true;
        const matcher = machine.invoke(self.pattern, "matcher", text);
        return asks(machine, matcher, self.complete ? "matches" : "find");
      },
    },
  }),
  nativeClass<Rule>(`${PACKAGE}.EmailValidator`, {
    extends: `${PACKAGE}.RegexpValidator`,
    constants: { PATTERN: EMAIL_PATTERN },
    constructors: {
      "(String)": (call, message: string) => setPattern(call, message, EMAIL_PATTERN),
      "(String, boolean)": (call, message: string, allowsEmpty: boolean) => {
        setPattern(call, message, EMAIL_PATTERN);
        call.self.allowsEmpty = allowsEmpty;
      },
    },
  }),
];
