import { EVERYTHING } from "../../language/run/doubts";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { javaError, known } from "../../language/values/signals";
import { JavaFunction, JavaObject, type Known, type Value } from "../../language/values/value";
import { callListener } from "../core/turn";
import { Binding } from "./binding";
import { BINDER_PACKAGE } from "./java-values";
import { asValidationResult, contextOf, type ValidationResult } from "./results";
import { FieldStatus, FormStatus, StatusChange } from "./statuses";
import { HAS_VALIDATOR } from "./validators";

export const BINDER_CLASS = `${BINDER_PACKAGE}.Binder`;

/** The state of a `Binder`. */
export class Form extends JavaObject {
  beanType: JavaClass | undefined;
  bean: Known = null;
  bindings: Binding[] = [];
  /** By field: bindings that `bindInstanceFields` is to finish, and those begun with `forField`. */
  readonly memberBindings = new Map<Known, Binding>();
  readonly unfinished = new Map<Known, Binding>();
  readonly changed = new Set<Binding>();
  readonly validators: Known[] = [];
  readonly statusListeners: Known[] = [];
  readonly valueListeners: Known[] = [];
  statusLabel: Known = null;
  statusHandler: Known = null;
  errorHandler: Known = null;
  validatorsDisabled = false;
  defaultValidators = true;
  detectsChanges = false;
  followsFieldStatus = true;
  /** A `BeanValidationBinder` checks the annotations of the properties that are bound by name. */
  checksConstraints = false;
  marksRequired = true;

  constructor(readonly machine: Machine) {
    super(BINDER_CLASS);
  }

  get isRecord(): boolean {
    return this.beanType?.kind === "record";
  }

  begin(field: Known): Binding {
    this.machine.invoke(this, "clearError", field);
    const binding = new Binding(this.machine, this, field);
    this.unfinished.set(field, binding);
    return binding;
  }

  bind(binding: Binding, getter: Known, setter: Known): void {
    const { machine } = this;
    const { field } = binding;
    for (const old of this.bindings.filter((each) => each.field === field)) this.unbind(old);
    Object.assign(binding, { getter, setter, bound: true, readOnly: setter === null });
    this.bindings.push(binding);
    this.unfinished.delete(field);
    this.follow(binding);
    if (this.bean !== null) this.show(binding, this.bean, true);
    if (setter === null && !this.isRecord) machine.invoke(field, "setReadOnly", true);
    this.announce(false);
  }

  /** Flow refuses a bean while a binding is unfinished. Code that was passed over may have finished one. */
  requireFinished(method: string): void {
    for (const binding of new Set([...this.memberBindings.values(), ...this.unfinished.values()])) {
      const cause = binding.doubts?.get(EVERYTHING) ?? this.doubts?.get(EVERYTHING);
      if (!cause) {
        const isMember = this.memberBindings.has(binding.field);
        const rule = isMember
          ? "forMemberField must be completed with bindInstanceFields"
          : "forField must be completed";
        const message = `All bindings created with ${rule} before calling ${method}`;
        throw javaError("IllegalStateException", message);
      }
      this.machine.attempt(() => this.machine.invoke(binding.field, "setValue", cause));
    }
  }

  private follow(binding: Binding): void {
    const listen = (method: string, type: string, body: (event: Value) => unknown): void => {
      const listener = new JavaFunction(type, (event = null) => void body(event));
      binding.registrations.push(this.machine.invoke(binding.field, method, listener));
    };
    const changes = "com.vaadin.flow.component.HasValue.ValueChangeListener";
    listen("addValueChangeListener", changes, (event) => this.fieldChanged(binding, event));
    if (!this.followsFieldStatus || !this.machine.isInstance(binding.field, HAS_VALIDATOR)) return;
    const statuses = `${BINDER_PACKAGE}.ValidationStatusChangeListener`;
    listen("addValidationStatusChangeListener", statuses, () => this.validateField(binding));
  }

  unbind(binding: Binding): void {
    for (const registration of binding.registrations.splice(0)) {
      if (registration !== null) this.machine.invoke(registration, "remove");
    }
    this.bindings = this.bindings.filter((each) => each !== binding);
    this.changed.delete(binding);
  }

  private fieldChanged(binding: Binding, event: Value): void {
    if (binding.settingField) return;
    this.machine.invoke(this, "handleFieldValueChange", binding);
    if ((this.detectsChanges || binding.equality !== null) && binding.holdsInitialValue())
      this.changed.delete(binding);
    for (const listener of this.valueListeners.slice()) callListener(this.machine, listener, event);
  }

  /** One value that is not known leaves the other fields as they should be. */
  private show(binding: Binding, bean: Known, writingBack: boolean): void {
    this.machine.attempt(() => {
      binding.read(bean, true);
      if (writingBack) binding.writeBack(bean);
    });
  }

  read(bean: Known, writingBack: boolean): void {
    for (const binding of this.bindings.slice()) {
      if (bean !== null) this.show(binding, bean, writingBack);
      else this.machine.invoke(binding.field, "clear");
    }
    this.changed.clear();
    const unchecked = this.bindings.map((binding) => new FieldStatus(binding, binding.field));
    this.report(new FormStatus(this, unchecked));
  }

  private announce(hasErrors: boolean): void {
    const event = new StatusChange(this, hasErrors);
    for (const listener of this.statusListeners.slice())
      callListener(this.machine, listener, event);
  }

  report(status: FormStatus): FormStatus {
    this.machine.call(this.machine.invoke(this, "getValidationStatusHandler"), status);
    this.announce(status.hasErrors);
    return status;
  }

  validateField(binding: Binding): FieldStatus {
    const status = binding.check();
    this.report(new FormStatus(this, [status]));
    return status;
  }

  validateBean(bean: Value): ValidationResult[] {
    const { machine } = this;
    if (this.validatorsDisabled) return [];
    const context = contextOf(machine, this);
    return this.validators.map((each) => asValidationResult(machine.call(each, bean, context)));
  }

  /** Writes the fields and checks the bean. Its old values come back unless it is good and `keep`. */
  private tryWriting(bean: Known, bindings: readonly Binding[], keep: boolean): ValidationResult[] {
    const { machine } = this;
    const writable = this.validators.length > 0 ? bindings.filter(({ setter }) => setter) : [];
    const before = writable.map(({ getter }) => machine.call(getter, bean));
    for (const binding of bindings) binding.write(bean, false);
    const results = this.validateBean(bean);
    if (keep && !results.some(({ isError }) => isError)) return results;
    writable.forEach(({ setter }, index) => machine.call(setter, bean, before[index] ?? null));
    return results;
  }

  checkFields(bindings: readonly Binding[] = this.bindings): FormStatus {
    return new FormStatus(
      this,
      bindings.map((binding) => binding.check()),
    );
  }

  validate(): FormStatus {
    if (this.bean === null && this.validators.length > 0) {
      const reason = "bean level validators have been configured but no bean is currently set";
      throw javaError("IllegalStateException", `Cannot validate binder: ${reason}`);
    }
    const fields = this.checkFields();
    if (fields.hasErrors || this.validators.length === 0) return fields;
    return new FormStatus(
      this,
      fields.ofFields,
      this.tryWriting(this.bean, [...this.changed], false),
    );
  }

  writeIfValid(bean: Known, bindings: readonly Binding[] = [...this.bindings]): FormStatus {
    if (this.isRecord)
      throw javaError("IllegalStateException", "A record is written with writeRecord.");
    if (bean === null) throw javaError("NullPointerException", "bean cannot be null");
    const fields = this.checkFields(bindings);
    if (fields.hasErrors) return this.report(fields);
    const status = new FormStatus(this, fields.ofFields, this.tryWriting(bean, bindings, true));
    if (!status.hasErrors && (this.bean === null || this.machine.equals(bean, this.bean)))
      this.changed.clear();
    return this.report(status);
  }

  writeRecord(): Value {
    const { beanType } = this;
    if (beanType?.kind !== "record")
      throw javaError("IllegalStateException", "writeRecord needs a binder of a record.");
    const fields = this.checkFields();
    if (fields.hasErrors) this.report(fields).throwIfErrors();
    const components = beanType.declaredFields.filter(({ modifiers }) => !modifiers.has("static"));
    const values = components.map(({ name }) => {
      const index = this.bindings.findIndex(({ propertyName }) => propertyName === name);
      const outcome = fields.ofFields[index]?.outcome;
      if (outcome) return outcome.value;
      throw javaError("IllegalStateException", `No field is bound to the component ${name}.`);
    });
    const record = known(this.machine.create(beanType, ...values));
    const status = new FormStatus(this, fields.ofFields, this.validateBean(record));
    if (!status.hasErrors) this.changed.clear();
    this.report(status).throwIfErrors();
    return record;
  }
}
