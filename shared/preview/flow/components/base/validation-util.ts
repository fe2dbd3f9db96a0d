import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import { known } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import { ValidationResult } from "../../binder/results";
import { inComponent } from "../../core/names";

const unless = (broken: boolean, message: string | null): ValidationResult =>
  new ValidationResult(broken ? (message ?? "") : null);

function required(
  { machine }: Call<null>,
  message: string | null,
  isRequired: boolean,
  value: Value,
  empty: Value,
): Value {
  return unless(isRequired && machine.equals(value, empty), message);
}

function within(
  { machine, name }: Call<null>,
  message: string | null,
  value: Value,
  limit: Value,
): Value {
  const order = value === null || limit === null ? 0 : machine.compare(value, limit);
  return unless(name.includes("Max") ? order > 0 : order < 0, message);
}

/**
 * Follows `ValidationUtil`, as in Flow 24.9 and 25.3.
 * The checks that add-ons' own fields share with Vaadin's.
 */
export const VALIDATION_UTIL: NativeClass[] = [
  nativeClass(inComponent("shared.ValidationUtil"), {
    statics: {
      "validateRequiredConstraint(String, boolean, Object, Object)": required,
      "checkRequired(boolean, Object, Object)": (call, on: boolean, value: Value, empty: Value) =>
        required(call, "", on, value, empty),
      "validateMinConstraint|validateMaxConstraint(String, Object, Object)": within,
      "checkSmallerThanMin|checkGreaterThanMax(Object, Object)": (
        call,
        value: Value,
        limit: Value,
      ) => within(call, "", value, limit),
      "validateMinLengthConstraint|validateMaxLengthConstraint(String, String, Integer)": (
        call,
        message: string | null,
        text: string | null,
        limit: number | null,
      ) => within(call, message, text?.length || null, limit),
      "validatePatternConstraint(String, String, String)": (
        { machine },
        message: string | null,
        text: string | null,
        pattern: string | null,
      ) =>
        unless(
          Boolean(text && pattern && !known(machine.invoke(text, "matches", pattern))),
          message,
        ),
    },
  }),
];
