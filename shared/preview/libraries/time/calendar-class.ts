import { DayOfWeek, Month, type ZonedDateTime } from "@js-joda/core";
import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Value } from "../../language/values/value";
import { now } from "../basics/chance";
import { giveUp } from "../basics/failures";
import { forEachOf } from "../basics/objects";
import { weekRule } from "../locales/calendar-names";
import { defaultLocale, JavaLocale, localeOf } from "../locales/locale";
import { COMPARING, gregorian, timeOf } from "./legacy-dates";
import { guarded, JavaDate, unwrapped, wrapped, zonedAt } from "./values";
import { weekValue } from "./weeks";

interface Field {
  names: string[];
  read: (time: ZonedDateTime, locale: JavaLocale) => number;
  add: (time: ZonedDateTime, amount: number) => ZonedDateTime;
}

const addDays: Field["add"] = (time, amount) => time.plusDays(amount);
const addHours: Field["add"] = (time, amount) => time.plusHours(amount);

/** By the number that `Calendar` gives each. */
const FIELDS: Readonly<Record<number, Field>> = {
  1: {
    names: ["YEAR"],
    read: (time) => time.year(),
    add: (time, amount) => time.plusYears(amount),
  },
  2: {
    names: ["MONTH"],
    read: (time) => time.monthValue() - 1,
    add: (time, amount) => time.plusMonths(amount),
  },
  3: {
    names: ["WEEK_OF_YEAR"],
    read: (time, locale) => weekValue(weekRule(locale), "weekOfWeekBasedYear", time),
    add: (time, amount) => time.plusWeeks(amount),
  },
  5: { names: ["DATE", "DAY_OF_MONTH"], read: (time) => time.dayOfMonth(), add: addDays },
  6: { names: ["DAY_OF_YEAR"], read: (time) => time.dayOfYear(), add: addDays },
  7: { names: ["DAY_OF_WEEK"], read: (time) => (time.dayOfWeek().value() % 7) + 1, add: addDays },
  9: {
    names: ["AM_PM"],
    read: (time) => Number(time.hour() >= 12),
    add: (time, amount) => time.plusHours(12 * amount),
  },
  10: { names: ["HOUR"], read: (time) => time.hour() % 12, add: addHours },
  11: { names: ["HOUR_OF_DAY"], read: (time) => time.hour(), add: addHours },
  12: {
    names: ["MINUTE"],
    read: (time) => time.minute(),
    add: (time, amount) => time.plusMinutes(amount),
  },
  13: {
    names: ["SECOND"],
    read: (time) => time.second(),
    add: (time, amount) => time.plusSeconds(amount),
  },
  14: {
    names: ["MILLISECOND"],
    read: (time) => time.nano() / 1e6,
    add: (time, amount) => time.plusNanos(amount * 1e6),
  },
};
const OTHER_ZONE = "a calendar in another zone than the server's is not modelled";
const OTHER_CONSTANTS = {
  ERA: 0,
  WEEK_OF_MONTH: 4,
  DAY_OF_WEEK_IN_MONTH: 8,
  ZONE_OFFSET: 15,
  DST_OFFSET: 16,
  FIELD_COUNT: 17,
  AM: 0,
  PM: 1,
};
/** The fields that `set` takes, in the order of `Date.UTC`. */
const SETTABLE = [1, 2, 5, 11, 12, 13, 14];

/** Fields that are set wait until the time is read, so 31 January can become 15 February in two steps. */
class Calendar extends JavaDate {
  private pending: number[] | undefined;

  constructor(
    time: number,
    readonly locale = defaultLocale(),
  ) {
    super(time);
    this.className = "java.util.GregorianCalendar";
  }

  set(field: number, value: number): void {
    const parts =
      this.pending ?? SETTABLE.map((each) => fieldOf(each).read(zonedAt(this.time), this.locale));
    if (!SETTABLE.includes(field)) giveUp("setting this field of a calendar is not modelled");
    parts[SETTABLE.indexOf(field)] = value;
    const [year = 0, ...rest] = parts;
    this.time = gregorian(year < 100 ? NaN : Date.UTC(year, ...rest));
    this.pending = parts;
  }

  settle(time = this.time): number {
    this.pending = undefined;
    return (this.time = gregorian(time));
  }
}

function fieldOf(field: number): Field {
  return FIELDS[field] ?? giveUp("this field of a calendar is not modelled");
}

function setAll(calendar: Calendar, values: readonly number[]): Calendar {
  values.forEach((value, index) => calendar.set(SETTABLE[index] ?? 0, value));
  return calendar;
}

function current({ machine }: Call<unknown>, given?: Value): Calendar {
  const locale = localeOf(given);
  if (/^(TH|JP)$/.test(locale.country) && (locale.country === "TH" || locale.variant === "JP"))
    giveUp("this locale's calendar is not modelled");
  return new Calendar(now(machine), locale);
}

const DATE_PARAMETERS = [3, 5, 6].map((count) =>
  Array.from({ length: count }, () => "int").join(", "),
);

/** Follows Calendar and GregorianCalendar, of JDK 17. */
export const CALENDAR_CLASSES = [
  nativeClass<Calendar>("java.util.Calendar", {
    implements: ["java.lang.Comparable", "java.io.Serializable", "java.lang.Cloneable"],
    constants: Object.fromEntries([
      ...Object.entries(FIELDS).flatMap(([field, { names }]) =>
        names.map((name) => [name, Number(field)] as const),
      ),
      ...Object.entries(OTHER_CONSTANTS),
      ...Month.values().map((month) => [month.name(), month.ordinal()] as const),
      ...DayOfWeek.values().map((day) => [day.name(), (day.value() % 7) + 1] as const),
    ]),
    statics: {
      "getInstance()": current,
      "getInstance(Locale)": current,
      "getInstance(TimeZone, Locale...)": (call, zone: Value, [locale]: Value[]) =>
        /^(UTC|GMT)$/.test(call.machine.text(call.machine.invoke(zone, "getID")))
          ? current(call, locale)
          : giveUp(OTHER_ZONE),
    },
    methods: {
      ...COMPARING,
      "clone()": ({ self }) => new Calendar(self.time, self.locale),
      "int getFirstDayOfWeek()": ({ self }) => (weekRule(self.locale).firstDay % 7) + 1,
      "getTime()": ({ self }) => new JavaDate(self.settle()),
      "long getTimeInMillis()": ({ self }) => self.settle(),
      "setTime(Date)": ({ machine, self }, date: Value) => void self.settle(timeOf(machine, date)),
      "setTimeInMillis(long)": ({ self }, time: bigint) => void self.settle(Number(time)),
      "get(int)": ({ self }, field: number) =>
        fieldOf(field).read(zonedAt(self.settle()), self.locale),
      "getActualMaximum(int)": ({ self }, field: number) => {
        const date = zonedAt(self.settle()).toLocalDate();
        const most = {
          2: 11,
          5: date.lengthOfMonth(),
          6: date.lengthOfYear(),
          7: 7,
          11: 23,
          12: 59,
          13: 59,
          14: 999,
        }[field];
        return most ?? giveUp("this field of a calendar is not modelled");
      },
      "getActualMinimum(int)": (_, field: number) =>
        Number(/^(YEAR|WEEK|DA)/.test(fieldOf(field).names.join())),
      "clear()": ({ self }) => void self.settle(0),
      "getTimeZone()": ({ machine }) => machine.invokeStatic("java.util.TimeZone", "getDefault"),
      "toZonedDateTime()": ({ machine, self }) => wrapped(machine, zonedAt(self.settle())),
      "set(int, int)": ({ self }, field: number, value: number) => self.set(field, value),
      "add(int, int)": ({ self }, field: number, amount: number) =>
        void self.settle(
          guarded(() => fieldOf(field).add(zonedAt(self.time), amount).toInstant().toEpochMilli()),
        ),
      "toString()": () => giveUp("the text of a calendar is not modelled"),
      ...forEachOf(DATE_PARAMETERS, (parameters): Methods<Calendar> => ({
        [`set(${parameters})`]: ({ self }, ...values: number[]) => void setAll(self, values),
      })),
    },
  }),
  nativeClass("java.util.GregorianCalendar", {
    extends: "java.util.Calendar",
    statics: {
      "from(ZonedDateTime)": (_, given: Value) => {
        const time = unwrapped(given) as ZonedDateTime;
        if (!/^(UTC|Z)$/.test(time.zone().id())) giveUp(OTHER_ZONE);
        // Its weeks are ISO's, which are Germany's.
        return new Calendar(gregorian(time.toInstant().toEpochMilli()), new JavaLocale("de", "DE"));
      },
    },
    constructors: {
      "()": current,
      "(Locale)": (call, locale: Value) => new Calendar(now(call.machine), localeOf(locale)),
      ...forEachOf(DATE_PARAMETERS, (parameters) => ({
        [`(${parameters})`]: (_, ...values: number[]) => setAll(new Calendar(0), values),
      })),
    },
  }),
];
