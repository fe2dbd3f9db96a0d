import { nativeClass, type NativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { Thrown } from "../../language/values/signals";
import { JavaObject, JavaThrowable, type Known, type Value } from "../../language/values/value";
import { listOf, optionalOf } from "../core/java-values";
import { BINDER_PACKAGE } from "./java-values";
import { ValidationResult, type Converted } from "./results";

const FIELD_STATUS = `${BINDER_PACKAGE}.BindingValidationStatus`;

/** How one field fared. With no outcome, it has not been checked. */
export class FieldStatus extends JavaObject {
  constructor(
    readonly binding: JavaObject,
    readonly field: Known,
    readonly outcome?: Converted,
    readonly results: readonly ValidationResult[] = [],
  ) {
    super(FIELD_STATUS);
  }

  get error(): string | null {
    return this.outcome?.error ?? null;
  }
}

export class FormStatus extends JavaObject {
  constructor(
    readonly binder: JavaObject,
    readonly ofFields: readonly FieldStatus[],
    readonly ofBean: readonly ValidationResult[] = [],
  ) {
    super(`${BINDER_PACKAGE}.BinderValidationStatus`);
  }

  get fieldErrors(): FieldStatus[] {
    return this.ofFields.filter(({ error }) => error !== null);
  }

  get beanErrors(): ValidationResult[] {
    return this.ofBean.filter(({ isError }) => isError);
  }

  get errors(): ValidationResult[] {
    return [
      ...this.fieldErrors.map(({ error }) => new ValidationResult(error)),
      ...this.beanErrors,
    ];
  }

  get hasErrors(): boolean {
    return this.errors.length > 0;
  }

  notifyFields(machine: Machine, statuses = this.ofFields): void {
    for (const status of statuses)
      machine.call(machine.invoke(status.binding, "getValidationStatusHandler"), status);
  }

  throwIfErrors(): void {
    if (this.hasErrors) throw new Thrown(new ValidationException(this));
  }
}

class ValidationException extends JavaThrowable {
  constructor(readonly status: FormStatus) {
    super(`${BINDER_PACKAGE}.ValidationException`, "Validation has failed for some fields");
  }
}

export class StatusChange extends JavaObject {
  constructor(
    readonly source: Value,
    readonly hasErrors: boolean,
    className = `${BINDER_PACKAGE}.StatusChangeEvent`,
  ) {
    super(className);
  }
}

export const FIELD_STATUS_CHANGE = `${BINDER_PACKAGE}.ValidationStatusChangeEvent`;

const listener = (name: string, functional: string): NativeClass =>
  nativeClass(`${BINDER_PACKAGE}.${name}`, { kind: "interface", functional });

/** Follows `BinderValidationStatus` and `BindingValidationStatus`, as in Flow 24.9 and 25.3. */
export const STATUSES: NativeClass[] = [
  listener("StatusChangeListener", "void statusChange(StatusChangeEvent)"),
  listener("BinderValidationStatusHandler", "void statusChange(BinderValidationStatus)"),
  listener("BindingValidationStatusHandler", "void statusChange(BindingValidationStatus)"),
  listener(
    "ValidationStatusChangeListener",
    "void validationStatusChanged(ValidationStatusChangeEvent)",
  ),
  nativeClass(`${FIELD_STATUS}.Status`, {
    kind: "enum",
    enumConstants: ["OK", "ERROR", "UNRESOLVED"],
  }),
  nativeClass<FieldStatus>(FIELD_STATUS, {
    changes: "never",
    methods: {
      "getStatus()": ({ self, machine }) =>
        machine
          .classNamed(`${FIELD_STATUS}.Status`)
          .constant(self.outcome ? (self.error === null ? "OK" : "ERROR") : "UNRESOLVED"),
      "isError()": ({ self }) => self.error !== null,
      "getMessage()": ({ self, machine }) => optionalOf(machine, self.error),
      "getResult()": ({ self, machine }) =>
        optionalOf(machine, self.outcome && new ValidationResult(self.error)),
      "getValidationResults()": ({ self, machine }) => listOf(machine, self.results),
      "getBinding()": ({ self }) => self.binding,
      "getField()": ({ self }) => self.field,
    },
  }),
  nativeClass<FormStatus>(`${BINDER_PACKAGE}.BinderValidationStatus`, {
    changes: "never",
    methods: {
      "isOk()": ({ self }) => !self.hasErrors,
      "hasErrors()": ({ self }) => self.hasErrors,
      "getBinder()": ({ self }) => self.binder,
      "getValidationErrors()": ({ self, machine }) => listOf(machine, self.errors),
      "getFieldValidationStatuses()": ({ self, machine }) => listOf(machine, self.ofFields),
      "getFieldValidationErrors()": ({ self, machine }) => listOf(machine, self.fieldErrors),
      "getBeanValidationResults()": ({ self, machine }) => listOf(machine, self.ofBean),
      "getBeanValidationErrors()": ({ self, machine }) => listOf(machine, self.beanErrors),
      "notifyBindingValidationStatusHandlers()": ({ self, machine }) => self.notifyFields(machine),
      "notifyBindingValidationStatusHandlers(SerializablePredicate)": (
        { self, machine },
        test: Known,
      ) =>
        self.notifyFields(
          machine,
          self.ofFields.filter((status) => machine.call(test, status) === true),
        ),
    },
  }),
  nativeClass<ValidationException>(`${BINDER_PACKAGE}.ValidationException`, {
    extends: "java.lang.Exception",
    methods: {
      "getValidationErrors()": ({ self, machine }) => listOf(machine, self.status.errors),
      "getFieldValidationErrors()": ({ self, machine }) => listOf(machine, self.status.fieldErrors),
      "getBeanValidationErrors()": ({ self, machine }) => listOf(machine, self.status.beanErrors),
    },
  }),
  nativeClass<StatusChange>(`${BINDER_PACKAGE}.StatusChangeEvent`, {
    changes: "never",
    methods: {
      "getSource|getBinder()": ({ self }) => self.source,
      "hasValidationErrors()": ({ self }) => self.hasErrors,
    },
  }),
  nativeClass<StatusChange>(FIELD_STATUS_CHANGE, {
    changes: "never",
    constructors: {
      "(HasValue, boolean)": (_, source: Known, valid: boolean) =>
        new StatusChange(source, !valid, FIELD_STATUS_CHANGE),
    },
    methods: {
      "getSource()": ({ self }) => self.source,
      "getNewStatus()": ({ self }) => !self.hasErrors,
    },
  }),
];
