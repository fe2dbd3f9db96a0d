import { Instant, type ZoneId, ZoneOffset } from "@js-joda/core";
import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import type { Value } from "../../language/values/value";
import { now } from "../basics/chance";
import { fail, giveUp, required } from "../basics/failures";
import { asNumber, forEachOf, Holder, longHash, sign, stateOf } from "../basics/objects";
import { calendarNames } from "../locales/calendar-names";
import { conventionsOf, localisedPattern } from "../locales/conventions";
import { defaultLocale, type JavaLocale, localeOf } from "../locales/locale";
import { readFields } from "./parsing";
import { formatPieces, isLetters, piecesOf } from "./patterns";
import { DEFAULT_ZONE, JavaDate, unwrapped, wrapped, zonedAt } from "./values";
import { zoneNamed, zoneNames } from "./zones";

const FORMAT = "java.text.SimpleDateFormat";
const ZONE = "java.util.TimeZone";
const SYMBOLS = "java.text.DateFormatSymbols";
const GREGORIAN_START = Date.UTC(1583, 0);

type DateFormat = Holder<{ pattern: string; locale: JavaLocale; zone?: ZoneId; strict?: boolean }>;

export function gregorian(time: number): number {
  return time >= GREGORIAN_START && time < 2e14
    ? time
    : giveUp("dates before 1583 or in the far future are not modelled");
}

export function formatLegacy(
  pattern: string,
  time: number,
  locale: JavaLocale,
  zone?: ZoneId,
): string {
  const pieces = piecesOf(pattern.replace("cccc", "EEEE"), true);
  // A month with no other field beside it takes the form that stands alone.
  const [only, other] = pieces.filter(isLetters);
  if (only?.letter === "M" && !other) only.letter = "L";
  return formatPieces(pieces, zonedAt(gregorian(time), zone), locale);
}

export function timeOf(machine: Machine, value: Value): number {
  const date = stateOf(value, JavaDate);
  machine.trust(date);
  return date.time;
}

/** A plain date equals a timestamp of its time, but not the other way round. */
function mayBeEqual({ className: own }: JavaDate, { className: other }: JavaDate): boolean {
  return own === other || (own.endsWith("Date") && !other.endsWith("Calendar"));
}

/** What a `Date` and a `Calendar` both have. */
export const COMPARING: Methods<JavaDate> = {
  "before(Object)": ({ machine, self }, other: Value) => self.time < timeOf(machine, other),
  "after(Object)": ({ machine, self }, other: Value) => self.time > timeOf(machine, other),
  "compareTo(Object)": ({ machine, self }, other: Value) => sign(self.time, timeOf(machine, other)),
  "equals(Object)": ({ machine, self }, other: Value) =>
    other instanceof JavaDate && mayBeEqual(self, other) && self.time === timeOf(machine, other),
  "toInstant()": ({ machine, self }) => wrapped(machine, zonedAt(self.time).toInstant()),
  "clone()": ({ self }) => Object.assign(new JavaDate(self.time), { className: self.className }),
};

/** The date and the length of its text, or undefined if the text does not start with one. */
function read(
  { value: { pattern, locale, zone, strict } }: DateFormat,
  text: string,
): [JavaDate, number] | undefined {
  const fields = readFields(piecesOf(pattern, true), text, locale, true);
  if (!fields) return undefined;
  const { y = 1970, M = 1, d = 1, h = 0, a = 0, m = 0, s = 0, S = 0, Z, length = 0 } = fields;
  const H = fields.H ?? (h === 12 ? 0 : h) + 12 * a;
  const local = zonedAt(gregorian(y < 100 ? NaN : Date.UTC(y, M - 1, d, H, m, s, S / 1e6)));
  if (strict) {
    if (fields.E !== undefined || fields.h !== undefined)
      giveUp("reading this date strictly is not modelled");
    const parts = [
      local.monthValue(),
      local.dayOfMonth(),
      local.hour(),
      local.minute(),
      local.second(),
    ];
    if (parts.join() !== [M, d, H, m, s].join()) return undefined;
  }
  const home = Z === undefined ? (zone ?? DEFAULT_ZONE) : ZoneOffset.ofTotalSeconds(Z);
  const time = local.toLocalDateTime().atZone(home);
  // In the hour that a zone repeats, `SimpleDateFormat` takes the later time and java.time the earlier.
  if (time.plusHours(1).hour() === time.hour())
    giveUp("a time that its zone repeats is not modelled");
  return [new JavaDate(time.toInstant().toEpochMilli()), length];
}

function dateFormat(pattern: string, locale?: Value): DateFormat {
  piecesOf(required(pattern).replace("cccc", ""), true);
  return new Holder(FORMAT, { pattern, locale: localeOf(locale) });
}

function standard(date: number | undefined, time: number | undefined, locale?: Value): DateFormat {
  return dateFormat(localisedPattern(localeOf(locale), date, time), locale);
}

/** Follows Date and its formats, of JDK 17. */
export const LEGACY_DATE_CLASSES = [
  nativeClass<JavaDate>("java.util.Date", {
    implements: ["java.lang.Comparable", "java.io.Serializable", "java.lang.Cloneable"],
    constructors: {
      "()": ({ machine }) => new JavaDate(now(machine)),
      "(long)": (_, time: bigint) => new JavaDate(Number(unwrapped(time))),
      "(int, int, int)": (_, year: number, month: number, day: number) =>
        new JavaDate(gregorian(year < -317 ? NaN : Date.UTC(year + 1900, month, day))),
    },
    statics: {
      "from(Instant)": (_, instant: Value) =>
        new JavaDate(Instant.from(unwrapped(instant) as Instant).toEpochMilli()),
    },
    methods: {
      ...COMPARING,
      "long getTime()": ({ self }) => self.time,
      "setTime(long)": ({ self }, time: bigint) => void (self.time = Number(unwrapped(time))),
      "getYear|getMonth|getDate|getDay|getHours|getMinutes|getSeconds()": ({ self, name }) => {
        const date = new Date(gregorian(self.time));
        return name === "getYear"
          ? date.getUTCFullYear() - 1900
          : date[name.replace("get", "getUTC") as "getUTCDay"]();
      },
      "hashCode()": ({ self }) => longHash(BigInt(self.time)),
      "toString()": ({ self }) =>
        formatLegacy("EEE MMM dd HH:mm:ss zzz yyyy", self.time, defaultLocale()),
    },
  }),
  nativeClass("java.text.DateFormat", {
    extends: "java.text.Format",
    constants: { FULL: 0, LONG: 1, MEDIUM: 2, DEFAULT: 2, SHORT: 3 },
    statics: {
      "getInstance()": () => standard(3, 3),
      "getDateTimeInstance()": () => standard(2, 2),
      ...forEachOf(["", "int", "int, Locale"], (parameters): Methods<null> => ({
        [`getDateInstance(${parameters})`]: (_, style = 2, locale?: Value) =>
          standard(style, undefined, locale),
        [`getTimeInstance(${parameters})`]: (_, style = 2, locale?: Value) =>
          standard(undefined, style, locale),
      })),
      ...forEachOf(["int, int", "int, int, Locale"], (parameters): Methods<null> => ({
        [`getDateTimeInstance(${parameters})`]: (_, date: number, time: number, locale?: Value) =>
          standard(date, time, locale),
      })),
    },
  }),
  nativeClass<DateFormat>(FORMAT, {
    extends: "java.text.DateFormat",
    constructors: {
      "()": () => standard(3, 3),
      "(String)": (_, pattern: string) => dateFormat(pattern),
      "(String, Locale)": (_, pattern: string, locale: Value) => dateFormat(pattern, locale),
    },
    methods: {
      "format(Object)": ({ machine, self: { value } }, date: Value) => {
        machine.step(40);
        return formatLegacy(
          value.pattern,
          typeof date === "bigint" ? asNumber(date) : timeOf(machine, date),
          value.locale,
          value.zone,
        );
      },
      "parse(String)": ({ self }, text: string | null) =>
        read(self, required(text))?.[0] ??
        fail("java.text.ParseException", `Unparseable date: "${text}"`),
      "parse(String, ParsePosition)": ({ self }, text: string, position: Holder<number>) => {
        const [date, length = 0] = read(self, required(text).slice(required(position).value)) ?? [];
        position.value += length;
        return date;
      },
      "toPattern()": ({ self }) => self.value.pattern,
      "applyPattern(String)": ({ self }, pattern: string) => void (self.value.pattern = pattern),
      "setLenient(boolean)": ({ self }, lenient: boolean) => void (self.value.strict = !lenient),
      "setTimeZone(TimeZone)": ({ self }, zone: Holder<ZoneId>) =>
        void (self.value.zone = required(zone).value),
    },
  }),
  nativeClass<Holder<ZoneId>>(ZONE, {
    changes: "never",
    statics: {
      "getDefault()": () => new Holder(ZONE, DEFAULT_ZONE),
      "String[] getAvailableIDs()": ({ machine }) => zoneNames(machine),
      "getTimeZone(ZoneId)": (_, zone: Value) => {
        const inner = unwrapped(zone) as ZoneId;
        return /^[+-]/.test(inner.id())
          ? giveUp("a zone of an offset is not modelled")
          : new Holder(ZONE, inner.id() === "Z" ? DEFAULT_ZONE : inner);
      },
      "getTimeZone(String)": (_, name: string) =>
        new Holder(
          ZONE,
          /^(UTC|GMT|\w+\/.*)$/.test(name)
            ? zoneNamed(name)
            : giveUp(`the zone ${name} is not known`),
        ),
    },
    methods: {
      "getID()": ({ self }) => self.value.id(),
      // Summer time only ever adds to it, in the years that a demo shows.
      "getRawOffset()": ({ machine, self }) => {
        const offsets = [0, 182].map((days) =>
          zonedAt(now(machine), self.value).plusDays(days).offset().totalSeconds(),
        );
        return 1000 * Math.min(...offsets);
      },
      "getOffset(long)": ({ self }, time: bigint) =>
        1000 * zonedAt(Number(time), self.value).offset().totalSeconds(),
      "toZoneId()": ({ machine, self }) => wrapped(machine, self.value),
    },
  }),
  nativeClass<Holder<JavaLocale>>(SYMBOLS, {
    changes: "never",
    constructors: forEachOf(["", "Locale"], (parameter) => ({
      [`(${parameter})`]: (_, locale?: Value) => new Holder(SYMBOLS, localeOf(locale)),
    })),
    statics: forEachOf(["", "Locale"], (parameter) => ({
      [`getInstance(${parameter})`]: (_, locale?: Value) => new Holder(SYMBOLS, localeOf(locale)),
    })),
    methods: {
      "String[] getMonths|getShortMonths()": ({ self, name }) => [
        ...calendarNames(self.value, "month", name.includes("Short") ? "short" : "long"),
        "",
      ],
      "String[] getWeekdays|getShortWeekdays()": ({ self, name }) => {
        const days = calendarNames(
          self.value,
          "weekday",
          name.includes("Short") ? "short" : "long",
        );
        return ["", ...days.slice(6), ...days.slice(0, 6)];
      },
      "String[] getEras()": ({ self }) =>
        self.value.language === "en" ? ["BC", "AD"] : giveUp("the names of eras are not known"),
      "String[] getAmPmStrings()": ({ self }) => conventionsOf(self.value).halves.split("|"),
    },
  }),
];
