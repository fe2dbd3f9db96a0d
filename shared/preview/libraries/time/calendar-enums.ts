import * as joda from "@js-joda/core";
import { type Methods, type NativeClass, nativeClass } from "../../language/library/native-class";
import type { EnumConstant, Value } from "../../language/values/value";
import { required } from "../basics/failures";
import { calendarNames, type NameWidth, weekRule, type WeekRule } from "../locales/calendar-names";
import { localeOf } from "../locales/locale";
import { forwarded, TimeValue, wrapped } from "./values";
import { weekValue } from "./weeks";

const HOME = "java.time.temporal";
const WEEK_FIELDS = `${HOME}.WeekFields`;
const UNITS =
  "NANOS MICROS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS WEEKS MONTHS YEARS DECADES CENTURIES MILLENNIA ERAS FOREVER";
const FIELDS =
  "NANO_OF_SECOND NANO_OF_DAY MICRO_OF_SECOND MICRO_OF_DAY MILLI_OF_SECOND MILLI_OF_DAY SECOND_OF_MINUTE SECOND_OF_DAY " +
  "MINUTE_OF_HOUR MINUTE_OF_DAY HOUR_OF_AMPM CLOCK_HOUR_OF_AMPM HOUR_OF_DAY CLOCK_HOUR_OF_DAY AMPM_OF_DAY DAY_OF_WEEK " +
  "ALIGNED_DAY_OF_WEEK_IN_MONTH ALIGNED_DAY_OF_WEEK_IN_YEAR DAY_OF_MONTH DAY_OF_YEAR EPOCH_DAY ALIGNED_WEEK_OF_MONTH " +
  "ALIGNED_WEEK_OF_YEAR MONTH_OF_YEAR PROLEPTIC_MONTH YEAR_OF_ERA YEAR ERA INSTANT_SECONDS OFFSET_SECONDS";

function constantsOf(type: object, names: string): Record<string, unknown> {
  return Object.fromEntries(
    names.split(" ").map((name) => [name, (type as Record<string, unknown>)[name]]),
  );
}

function cycleClass(
  name: "DayOfWeek" | "Month",
  unit: "weekday" | "month",
  methods: readonly string[],
): NativeClass {
  return nativeClass<EnumConstant>(`java.time.${name}`, {
    kind: "enum",
    implements: [`${HOME}.TemporalAccessor`, `${HOME}.TemporalAdjuster`],
    enumConstants: Object.fromEntries(joda[name].values().map((each) => [each.name(), each])),
    statics: forwarded(["of(int)", "from(Object)"], joda[name]),
    methods: {
      ...forwarded(["getValue()", "get(Object)", "plus|minus(long)", ...methods]),
      "getDisplayName(TextStyle, Locale)": (
        { self },
        style: EnumConstant<NameWidth> | null,
        locale: Value,
      ) =>
        calendarNames(
          localeOf(locale),
          unit,
          required(style).data,
          required(style).name.endsWith("ALONE"),
        )[self.ordinal],
    },
  });
}

type Weeks = TimeValue<WeekRule>;

/** A field as js-joda asks for one. */
function weekField({ value: rule }: Weeks, name: string): TimeValue {
  const getFrom = (time: joda.TemporalAccessor): number => weekValue(rule, name, time);
  const range = joda.ValueRange.of(0, 999_999);
  const adjustInto = (time: joda.Temporal, value: number): joda.Temporal =>
    time.plus(
      value - getFrom(time),
      name === "dayOfWeek" ? joda.ChronoUnit.DAYS : joda.ChronoUnit.WEEKS,
    );
  const field = {
    getFrom,
    rangeRefinedBy: () => range,
    ...(name !== "weekBasedYear" && { adjustInto }),
  };
  return new TimeValue(
    `${HOME}.TemporalField`,
    Object.assign(Object.create(joda.TemporalField.prototype) as object, field),
  );
}

const WEEK_METHODS: Methods<Weeks> = {
  "getFirstDayOfWeek()": ({ machine, self }) =>
    wrapped(machine, joda.DayOfWeek.of(self.value.firstDay)),
  "getMinimalDaysInFirstWeek()": ({ self }) => self.value.minimalDays,
  "dayOfWeek|weekOfYear|weekOfWeekBasedYear|weekBasedYear()": ({ self, name }) =>
    weekField(self, name),
};

/** Follows the enums of java.time, of JDK 17. */
export const CALENDAR_ENUMS = [
  ...[
    "TemporalAccessor",
    "TemporalAdjuster",
    "TemporalAmount",
    "TemporalField",
    "TemporalUnit",
  ].map((name) => nativeClass(`${HOME}.${name}`, { kind: "interface", changes: "never" })),
  nativeClass(`${HOME}.Temporal`, { kind: "interface", implements: [`${HOME}.TemporalAccessor`] }),
  cycleClass("DayOfWeek", "weekday", []),
  cycleClass("Month", "month", ["length(boolean)", "minLength|maxLength|firstMonthOfQuarter()"]),
  nativeClass<Value>(`${HOME}.ChronoUnit`, {
    kind: "enum",
    implements: [`${HOME}.TemporalUnit`],
    enumConstants: constantsOf(joda.ChronoUnit, UNITS),
    methods: forwarded([
      "long between(Object, Object)",
      "getDuration|isDateBased|isTimeBased|toString()",
    ]),
  }),
  nativeClass<Value>(`${HOME}.ChronoField`, {
    kind: "enum",
    implements: [`${HOME}.TemporalField`],
    enumConstants: constantsOf(joda.ChronoField, FIELDS),
    methods: forwarded(["toString()"]),
  }),
  nativeClass(`${HOME}.IsoFields`, {
    constants: Object.fromEntries(
      (["QUARTER_OF_YEAR", "WEEK_OF_WEEK_BASED_YEAR", "WEEK_BASED_YEAR"] as const).map((name) => [
        name,
        () => new TimeValue(`${HOME}.TemporalField`, joda.IsoFields[name]),
      ]),
    ),
  }),
  nativeClass(`${HOME}.TemporalAdjusters`, {
    statics: forwarded(
      [
        "firstDayOfMonth|lastDayOfMonth|firstDayOfNextMonth|firstDayOfYear|lastDayOfYear|firstDayOfNextYear()",
        "firstInMonth|lastInMonth|next|nextOrSame|previous|previousOrSame(DayOfWeek)",
        "dayOfWeekInMonth(int, DayOfWeek)",
      ],
      joda.TemporalAdjusters,
    ),
  }),
  nativeClass<Weeks>(WEEK_FIELDS, {
    changes: "never",
    constants: {
      ISO: () => new TimeValue(WEEK_FIELDS, { firstDay: 1, minimalDays: 4 }),
      SUNDAY_START: () => new TimeValue(WEEK_FIELDS, { firstDay: 7, minimalDays: 1 }),
    },
    statics: {
      "of(Locale)": (_, locale: Value) => new TimeValue(WEEK_FIELDS, weekRule(localeOf(locale))),
      "of(DayOfWeek, int)": (_, day: EnumConstant, minimalDays: number) =>
        new TimeValue(WEEK_FIELDS, { firstDay: day.ordinal + 1, minimalDays }),
    },
    methods: WEEK_METHODS,
  }),
];
