import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaObject, type Known, type Value } from "../../language/values/value";
import { BINDER_PACKAGE } from "./java-values";
import {
  asConverted,
  asValidationResult,
  contextOf,
  Converted,
  type ValidationResult,
} from "./results";
import { FieldStatus } from "./statuses";
import { HAS_VALIDATOR } from "./validators";

export const BINDING = `${BINDER_PACKAGE}.Binder.Binding`;

/** The switches of a binder that its bindings obey. */
export interface Owner extends JavaObject {
  validatorsDisabled: boolean;
  defaultValidators: boolean;
}

type Step = { validator: Known } | { converter: Known };

/** One field's way to a property and back. It is Flow's `BindingBuilder`, and then its `Binding`. */
export class Binding extends JavaObject {
  readonly steps: Step[] = [];
  getter: Known = null;
  setter: Known = null;
  propertyName: string | undefined;
  statusHandler: Known = null;
  equality: Known = null;
  bound = false;
  readOnly = false;
  required = false;
  validatorsDisabled = false;
  defaultValidator: boolean | null = null;
  convertsBack = true;
  /** The bean's value when it was last read. */
  initial: Value = null;
  /** The binding itself is setting the field's value. */
  settingField = false;
  registrations: Value[] = [];

  constructor(
    readonly machine: Machine,
    readonly owner: Owner,
    readonly field: Known,
  ) {
    super(BINDING);
  }

  private get context(): Value {
    return contextOf(this.machine, this.owner, this.field);
  }

  private stepsToModel(validating: boolean): Step[] {
    const { machine, field, owner } = this;
    if (!validating || owner.validatorsDisabled || this.validatorsDisabled)
      return this.steps.filter((step) => "converter" in step);
    const own = this.defaultValidator ?? owner.defaultValidators;
    if (!own || !machine.isInstance(field, HAS_VALIDATOR)) return this.steps;
    return [{ validator: known(machine.invoke(field, "getDefaultValidator")) }, ...this.steps];
  }

  /** Takes a value, the field's unless one is given, through the validators and converters. */
  check(validating = true, given?: Value): FieldStatus {
    const { machine, field, context } = this;
    const results: ValidationResult[] = [];
    let outcome = new Converted(given === undefined ? machine.invoke(field, "getValue") : given);
    for (const step of this.stepsToModel(validating)) {
      if ("converter" in step) {
        outcome = asConverted(
          machine.invoke(step.converter, "convertToModel", outcome.value, context),
        );
      } else {
        const result = asValidationResult(machine.call(step.validator, outcome.value, context));
        results.push(result);
        if (result.isError) outcome = new Converted(null, result.message);
      }
      if (outcome.error !== null) break;
    }
    return new FieldStatus(this, field, outcome, results);
  }

  private toPresentation(model: Value): Value {
    const { machine, context } = this;
    const converters = this.steps.flatMap((step) => ("converter" in step ? [step.converter] : []));
    if (converters.length === 0) return model ?? machine.invoke(this.field, "getEmptyValue");
    return converters.reduceRight<Value>(
      (value, converter) => machine.invoke(converter, "convertToPresentation", value, context),
      model,
    );
  }

  private setField(value: Value): void {
    this.settingField = true;
    try {
      this.machine.invoke(this.field, "setValue", value);
    } finally {
      this.settingField = false;
    }
  }

  read(bean: Value, quietly: boolean): void {
    this.initial = this.machine.call(this.getter, bean);
    const value = this.toPresentation(this.initial);
    if (quietly) this.setField(value);
    else this.machine.invoke(this.field, "setValue", value);
  }

  /** Gives the bean what the field made of its value, such as "" for null. */
  writeBack(bean: Value): void {
    if (this.readOnly || this.setter === null) return;
    const { outcome } = this.check();
    if (outcome?.error === null && !this.machine.equals(outcome.value, this.initial))
      this.machine.call(this.setter, bean, outcome.value);
  }

  write(bean: Value, validating: boolean): void {
    const { machine } = this;
    const { outcome } = this.check(validating);
    if (this.readOnly || outcome?.error !== null) return;
    machine.call(this.setter, bean, outcome.value);
    if (!this.convertsBack || outcome.value === null) return;
    const shown = this.toPresentation(outcome.value);
    if (!machine.equals(machine.invoke(this.field, "getValue"), shown)) this.setField(shown);
  }

  holdsInitialValue(): boolean {
    const { machine, equality, initial } = this;
    const { outcome } = this.check();
    if (outcome?.error !== null) return false;
    if (equality === null) return machine.equals(initial, outcome.value);
    return known(machine.call(equality, initial, outcome.value)) === true;
  }
}
