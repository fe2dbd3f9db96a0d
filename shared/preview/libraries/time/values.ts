import * as joda from "@js-joda/core";
import { remembered } from "../../../collections/remembered";
import type { Method, Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { EnumConstant, JavaObject, type Value } from "../../language/values/value";
import { fail, giveUp, required } from "../basics/failures";
import { asNumber } from "../basics/objects";

/** A value of `java.time`. js-joda, a port of the same design, does its arithmetic. */
export class TimeValue<Inner extends object = object> extends JavaObject {
  constructor(
    className: string,
    readonly value: Inner,
  ) {
    super(className);
  }
}

/** `LocalDate.MIN` and its kin. js-joda's years end sooner than Java's, so these can only be compared. */
export class Extreme extends TimeValue {}

/** A `java.util.Date`. */
export class JavaDate extends JavaObject {
  constructor(public time: number) {
    super("java.util.Date");
  }
}

const {
  LocalDate,
  LocalTime,
  LocalDateTime,
  ZonedDateTime,
  OffsetDateTime,
  Instant,
  Duration,
  Period,
  YearMonth,
  MonthDay,
  Year,
  ZoneOffset,
  ZoneId,
} = joda;
const CLASSES = Object.entries({
  LocalDate,
  LocalTime,
  LocalDateTime,
  ZonedDateTime,
  OffsetDateTime,
  Instant,
  Duration,
  Period,
  YearMonth,
  MonthDay,
  Year,
  ZoneOffset,
  ZoneId,
  "temporal.ValueRange": joda.ValueRange,
});

/** The zone of the server that a demo is taken to run in. */
export const DEFAULT_ZONE = ZoneId.of("UTC");

export function wrapped(machine: Machine, result: unknown): Value {
  if (typeof result === "number" && !Number.isSafeInteger(result))
    giveUp("the number is too large for the model of time");
  if (typeof result !== "object" || result === null) return (result ?? null) as Value;
  if (result instanceof joda.DayOfWeek)
    return machine.classNamed("java.time.DayOfWeek").constant(result.name());
  if (result instanceof joda.Month)
    return machine.classNamed("java.time.Month").constant(result.name());
  const name =
    CLASSES.find(([, type]) => result instanceof type)?.[0] ?? "temporal.TemporalAdjuster";
  return new TimeValue(`java.time.${name}`, result);
}

export function unwrapped(given: Value): unknown {
  const value = required(known(given));
  if (typeof value === "bigint")
    return Number.isSafeInteger(Number(value))
      ? Number(value)
      : giveUp("the number is too large for the model of time");
  if (typeof value !== "object") return value;
  if (value instanceof Extreme) giveUp("the first and the last date can only be compared");
  const inner: unknown =
    value instanceof TimeValue
      ? value.value
      : value instanceof EnumConstant
        ? value.data
        : undefined;
  return inner ?? giveUp("the argument is of a class that is not modelled");
}

function comparable(value: Value): unknown {
  return value instanceof Extreme ? value.value : unwrapped(value);
}

/** Runs js-joda, and turns its errors into Java's. It words them differently, and overflows sooner. */
export function guarded<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof joda.DateTimeParseException)
      fail("java.time.format.DateTimeParseException");
    if (error instanceof joda.UnsupportedTemporalTypeException)
      fail("java.time.temporal.UnsupportedTemporalTypeException");
    if (
      error instanceof joda.DateTimeException &&
      !/year/i.test(error.message.replace(/(Of|leap )year/gi, ""))
    )
      fail("java.time.DateTimeException");
    const isJodas = [
      joda.DateTimeException,
      joda.ArithmeticException,
      joda.IllegalArgumentException,
      joda.NullPointerException,
    ].some((type) => error instanceof type);
    if (isJodas) giveUp("the date or time is outside what is modelled");
    throw error;
  }
}

/** Calls js-joda's method of the same name. It writes `getYear` as `year`. */
export function forwarding(target?: object): Method<Value> {
  const spellings = new Map<string, string>();
  return ({ machine, self, name }, ...args: Value[]) => {
    const inner = /^is(After|Before|Equal)$/.test(name) ? comparable : unwrapped;
    const receiver = (target ?? inner(self)) as Record<string, (...args: unknown[]) => unknown>;
    const spelling = remembered(spellings, name, () =>
      name.replace(/^get([A-Z])/, (_, first: string) => first.toLowerCase()),
    );
    const method = receiver[spelling] ?? receiver[name];
    if (!method) giveUp(`${name} is not modelled`);
    machine.step(4);
    return wrapped(
      machine,
      guarded(() => method.apply(receiver, args.map(inner))),
    );
  };
}

export function forwarded(signatures: readonly string[], target?: object): Methods<Value> {
  const method = forwarding(target);
  return Object.fromEntries(signatures.map((signature) => [signature, method]));
}

export function zonedAt(time: number, zone = DEFAULT_ZONE): joda.ZonedDateTime {
  return guarded(() => Instant.ofEpochMilli(time).atZone(zone));
}

/** Whatever a formatter takes: a value of `java.time`, a `Date`, a `Calendar` or milliseconds. */
export function temporalOf(machine: Machine, value: Value): joda.TemporalAccessor {
  if (value instanceof JavaDate) machine.trust(value);
  if (value instanceof JavaDate || typeof value === "bigint")
    return zonedAt(value instanceof JavaDate ? value.time : asNumber(value));
  const inner = unwrapped(value);
  return inner instanceof joda.TemporalAccessor ? inner : giveUp("a date or a time was expected");
}
