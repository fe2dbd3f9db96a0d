import * as joda from "@js-joda/core";
import {
  type ClassTable,
  type Methods,
  type NativeClass,
  nativeClass,
} from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import type { EnumConstant, Value } from "../../language/values/value";
import { now } from "../basics/chance";
import { arithmetic, giveUp, illegalArgument, required } from "../basics/failures";
import { longHash, textHash } from "../basics/objects";
import { JavaStream } from "../basics/stream";
import { newSet } from "../collections/map";
import { localeOf } from "../locales/locale";
import { timeBy } from "./clock-class";
import { formatWith, parseWith } from "./formatter-classes";
import { withOffsetMinutes } from "./standard-layouts";
import {
  DEFAULT_ZONE,
  Extreme,
  forwarded,
  guarded,
  TimeValue,
  unwrapped,
  wrapped,
  zonedAt,
} from "./values";
import { zoneNamed, zoneNames, zoneTitle } from "./zones";

const { ChronoField } = joda;
const RULES = "java.time.zone.ZoneRules";

function steps(units: string): string {
  return `${units
    .split(" ")
    .flatMap((unit) => [`plus${unit}`, `minus${unit}`])
    .join("|")}(long)`;
}

const ORDERED = ["isAfter|isBefore|isEqual(Object)", "compareTo(Object)"];
const FIELDS = ["get(Object)", "long getLong(Object)", "isSupported|range(Object)"];
const TEMPORAL = [
  ...ORDERED,
  ...FIELDS,
  "plus|minus|with|truncatedTo(Object)",
  "plus|minus(long, Object)",
  "with(Object, long)",
  "long until(Object, Object)",
];
const DATE = [
  "getYear|getMonth|getMonthValue|getDayOfMonth|getDayOfYear|getDayOfWeek()",
  "withYear|withMonth|withDayOfMonth|withDayOfYear(int)",
  steps("Years Months Weeks Days"),
];
const TIME = [
  "getHour|getMinute|getSecond|getNano()",
  "withHour|withMinute|withSecond|withNano(int)",
  steps("Hours Minutes Seconds Nanos"),
];
const DATE_TIME = [...TEMPORAL, ...DATE, ...TIME, "toLocalDate|toLocalTime()"];
const ON_TIMELINE = [...DATE_TIME, "toLocalDateTime|toInstant|getOffset()", "long toEpochSecond()"];
const AMOUNT = ["isZero|isNegative|negated()", "plus|minus(Object)", "multipliedBy(long)"];
const OF = Array.from(
  { length: 8 },
  (_, index) => `of(${Array.from({ length: index + 1 }, () => "Object").join(", ")})`,
);

/** The JDK's hashes, which fix the order of a `HashMap` with dates for keys. */
function hashOf(value: object): number {
  if (value instanceof joda.LocalDate) {
    const year = value.year();
    return (year & 0xfffff800) ^ ((year << 11) + (value.monthValue() << 6) + value.dayOfMonth());
  }
  if (value instanceof joda.LocalTime) return longHash(BigInt(value.toNanoOfDay()));
  if (value instanceof joda.LocalDateTime)
    return hashOf(value.toLocalDate()) ^ hashOf(value.toLocalTime());
  if (value instanceof joda.YearMonth) return value.year() ^ (value.monthValue() << 27);
  if (value instanceof joda.Year) return value.value();
  if (value instanceof joda.MonthDay) return (value.monthValue() << 6) + value.dayOfMonth();
  if (value instanceof joda.Instant)
    return (longHash(BigInt(value.epochSecond())) + Math.imul(51, value.nano())) | 0;
  if (value instanceof joda.Duration)
    return (longHash(BigInt(value.seconds())) + Math.imul(51, value.nano())) | 0;
  if (value instanceof joda.ZoneOffset) return value.totalSeconds();
  return value instanceof joda.ZoneId
    ? textHash(value.id())
    : giveUp("the hash of this time is not modelled");
}

function valueClass(
  name: keyof typeof joda,
  methods: readonly string[],
  statics: readonly string[],
  table: ClassTable<TimeValue> = {},
): NativeClass {
  const type = joda[name] as object as Record<string, unknown>;
  const constant =
    (key: string) =>
    (machine: Machine): Value =>
      key.length === 3 && /^LocalDate|^Instant$/.test(name)
        ? new Extreme(`java.time.${name}`, type[key] as object)
        : wrapped(machine, type[key] ?? type[`${key}_0`]);
  const constants = ["MIDNIGHT", "NOON", "ZERO", "UTC", "EPOCH", "MIN", "MAX"].filter(
    (key) =>
      (key in type || `${key}_0` in type) &&
      (key.length > 3 || /^Local|^Instant$|^ZoneOffset$/.test(name)),
  );
  return nativeClass<TimeValue>(`java.time.${name}`, {
    implements: ["java.lang.Comparable", "java.io.Serializable"],
    changes: "never",
    constants: Object.fromEntries(constants.map((key) => [key, constant(key)])),
    ...table,
    statics: { ...forwarded(statics, type), ...table.statics },
    methods: {
      ...forwarded([...methods, "toString()"]),
      "equals(Object)": ({ self }, other: Value) =>
        other instanceof TimeValue &&
        other.className === self.className &&
        (self.value as joda.LocalDate).equals(other.value),
      "hashCode()": ({ self }) => hashOf(unwrapped(self) as object),
      ...table.methods,
    },
  });
}

type PointName =
  | "LocalDate"
  | "LocalTime"
  | "LocalDateTime"
  | "ZonedDateTime"
  | "OffsetDateTime"
  | "Instant"
  | "YearMonth"
  | "MonthDay"
  | "Year";

function pointClass(
  name: PointName,
  methods: readonly string[],
  statics: readonly string[],
  more: Methods<TimeValue> = {},
): NativeClass {
  const type = joda[name];
  // The clock stands still during a turn, and a demo asks it for each of its rows.
  let last = { at: NaN, value: {} };
  const current: Methods<null>[string] = ({ machine }, given?: Value) => {
    if (given !== undefined) return wrapped(machine, type.from(timeBy(machine, given)));
    const at = now(machine);
    if (at !== last.at) last = { at, value: type.from(zonedAt(at)) };
    return wrapped(machine, last.value);
  };
  return valueClass(name, methods, [...OF, "from(Object)", ...statics], {
    implements: ["java.time.temporal.Temporal", "java.lang.Comparable", "java.io.Serializable"],
    statics: {
      "now()": current,
      "now(Object)": current,
      "parse(CharSequence)": ({ machine }, text: string | null) => {
        const [, rest = "", zone] = /^(.*?)(?:\[(.*)\])?$/s.exec(required(text)) ?? [];
        if (zone === undefined || name !== "ZonedDateTime")
          return wrapped(
            machine,
            guarded(() =>
              type.parse(name === "Instant" ? required(text) : withOffsetMinutes(required(text))),
            ),
          );
        return wrapped(
          machine,
          guarded(() =>
            joda.ZonedDateTime.parse(withOffsetMinutes(rest)).withZoneSameInstant(zoneNamed(zone)),
          ),
        );
      },
      "parse(CharSequence, DateTimeFormatter)": (
        { machine },
        text: string | null,
        formatter: Value,
      ) => wrapped(machine, parseWith(formatter, required(text), type)),
    },
    methods: {
      "format(DateTimeFormatter)": ({ machine, self }, formatter: Value) =>
        formatWith(machine, formatter, self),
      ...more,
    },
  });
}

function durationPart(seconds: number, cycle: number): Methods<TimeValue>[string] {
  return ({ self }) => Math.trunc((self.value as joda.Duration).seconds() / seconds) % cycle;
}

/** Follows the values of java.time, of JDK 17. */
export const TIME_CLASSES = [
  nativeClass<TimeValue<joda.ZoneId>>(RULES, {
    changes: "never",
    methods: {
      "getOffset(Instant)": ({ machine, self }, instant: Value) =>
        wrapped(machine, (unwrapped(instant) as joda.Instant).atZone(self.value).offset()),
    },
  }),
  nativeClass("java.time.temporal.ValueRange", {
    changes: "never",
    methods: forwarded(["long getMinimum|getMaximum()", "isValidValue(long)"]),
  }),
  pointClass(
    "LocalDate",
    [
      ...TEMPORAL,
      ...DATE,
      "lengthOfMonth|lengthOfYear|isLeapYear|atStartOfDay()",
      "long toEpochDay()",
      "atStartOfDay|atTime|until(Object)",
      "atTime(int, int)",
      "atTime(int, int, int)",
      "atTime(int, int, int, int)",
    ],
    ["ofEpochDay(long)", "ofYearDay(int, int)", "ofInstant(Object, Object)"],
    {
      "datesUntil(LocalDate, Period)": ({ machine, self }, end: Value, by: Value) => {
        const [first, last] = [self, end].map(unwrapped) as [joda.LocalDate, joda.LocalDate];
        const step = unwrapped(by) as joda.Period;
        if (step.isZero() || step.isNegative() || last.isBefore(first))
          giveUp("these steps are not modelled");
        return new JavaStream(function* () {
          for (
            let count = 0, day = first;
            day.isBefore(last);
            day = first.plus(step.multipliedBy(++count))
          )
            yield wrapped(machine, day);
        });
      },
      "datesUntil(LocalDate)": ({ machine, self }, end: Value) => {
        const [from = 0, to = 0] = [self, end].map((each) =>
          (unwrapped(each) as joda.LocalDate).getLong(ChronoField.EPOCH_DAY),
        );
        if (to < from) illegalArgument();
        return new JavaStream(function* () {
          for (let day = from; day < to; day++)
            yield wrapped(machine, joda.LocalDate.ofEpochDay(day));
        });
      },
    },
  ),
  pointClass(
    "LocalTime",
    [...TEMPORAL, ...TIME, "toSecondOfDay()", "long toNanoOfDay()", "atDate(Object)"],
    ["ofSecondOfDay|ofNanoOfDay(long)", "ofInstant(Object, Object)"],
  ),
  pointClass(
    "LocalDateTime",
    [...DATE_TIME, "atZone|atOffset|toInstant(Object)", "long toEpochSecond(Object)"],
    ["ofInstant(Object, Object)", "ofEpochSecond(long, int, Object)"],
  ),
  pointClass(
    "ZonedDateTime",
    [...ON_TIMELINE, "getZone|toOffsetDateTime()", "withZoneSameInstant|withZoneSameLocal(Object)"],
    ["ofInstant(Object, Object)"],
  ),
  pointClass(
    "OffsetDateTime",
    [
      ...ON_TIMELINE,
      "toZonedDateTime()",
      "withOffsetSameInstant|withOffsetSameLocal|atZoneSameInstant(Object)",
    ],
    ["ofInstant(Object, Object)"],
  ),
  pointClass(
    "Instant",
    [
      ...TEMPORAL,
      steps("Seconds Millis Nanos"),
      "long toEpochMilli|getEpochSecond()",
      "getNano()",
      "atZone|atOffset(Object)",
    ],
    ["ofEpochMilli|ofEpochSecond(long)", "ofEpochSecond(long, long)"],
  ),
  pointClass(
    "YearMonth",
    [
      ...TEMPORAL,
      steps("Years Months"),
      "getYear|getMonth|getMonthValue|lengthOfMonth|lengthOfYear|isLeapYear|atEndOfMonth()",
      "atDay|withYear|withMonth|isValidDay(int)",
    ],
    [],
  ),
  pointClass(
    "MonthDay",
    [...ORDERED, ...FIELDS, "getMonth|getMonthValue|getDayOfMonth()", "atYear(int)"],
    [],
  ),
  pointClass(
    "Year",
    [...TEMPORAL, steps("Years"), "getValue|isLeap|length()", "atDay(int)", "atMonth(Object)"],
    ["isLeap(long)"],
  ),
  valueClass(
    "Duration",
    [
      ...AMOUNT,
      "abs|getNano()",
      "compareTo(Object)",
      "dividedBy(long)",
      "long get(Object)",
      "plus|minus(long, Object)",
      steps("Days Hours Minutes Seconds Millis Nanos"),
      "long getSeconds|toDays|toHours|toMinutes|toMillis|toNanos()",
    ],
    [
      "ofDays|ofHours|ofMinutes|ofSeconds|ofMillis|ofNanos(long)",
      "ofSeconds(long, long)",
      "of(long, Object)",
      "from(Object)",
      "between(Object, Object)",
      "parse(CharSequence)",
    ],
    {
      methods: {
        "long dividedBy(Duration)": ({ self }, other: Value) => {
          const [own, by] = [self, other].map((each) => {
            const duration = unwrapped(each) as joda.Duration;
            return BigInt(duration.seconds()) * 1_000_000_000n + BigInt(duration.nano());
          }) as [bigint, bigint];
          return by === 0n ? arithmetic() : own / by;
        },
        "long toSeconds()": durationPart(1, Infinity),
        "long toDaysPart()": durationPart(86_400, Infinity),
        "toHoursPart()": durationPart(3600, 24),
        "toMinutesPart()": durationPart(60, 60),
        "toSecondsPart()": durationPart(1, 60),
        "isPositive()": ({ self }) =>
          (self.value as joda.Duration).compareTo(joda.Duration.ZERO) > 0,
        "toNanosPart()": ({ self }) => (self.value as joda.Duration).nano(),
        "toMillisPart()": ({ self }) => Math.floor((self.value as joda.Duration).nano() / 1e6),
      },
    },
  ),
  valueClass(
    "Period",
    [
      ...AMOUNT,
      "getYears|getMonths|getDays|normalized()",
      "long toTotalMonths()",
      steps("Years Months Days"),
    ],
    [
      "ofYears|ofMonths|ofWeeks|ofDays(int)",
      "of(int, int, int)",
      "between(Object, Object)",
      "parse(CharSequence)",
    ],
  ),
  valueClass("ZoneId", ["getId|normalized()"], ["from(Object)"], {
    implements: ["java.io.Serializable"],
    constants: {},
    statics: {
      "of(String)": ({ machine }, name: string | null) =>
        wrapped(machine, zoneNamed(required(name))),
      "systemDefault()": ({ machine }) => wrapped(machine, DEFAULT_ZONE),
      "getAvailableZoneIds()": ({ machine }) => newSet(machine, zoneNames(machine)),
    },
    methods: {
      "getRules()": ({ self }) => new TimeValue(RULES, self.value),
      "String getDisplayName(TextStyle, Locale)": ({ self }, style: EnumConstant, locale: Value) =>
        zoneTitle(self.value as joda.ZoneId, required(style), localeOf(required(locale))),
    },
  }),
  valueClass(
    "ZoneOffset",
    ["getId|getTotalSeconds()"],
    ["of(String)", "ofHours|ofTotalSeconds(int)", "ofHoursMinutes(int, int)"],
    { extends: "java.time.ZoneId" },
  ),
];
