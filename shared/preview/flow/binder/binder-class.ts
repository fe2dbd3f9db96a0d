import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, javaError, known } from "../../language/values/signals";
import { JavaFunction, type JavaObject, type Known } from "../../language/values/value";
import { optionalOf, streamOf } from "../core/java-values";
import { Binding } from "./binding";
import { bindByName, bindInstanceFields } from "./by-name";
import { CONVERTER_PACKAGE } from "./converters";
import { BINDER_CLASS, Form } from "./form";
import { BINDER_PACKAGE, register, setOf } from "./java-values";
import { PropertySet } from "./properties";
import { ERROR_LEVELS, ValidationResult } from "./results";
import type { FieldStatus, FormStatus } from "./statuses";
import { validatorFrom } from "./validators";

type Self = Call<Form>;

const ERROR_HANDLER = `${BINDER_PACKAGE}.DefaultBinderValidationErrorHandler`;

/** Marks a field as invalid, or as valid again if there is no result. */
function showError(machine: Machine, field: Known, result?: ValidationResult): void {
  if (machine.isInstance(field, "com.vaadin.flow.component.HasValidation")) {
    machine.invoke(field, "setInvalid", result !== undefined);
    if (result) machine.invoke(field, "setErrorMessage", result.message);
  }
  if (!machine.isInstance(field, "com.vaadin.flow.component.HasElement")) return;
  const themes = machine.invoke(machine.invoke(field, "getElement"), "getThemeList");
  for (const level of result ? [result.level ?? "ERROR"] : ERROR_LEVELS)
    machine.invoke(themes, result ? "add" : "remove", level.toLowerCase());
}

function errorHandlerOf({ self, machine }: Self): Known {
  return (self.errorHandler ??= known(machine.create(ERROR_HANDLER)));
}

const SHOWING_ERRORS: Methods<Form> = {
  "getValidationErrorHandler()": errorHandlerOf,
  "setValidationErrorHandler(BinderValidationErrorHandler)": ({ self }, handler: Known) =>
    void (self.errorHandler = handler),
  "handleError(HasValue, ValidationResult)": (call, field: Known, result: Known) =>
    void call.machine.invoke(errorHandlerOf(call), "handleError", field, result),
  "clearError(HasValue)": (call, field: Known) =>
    void call.machine.invoke(errorHandlerOf(call), "clearError", field),
  "handleValidationStatus(BindingValidationStatus)": ({ self, machine }, status: FieldStatus) => {
    const { field, error, results } = status;
    machine.invoke(self, "clearError", field);
    const shown =
      error === null
        ? results.find(({ level }) => level !== null)
        : (results.find(({ isError }) => isError) ?? new ValidationResult(error));
    if (shown) machine.invoke(self, "handleError", field, shown);
  },
  "handleBinderValidationStatus(BinderValidationStatus)": (
    { self, machine },
    status: FormStatus,
  ) => {
    status.notifyFields(machine);
    if (self.statusLabel !== null)
      machine.invoke(self.statusLabel, "setText", status.beanErrors[0]?.message ?? "");
  },
  "getValidationStatusHandler()": ({ self, machine }) =>
    self.statusHandler ??
    new JavaFunction(`${BINDER_PACKAGE}.BinderValidationStatusHandler`, (status = null) =>
      machine.invoke(self, "handleBinderValidationStatus", status),
    ),
  "setValidationStatusHandler(BinderValidationStatusHandler)": ({ self }, handler: Known) =>
    void (self.statusHandler = handler),
  "getStatusLabel()": ({ self, machine }) => optionalOf(machine, self.statusLabel),
  "setStatusLabel(HasText)": ({ self }, label: Known) => void (self.statusLabel = label),
};

function begin({ self }: Self, field: Known): Binding {
  if (field === null) throw javaError("NullPointerException", "field cannot be null");
  return self.begin(field);
}

function bindNow(call: Self, field: Known, getter: Known, setter: Known = null): Binding {
  const binding = begin(call, field);
  if (typeof getter !== "string") call.self.bind(binding, getter, setter);
  else bindByName(call.self, binding, getter, call.name === "bindReadOnly");
  return binding;
}

function removeBinding({ self }: Self, which: Known): void {
  for (const binding of self.bindings) {
    if ([binding, binding.field, binding.propertyName].includes(which)) self.unbind(binding);
  }
}

function addRule({ self, machine }: Self, test: Known, message: Known): void {
  self.validators.push(validatorFrom(machine, test, message));
}

const BINDING_FIELDS: Methods<Form> = {
  "forField(HasValue)": begin,
  "forMemberField(HasValue)": (call, field: Known) => {
    const binding = begin(call, field);
    call.self.memberBindings.set(field, binding);
    return binding;
  },
  "bind(HasValue, ValueProvider, Setter)": bindNow,
  "bindReadOnly(HasValue, ValueProvider)": bindNow,
  "bind|bindReadOnly(HasValue, String)": bindNow,
  "bindInstanceFields(Object)": ({ self }, holder: JavaObject) => bindInstanceFields(self, holder),
  "getConverterFactory()": ({ machine }) =>
    machine.classNamed(`${CONVERTER_PACKAGE}.DefaultConverterFactory`).constant("INSTANCE"),
  "getBinding(String)": ({ self, machine }, name: string) =>
    optionalOf(
      machine,
      self.bindings.find(({ propertyName }) => propertyName === name),
    ),
  "getBindings()": ({ self, machine }) => setOf(machine, self.bindings),
  "getFields()": ({ self, machine }) =>
    streamOf(
      machine,
      self.bindings.map(({ field }) => field),
    ),
  "removeBinding(Object)": removeBinding,
  "this withValidator(Validator)": ({ self }, test: Known) => void self.validators.push(test),
  "this withValidator(SerializablePredicate, String)": addRule,
  "this withValidator(SerializablePredicate, ErrorMessageProvider)": addRule,
  "setReadOnly(boolean)": ({ self, machine }, readOnly: boolean) => {
    for (const binding of self.bindings.filter(({ setter }) => self.isRecord || setter !== null))
      machine.invoke(binding, "setReadOnly", readOnly);
  },
};

function writeDraft({ self }: Self, bean: Known, forced = false): void {
  for (const binding of self.bindings.slice()) binding.write(bean, !forced);
}

function readBean({ self }: Self, bean: Known): void {
  self.requireFinished("readBean");
  self.read(bean, false);
}

const MOVING_VALUES: Methods<Form> = {
  "T getBean()": ({ self }) => self.bean,
  "setBean(T)": ({ self }, bean: Known) => {
    if (self.isRecord) throw javaError("IllegalStateException", "A record is read with readBean.");
    self.requireFinished("setBean");
    if (bean === null && self.bean === null) return;
    self.bean = bean;
    self.read(bean, true);
  },
  "removeBean()": ({ self, machine }) => void machine.invoke(self, "setBean", null),
  "readBean|readRecord(T)": readBean,
  "refreshFields()": (call) => readBean(call, call.self.bean),
  "writeBean(T)": ({ self }, bean: Known) => self.writeIfValid(bean).throwIfErrors(),
  "writeBean(T, Collection)": ({ self, machine }, bean: Known, some: Known) =>
    self
      .writeIfValid(
        bean,
        [...machine.iterate(some)].filter((each) => each instanceof Binding),
      )
      .throwIfErrors(),
  "writeChangedBindingsToBean(T)": ({ self }, bean: Known) =>
    self.writeIfValid(bean, [...self.changed]).throwIfErrors(),
  "writeBeanIfValid(T)": ({ self }, bean: Known) => !self.writeIfValid(bean).hasErrors,
  "writeBeanAsDraft(T)": writeDraft,
  "writeBeanAsDraft(T, boolean)": writeDraft,
  "T writeRecord()": ({ self }) => self.writeRecord(),
  "handleFieldValueChange(Binding)": ({ self }, binding: Binding) => {
    self.changed.add(binding);
    if (self.bean === null) self.validateField(binding);
    else self.writeIfValid(self.bean, [...self.changed]);
  },
  "validate()": ({ self }) => self.report(self.validate()),
  "validate(boolean)": ({ self }, report: boolean) =>
    report ? self.report(self.validate()) : self.validate(),
  "isValid()": ({ self }) => !self.validate().hasErrors,
  "hasChanges()": ({ self }) => self.changed.size > 0,
  "hasChanges(Binding)": ({ self }, binding: Binding) => self.changed.has(binding),
  "getChangedBindings()": ({ self, machine }) => setOf(machine, self.changed),
  "addStatusChangeListener(StatusChangeListener)": ({ self }, listener: Known) =>
    register(self.statusListeners, listener),
  "addValueChangeListener(ValueChangeListener)": ({ self }, listener: Known) =>
    register(self.valueListeners, listener),
};

const SWITCHES = {
  ValidatorsDisabled: "validatorsDisabled",
  DefaultValidatorsEnabled: "defaultValidators",
  ChangeDetectionEnabled: "detectsChanges",
  FieldsValidationStatusChangeListenerEnabled: "followsFieldStatus",
} as const;

const SWITCHING: Methods<Form> = Object.fromEntries(
  Object.entries(SWITCHES).flatMap(([name, key]) =>
    Object.entries<Methods<Form>[string]>({
      [`is${name}()`]: ({ self }) => self[key],
      [`set${name}(boolean)`]: ({ self }, on: boolean) => void (self[key] = on),
    }),
  ),
);

const ofClass = ({ self }: Self, type: JavaClass): void => void (self.beanType = type);

function beanOf(properties: Known): JavaClass {
  if (properties instanceof PropertySet) return properties.bean;
  throw new GiveUp("The preview binds only the properties of a bean class.");
}

/** Follows `Binder` and `BeanValidationBinder`, as in Flow 24.9 and 25.3. */
export const BINDERS: NativeClass[] = [
  nativeClass<Form>(BINDER_CLASS, {
    allocate: (machine) => new Form(machine),
    changes: "by-property",
    constructors: {
      "()": () => undefined,
      "(Class)": ofClass,
      "(Class, boolean)": ofClass,
      "(PropertySet)": (call, properties: Known) => ofClass(call, beanOf(properties)),
    },
    statics: {
      "withPropertySet(PropertySet)": ({ machine }, properties: Known) =>
        machine.create(BINDER_CLASS, beanOf(properties)),
    },
    methods: { ...BINDING_FIELDS, ...MOVING_VALUES, ...SHOWING_ERRORS, ...SWITCHING },
  }),
  nativeClass<Form>(`${BINDER_PACKAGE}.BeanValidationBinder`, {
    extends: BINDER_CLASS,
    initialise: ({ self }) => void (self.checksConstraints = true),
    constructors: { "(Class)": ofClass, "(Class, boolean)": ofClass },
    methods: {
      "setRequiredConfigurator(RequiredFieldConfigurator)": ({ self }, configurator: Known) => {
        if (configurator !== null) throw new GiveUp("The preview runs no such configurator.");
        self.marksRequired = false;
      },
    },
  }),
  nativeClass(`${BINDER_PACKAGE}.BinderValidationErrorHandler`, { kind: "interface" }),
  nativeClass(ERROR_HANDLER, {
    implements: [`${BINDER_PACKAGE}.BinderValidationErrorHandler`],
    changes: "never",
    methods: {
      "handleError(HasValue, ValidationResult)": (call, field: Known, result: ValidationResult) =>
        showError(call.machine, field, result),
      "clearError(HasValue)": ({ machine }, field: Known) => showError(machine, field),
    },
  }),
];
