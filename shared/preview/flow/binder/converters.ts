import { nativeClass, type NativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaObject, type Known, type Value } from "../../language/values/value";
import { asConverted, Converted, converting } from "./results";

export const CONVERTER_PACKAGE = "com.vaadin.flow.data.converter";
export const CONVERTER = `${CONVERTER_PACKAGE}.Converter`;
const MADE = `${CONVERTER}.Made`;

/** A converter that is made of two functions. */
export class Conversion extends JavaObject {
  constructor(
    readonly toModel: (value: Value, context: Value) => Value,
    readonly toPresentation: (value: Value, context: Value) => Value,
  ) {
    super(MADE);
  }
}

/** An exception of `toModel` is an error, with the message that `describe` gives. */
export function conversionFrom(
  machine: Machine,
  toModel: Known,
  toPresentation: Known,
  describe: (exception: Value) => Value,
): Conversion {
  return new Conversion(
    (value) => converting(machine, () => machine.call(toModel, value), describe),
    (value) => machine.call(toPresentation, value),
  );
}

export function nullRepresentation(machine: Machine, empty: Value): Conversion {
  return new Conversion(
    (value) => new Converted(machine.equals(value, empty) ? null : value),
    (value) => value ?? empty,
  );
}

type Step = (machine: Machine, value: Known, zone: Value) => Value;

const calls =
  (name: string): Step =>
  (machine, value) =>
    machine.invoke(value, name);
const decimal: Step = (machine, value) =>
  machine.create("java.math.BigDecimal", machine.text(value));
const dateOf = (machine: Machine, zoned: Value): Value =>
  machine.invokeStatic("java.util.Date", "from", machine.invoke(zoned, "toInstant"));
const inZone = (machine: Machine, instant: Value, zone: Value, part: string): Value =>
  machine.invoke(machine.invoke(instant, "atZone", zone), part);

/** The converters that cannot fail: to the model, and back. */
const PLAIN: Readonly<Record<string, readonly [Step, Step]>> = {
  BigDecimalToDouble: [calls("doubleValue"), decimal],
  BigDecimalToFloat: [calls("floatValue"), decimal],
  BigDecimalToInteger: [calls("intValue"), decimal],
  BigDecimalToLong: [calls("longValue"), decimal],
  DoubleToBigDecimal: [decimal, calls("doubleValue")],
  FloatToBigDecimal: [decimal, calls("floatValue")],
  FloatToDouble: [calls("doubleValue"), calls("floatValue")],
  IntegerToBigDecimal: [decimal, calls("intValue")],
  IntegerToDouble: [calls("doubleValue"), calls("intValue")],
  IntegerToLong: [calls("longValue"), calls("intValue")],
  LongToBigDecimal: [decimal, calls("longValue")],
  DateToLong: [calls("getTime"), (machine, time) => machine.create("java.util.Date", time)],
  LocalDateToDate: [
    (machine, day, zone) => dateOf(machine, machine.invoke(day, "atStartOfDay", zone)),
    (machine, date, zone) =>
      inZone(machine, machine.invoke(date, "toInstant"), zone, "toLocalDate"),
  ],
  LocalDateTimeToDate: [
    (machine, time, zone) => dateOf(machine, machine.invoke(time, "atZone", zone)),
    (machine, date, zone) =>
      inZone(machine, machine.invoke(date, "toInstant"), zone, "toLocalDateTime"),
  ],
  LocalDateTimeToInstant: [
    (machine, time, zone) => inZone(machine, time, zone, "toInstant"),
    (machine, instant, zone) => inZone(machine, instant, zone, "toLocalDateTime"),
  ],
};

class Zoned extends JavaObject {
  zone: Value = null;
}

function plainConverter(name: string, [there, back]: readonly [Step, Step]): NativeClass {
  const className = `${CONVERTER_PACKAGE}.${name}Converter`;
  const take = (step: Step, machine: Machine, self: Zoned, value: Known): Value => {
    if (value === null) return null;
    if (name.startsWith("Local"))
      self.zone ??= machine.invokeStatic("java.time.ZoneId", "systemDefault");
    return step(machine, value, self.zone);
  };
  return nativeClass<Zoned>(className, {
    implements: [CONVERTER],
    changes: "never",
    allocate: () => new Zoned(className),
    constructors: {
      "()": () => undefined,
      "(ZoneId)": ({ self }, zone: Known) => void (self.zone = zone),
    },
    methods: {
      "convertToModel(T, ValueContext)": ({ self, machine }, value: Known) =>
        new Converted(take(there, machine, self, value)),
      "T convertToPresentation(T, ValueContext)": ({ self, machine }, value: Known) =>
        take(back, machine, self, value),
    },
  });
}

/** Follows `Converter`, `Result` and `ValueContext`, as in Flow 24.9 and 25.3. */
export const CONVERTERS: NativeClass[] = [
  nativeClass(CONVERTER, {
    kind: "interface",
    statics: {
      "identity()": () =>
        new Conversion(
          (value) => new Converted(value),
          (value) => value,
        ),
      "from(SerializableFunction, SerializableFunction)": ({ machine }, to: Known, back: Known) =>
        new Conversion(
          (value) => machine.call(to, value),
          (value) => machine.call(back, value),
        ),
      "from(SerializableFunction, SerializableFunction, SerializableFunction)": (
        { machine },
        to: Known,
        back: Known,
        describe: Known,
      ) => conversionFrom(machine, to, back, (exception) => machine.call(describe, exception)),
    },
    methods: {
      "chain(Converter)": ({ self, machine }, next: Known) =>
        new Conversion(
          (value, context) => {
            const first = asConverted(machine.invoke(self, "convertToModel", value, context));
            if (first.error !== null) return first;
            return machine.invoke(next, "convertToModel", first.value, context);
          },
          (value, context) => {
            const middle = known(machine.invoke(next, "convertToPresentation", value, context));
            return machine.invoke(self, "convertToPresentation", middle, context);
          },
        ),
    },
  }),
  nativeClass<Conversion>(MADE, {
    implements: [CONVERTER],
    changes: "never",
    methods: {
      "convertToModel(T, ValueContext)": ({ self }, value: Known, context: Known) =>
        self.toModel(value, context),
      "T convertToPresentation(T, ValueContext)": ({ self }, value: Known, context: Known) =>
        self.toPresentation(value, context),
    },
  }),
  ...Object.entries(PLAIN).map(([name, steps]) => plainConverter(name, steps)),
];

export const PLAIN_CONVERSIONS = Object.keys(PLAIN);
