import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../language/library/native-class";
import { javaError } from "../../language/values/signals";
import {
  JavaFunction,
  type EnumConstant,
  type Known,
  type Value,
} from "../../language/values/value";
import { BINDING, type Binding } from "./binding";
import { bindByName } from "./by-name";
import { conversionFrom, nullRepresentation } from "./converters";
import { BINDER_CLASS, type Form } from "./form";
import { asks, BINDER_PACKAGE, messageOf } from "./java-values";
import { ValidationResult } from "./results";
import type { FieldStatus } from "./statuses";
import { PREDICATE_FORMS, VALIDATOR, validator, validatorFrom } from "./validators";

type Self = Call<Binding>;

const formOf = (binding: Binding): Form => binding.owner as Form;

function unbound({ self }: Self): Binding {
  if (!self.bound) return self;
  throw javaError("IllegalStateException", "cannot modify binding: already bound to a property");
}

function convertWith(call: Self, converter: Known): void {
  unbound(call).steps.push({ converter });
}

function requireBy(call: Self, test: Known): void {
  const { self, machine } = call;
  unbound(call).required = true;
  machine.invoke(self.field, "setRequiredIndicatorVisible", true);
  const whileRequired = new JavaFunction(VALIDATOR, (value = null, context = null) =>
    asks(machine, self.field, "isRequiredIndicatorVisible")
      ? machine.call(test, value, context)
      : new ValidationResult(),
  );
  self.steps.push({ validator: whileRequired });
}

function requireValue(call: Self, message: Known = ""): void {
  const { self, machine } = call;
  const isEmpty = (value: Value): boolean =>
    machine.equals(value, machine.invoke(self.field, "getEmptyValue"));
  requireBy(
    call,
    validator((value, context) => (isEmpty(value) ? messageOf(machine, message, context) : null)),
  );
}

function handler(handle: (status: FieldStatus) => unknown): JavaFunction {
  const type = `${BINDER_PACKAGE}.BindingValidationStatusHandler`;
  return new JavaFunction(type, (status) => void handle(status as FieldStatus));
}

const BUILDING: Methods<Binding> = {
  "this bind(ValueProvider, Setter)": (call, getter: Known, setter: Known) =>
    formOf(call.self).bind(unbound(call), getter, setter),
  "this bindReadOnly(ValueProvider)": (call, getter: Known) =>
    formOf(call.self).bind(unbound(call), getter, null),
  "this bind|bindReadOnly(String)": (call, name: string) =>
    bindByName(formOf(call.self), unbound(call), name, call.name === "bindReadOnly"),
  "this withValidator(Validator)": (call, test: Known) =>
    void unbound(call).steps.push({ validator: test }),
  ...Object.fromEntries(
    PREDICATE_FORMS.map((form) => [
      `this withValidator${form}`,
      (call: Self, test: Known, message: Known, level?: EnumConstant) =>
        void unbound(call).steps.push({
          validator: validatorFrom(call.machine, test, message, level),
        }),
    ]),
  ),
  "this withConverter(Converter)": convertWith,
  "this withConverter(SerializableFunction, SerializableFunction)": (
    call,
    to: Known,
    back: Known,
  ) =>
    convertWith(
      call,
      conversionFrom(call.machine, to, back, (error) => call.machine.invoke(error, "getMessage")),
    ),
  "this withConverter(SerializableFunction, SerializableFunction, String)": (
    call,
    to: Known,
    back: Known,
    message: string,
  ) =>
    convertWith(
      call,
      conversionFrom(call.machine, to, back, () => message),
    ),
  "this withNullRepresentation(T)": (call, empty: Known) =>
    convertWith(call, nullRepresentation(call.machine, empty)),
  "this asRequired()": requireValue,
  "this asRequired(String)": requireValue,
  "this asRequired(ErrorMessageProvider/1)": requireValue,
  "this asRequired(Validator/2)": requireBy,
  "this withValidationStatusHandler(BindingValidationStatusHandler)": (call, given: Known) =>
    void (unbound(call).statusHandler = given),
  "this withStatusLabel(HasText)": ({ self, machine }, label: Known) => {
    self.statusHandler = handler(({ error }) => {
      machine.invoke(label, "setText", error ?? "");
      const style = machine.invoke(machine.invoke(label, "getElement"), "getStyle");
      machine.invoke(style, "set", "display", error === null ? "none" : null);
    });
  },
  "this withDefaultValidator(boolean)": ({ self }, on: boolean) =>
    void (self.defaultValidator = on),
  "this withEqualityPredicate(SerializableBiPredicate)": ({ self }, test: Known) =>
    void (self.equality = test),
};

const BOUND: Methods<Binding> = {
  "getField()": ({ self }) => self.field,
  "getGetter()": ({ self }) => self.getter,
  "getSetter()": ({ self }) => self.setter,
  "getEqualityPredicate()": ({ self }) => self.equality,
  "getValidationStatusHandler()": ({ self, machine }) =>
    self.statusHandler ??
    handler((status) => machine.invoke(self.owner, "handleValidationStatus", status)),
  "validate()": ({ self }) => formOf(self).validateField(self),
  "validate(boolean)": ({ self }, report: boolean) =>
    report ? formOf(self).validateField(self) : self.check(),
  "unbind()": ({ self }) => formOf(self).unbind(self),
  "read(T)": ({ self }, bean: Known) => self.read(bean, false),
  "hasChanges()": ({ self }) => formOf(self).changed.has(self),
  "isReadOnly()": ({ self }) => self.readOnly,
  "setReadOnly(boolean)": ({ self, machine }, readOnly: boolean) => {
    if (!readOnly && self.setter === null && !formOf(self).isRecord)
      throw javaError("IllegalStateException", "Binding with a null setter has to be read-only");
    self.readOnly = readOnly;
    machine.invoke(self.field, "setReadOnly", readOnly);
  },
  "isAsRequiredEnabled()": ({ self, machine }) =>
    machine.invoke(self.field, "isRequiredIndicatorVisible"),
  "setAsRequiredEnabled(boolean)": ({ self, machine }, on: boolean) => {
    if (!self.required) throw javaError("IllegalStateException", "asRequired has not been set.");
    machine.invoke(self.field, "setRequiredIndicatorVisible", on);
  },
  "isValidatorsDisabled()": ({ self }) => self.validatorsDisabled,
  "setValidatorsDisabled(boolean)": ({ self }, off: boolean) =>
    void (self.validatorsDisabled = off),
  "Boolean isDefaultValidatorEnabled()": ({ self }) => self.defaultValidator,
  "setDefaultValidatorEnabled(Boolean)": ({ self }, on: boolean | null) =>
    void (self.defaultValidator = on),
  "isConvertBackToPresentation()": ({ self }) => self.convertsBack,
  "setConvertBackToPresentation(boolean)": ({ self }, on: boolean) => void (self.convertsBack = on),
};

/** Follows `Binder.Binding` and `Binder.BindingBuilder`, as in Flow 24.9 and 25.3. */
export const BINDINGS: NativeClass[] = [
  nativeClass(`${BINDER_CLASS}.BindingBuilder`, { kind: "interface", methods: BUILDING }),
  nativeClass(BINDING, {
    kind: "interface",
    implements: [`${BINDER_CLASS}.BindingBuilder`],
    changes: "by-property",
    methods: BOUND,
  }),
];
