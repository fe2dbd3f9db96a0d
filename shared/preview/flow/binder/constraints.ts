import { nativeClass } from "../../language/library/native-class";
import type { JavaAnnotation, JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, known } from "../../language/values/signals";
import {
  JavaArray,
  JavaObject,
  numberOf,
  type Known,
  type Value,
} from "../../language/values/value";
import { nonNull } from "../core/java-values";
import { FLOW } from "../core/names";
import { asks } from "./java-values";
import { propertyOf, type Property } from "./properties";
import { validator, VALIDATOR } from "./validators";

/** A value under test, and the annotation that tests it. */
interface Trial {
  machine: Machine;
  value: Known;
  attribute(name: string): Value | undefined;
}

const DEFAULTS: Readonly<Record<string, Value>> = { min: 0, max: 2 ** 31 - 1, inclusive: true };

export function sizeOf(machine: Machine, value: Known): number {
  if (typeof value === "string") return value.length;
  if (value instanceof JavaArray) return value.items.length;
  return Number(machine.text(machine.invoke(value, "size")));
}

const amount = ({ machine, value }: Trial): number => Number(machine.text(value));
const limit = (trial: Trial, name: string): number =>
  Number(trial.machine.text(trial.attribute(name) ?? null));
const within = (trial: Trial, number: number): boolean =>
  number >= limit(trial, "min") && number <= limit(trial, "max");
const sized = (trial: Trial): boolean => within(trial, sizeOf(trial.machine, trial.value));
const beyond = (trial: Trial, distance: number): boolean =>
  distance > 0 || (distance === 0 && trial.attribute("inclusive") === true);

function sinceNow({ machine, value }: Trial): number {
  if (value === null) return 0;
  const type = machine.classOf(value);
  const isDate = type.isSubtypeOf("java.util.Date");
  return machine.compare(value, isDate ? machine.create(type) : machine.invokeStatic(type, "now"));
}

function hasDigits(trial: Trial): boolean {
  const [whole = "", fraction = ""] = trial.machine.text(trial.value).replace("-", "").split(".");
  const decimals = fraction.replace(/0+$/, "").length;
  return whole.length <= limit(trial, "integer") && decimals <= limit(trial, "fraction");
}

const EMAIL = /^[^\s@."(),:;<>]+(\.[^\s@."(),:;<>]+)*@[^\s@.]+(\.[^\s@.]+)*$/;

/** The test of each constraint, and Hibernate Validator's English message for it. */
const CONSTRAINTS: Readonly<Record<string, readonly [(trial: Trial) => boolean, string]>> = {
  NotNull: [({ value }) => value !== null, "must not be null"],
  Null: [({ value }) => value === null, "must be null"],
  NotEmpty: [
    ({ machine, value }) => value !== null && sizeOf(machine, value) > 0,
    "must not be empty",
  ],
  NotBlank: [({ value }) => typeof value === "string" && value.trim() !== "", "must not be blank"],
  AssertTrue: [({ value }) => value === true, "must be true"],
  AssertFalse: [({ value }) => value === false, "must be false"],
  Size: [sized, "size must be between {min} and {max}"],
  Length: [sized, "length must be between {min} and {max}"],
  Range: [(trial) => within(trial, amount(trial)), "must be between {min} and {max}"],
  Min: [
    (trial) => amount(trial) >= limit(trial, "value"),
    "must be greater than or equal to {value}",
  ],
  Max: [(trial) => amount(trial) <= limit(trial, "value"), "must be less than or equal to {value}"],
  DecimalMin: [
    (trial) => beyond(trial, amount(trial) - limit(trial, "value")),
    "must be greater than {orEqual}{value}",
  ],
  DecimalMax: [
    (trial) => beyond(trial, limit(trial, "value") - amount(trial)),
    "must be less than {orEqual}{value}",
  ],
  Digits: [
    hasDigits,
    "numeric value out of bounds (<{integer} digits>.<{fraction} digits> expected)",
  ],
  Positive: [(trial) => amount(trial) > 0, "must be greater than 0"],
  PositiveOrZero: [(trial) => amount(trial) >= 0, "must be greater than or equal to 0"],
  Negative: [(trial) => amount(trial) < 0, "must be less than 0"],
  NegativeOrZero: [(trial) => amount(trial) <= 0, "must be less than or equal to 0"],
  Past: [(trial) => sinceNow(trial) < 0, "must be a past date"],
  PastOrPresent: [(trial) => sinceNow(trial) <= 0, "must be a date in the past or in the present"],
  Future: [(trial) => sinceNow(trial) > 0, "must be a future date"],
  FutureOrPresent: [
    (trial) => sinceNow(trial) >= 0,
    "must be a date in the present or in the future",
  ],
  Email: [
    ({ machine, value }) => value === "" || EMAIL.test(machine.text(value)),
    "must be a well-formed email address",
  ],
  Pattern: [
    (trial) => asks(trial.machine, trial.value, "matches", trial.attribute("regexp") ?? null),
    'must match "{regexp}"',
  ],
};

/** Every other constraint lets null pass. */
const TESTS_NULL = /^Not(Null|Empty|Blank)$/;
/** An import of the whole package leaves only the simple name. */
const STANDARD = /^((jakarta|javax)\.validation\.constraints\.|org\.hibernate\.validator\.|\w+$)/;

function constraintsOf(machine: Machine, { own }: Property): JavaAnnotation[] {
  return [...(own.field?.annotations ?? []), ...(own.getter?.annotations ?? [])].filter(
    (annotation) => {
      if (Object.hasOwn(CONSTRAINTS, annotation.name) && STANDARD.test(annotation.className))
        return annotation.list("groups").length === 0;
      const type = machine.classNamed(annotation.className);
      if (type.annotations.some(({ name }) => name === "Constraint"))
        machine.assume(`The preview does not check @${annotation.name}.`);
      return false;
    },
  );
}

function violation(machine: Machine, annotation: JavaAnnotation, value: Known): string | null {
  const [test, standard] = CONSTRAINTS[annotation.name] ?? [];
  const attribute = (name: string): Value | undefined => annotation.get(name) ?? DEFAULTS[name];
  if (value === null && !TESTS_NULL.test(annotation.name)) return null;
  if (test?.({ machine, value, attribute })) return null;
  const message = machine.text(annotation.get("message") ?? standard ?? "");
  return message.replace(/\$?\{([\w.]+)\}/g, (whole, name: string) => {
    if (name === "orEqual") return attribute("inclusive") === true ? "or equal to " : "";
    const shown = whole === "${validatedValue}" ? value : attribute(name);
    if (shown === undefined) throw new GiveUp(`The message ${whole} is in a resource bundle.`);
    return machine.text(shown);
  });
}

/** Flow's `BeanValidator`: checks a value against the annotations of a property. */
export function constraintValidator(machine: Machine, property: Property): Known {
  const constraints = constraintsOf(machine, property);
  return validator((value) => {
    for (const constraint of constraints) {
      const message = violation(machine, constraint, known(value));
      if (message !== null) return message;
    }
    return null;
  });
}

/** Whether the constraints refuse what an empty field gives, so that it is marked as required. */
export function refusesEmpty(machine: Machine, property: Property, empty: Known): boolean {
  const sizeless = empty === null || empty === "" || machine.hasMethod(empty, "size", 0);
  return constraintsOf(machine, property).some((constraint) => {
    if (constraint.name === "NotNull") return empty === null;
    const needsSome = constraint.name === "Size" && (numberOf(constraint.get("min")) ?? 0) > 0;
    return sizeless && (needsSome || constraint.name === "NotEmpty");
  });
}

class BeanValidator extends JavaObject {
  check: Known = null;
}

export const BEAN_VALIDATOR = nativeClass<BeanValidator>(`${FLOW}.data.validator.BeanValidator`, {
  implements: [VALIDATOR],
  changes: "never",
  allocate: (_, type) => new BeanValidator(type.name),
  constructors: {
    "(Class, String)": ({ self, machine }, bean: JavaClass, name: string) => {
      const property = propertyOf(nonNull(bean), nonNull(name));
      if (!property)
        throw new GiveUp(`The preview finds no property ${name} in ${bean.simpleName}.`);
      self.check = constraintValidator(machine, property);
    },
  },
  methods: {
    "apply(T, ValueContext)": ({ self, machine }, value: Known, context: Known) =>
      machine.call(self.check, value, context),
  },
});
