import { nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, javaError, known, Thrown } from "../../language/values/signals";
import {
  JavaObject,
  JavaThrowable,
  type EnumConstant,
  type Known,
  type Value,
} from "../../language/values/value";
import { optionalOf } from "../core/java-values";
import { BINDER_PACKAGE } from "./java-values";

const ERROR_LEVEL = `${BINDER_PACKAGE}.ErrorLevel`;
export const ERROR_LEVELS = ["INFO", "WARNING", "ERROR", "CRITICAL", "SYSTEM"];

/** What a validator says. With no level, the value is fine. */
export class ValidationResult extends JavaObject {
  constructor(
    readonly message: string | null = null,
    readonly level: string | null = message === null ? null : "ERROR",
  ) {
    super(`${BINDER_PACKAGE}.ValidationResult`);
  }

  get isError(): boolean {
    return this.level !== null && ERROR_LEVELS.indexOf(this.level) >= 2;
  }
}

export function asValidationResult(value: Value): ValidationResult {
  if (value instanceof ValidationResult) return value;
  if (known(value) === null) throw javaError("NullPointerException", "A validator returned null");
  throw new GiveUp("The validator gives a result of its own making.");
}

/** A converted value, or why there is none. */
export class Converted extends JavaObject {
  constructor(
    readonly value: Value,
    readonly error: string | null = null,
  ) {
    super(`${BINDER_PACKAGE}.Result`);
  }
}

export function asConverted(value: Value): Converted {
  if (value instanceof Converted) return value;
  if (known(value) === null) throw javaError("NullPointerException", "A converter returned null");
  throw new GiveUp("The converter gives a result of its own making.");
}

/** `Result.of`: an exception becomes an error. */
export function converting(
  machine: Machine,
  convert: () => Value,
  describe: (exception: JavaThrowable) => Value,
): Converted {
  try {
    return new Converted(convert());
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    return new Converted(null, machine.text(describe(error.throwable)));
  }
}

export class ValueContext extends JavaObject {
  binder: Value = null;
  component: Value = null;
  field: Value = null;
  locale: Value = null;

  constructor() {
    super(`${BINDER_PACKAGE}.ValueContext`);
  }
}

const COMPONENT = "com.vaadin.flow.component.Component";

/** Each part is told by its class, which covers all of `ValueContext`'s constructors. */
function fill(machine: Machine, context: ValueContext, parts: readonly Value[]): void {
  for (const part of parts) {
    if (machine.isInstance(part, `${BINDER_PACKAGE}.Binder`)) context.binder = part;
    if (machine.isInstance(part, COMPONENT)) context.component ??= part;
    if (machine.isInstance(part, "com.vaadin.flow.component.HasValue")) context.field = part;
    if (machine.isInstance(part, "java.util.Locale")) context.locale = part;
  }
}

export function contextOf(machine: Machine, ...parts: Value[]): ValueContext {
  const context = new ValueContext();
  fill(machine, context, parts);
  return context;
}

function localeOf(machine: Machine, { locale, component }: ValueContext): Value {
  if (locale !== null) return locale;
  const owner = component ?? machine.invokeStatic("com.vaadin.flow.component.UI", "getCurrent");
  return machine.invoke(owner, "getLocale");
}

export const RESULTS = [
  nativeClass<EnumConstant>(ERROR_LEVEL, {
    kind: "enum",
    enumConstants: ERROR_LEVELS,
    methods: { "intValue()": ({ self }) => self.ordinal },
  }),
  nativeClass<ValidationResult>(`${BINDER_PACKAGE}.ValidationResult`, {
    kind: "interface",
    changes: "never",
    statics: {
      "ok()": () => new ValidationResult(),
      "error(String)": (_, message: string | null) => {
        if (message === null) throw javaError("NullPointerException");
        return new ValidationResult(message);
      },
      "create(String, ErrorLevel)": (_, message: string, level: EnumConstant) =>
        new ValidationResult(message, level.name),
    },
    methods: {
      "isError()": ({ self }) => self.isError,
      "getErrorMessage()": ({ self }) => {
        if (self.level !== null) return self.message;
        throw javaError(
          "IllegalStateException",
          "The result is not an error. It cannot contain error message",
        );
      },
      "getErrorLevel()": ({ self, machine }) =>
        optionalOf(machine, self.level && machine.classNamed(ERROR_LEVEL).constant(self.level)),
      "equals(Object)": ({ self }, other: Known) =>
        other instanceof ValidationResult &&
        other.message === self.message &&
        other.level === self.level,
    },
  }),
  nativeClass<Converted>(`${BINDER_PACKAGE}.Result`, {
    kind: "interface",
    changes: "never",
    statics: {
      "ok(Object?)": (_, value: Value) => new Converted(value),
      "error(String)": (_, message: string) => new Converted(null, message),
      "of(SerializableSupplier, SerializableFunction)": ({ machine }, get: Known, tell: Known) =>
        converting(
          machine,
          () => machine.call(get),
          (exception) => machine.call(tell, exception),
        ),
    },
    methods: {
      "isError()": ({ self }) => self.error !== null,
      "getMessage()": ({ self, machine }) => optionalOf(machine, self.error),
      "map(SerializableFunction)": ({ self, machine }, map: Known) =>
        self.error === null ? new Converted(machine.call(map, self.value)) : self,
      "flatMap(SerializableFunction)": ({ self, machine }, map: Known) =>
        self.error === null ? machine.call(map, self.value) : self,
      "handle(SerializableConsumer, SerializableConsumer)": (
        { self, machine },
        ifOk: Known,
        ifError: Known,
      ) => void machine.call(self.error === null ? ifOk : ifError, self.error ?? self.value),
      "ifOk(SerializableConsumer)": ({ self, machine }, action: Known) => {
        if (self.error === null) machine.call(action, self.value);
      },
      "ifError(SerializableConsumer)": ({ self, machine }, action: Known) => {
        if (self.error !== null) machine.call(action, self.error);
      },
      "R getOrThrow(SerializableFunction)": ({ self, machine }, make: Known) => {
        if (self.error === null) return self.value;
        const exception = known(machine.call(make, self.error));
        if (exception instanceof JavaThrowable) throw new Thrown(exception);
        throw javaError("NullPointerException");
      },
    },
  }),
  nativeClass<ValueContext>(`${BINDER_PACKAGE}.ValueContext`, {
    changes: "never",
    allocate: () => new ValueContext(),
    constructors: {
      "(Object...)": ({ self, machine }, parts: Known[]) => fill(machine, self, parts),
    },
    methods: {
      "getBinder()": ({ self, machine }) => optionalOf(machine, self.binder),
      "getComponent()": ({ self, machine }) => optionalOf(machine, self.component),
      "getHasValue()": ({ self, machine }) => optionalOf(machine, self.field),
      "getLocale()": ({ self, machine }) => optionalOf(machine, localeOf(machine, self)),
    },
  }),
];
