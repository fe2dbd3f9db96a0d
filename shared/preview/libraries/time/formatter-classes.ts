import * as joda from "@js-joda/core";
import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { Thrown } from "../../language/values/signals";
import type { EnumConstant, Value } from "../../language/values/value";
import { fail, giveUp, required } from "../basics/failures";
import { Holder, rejectingNull, stateOf } from "../basics/objects";
import { localisedPattern } from "../locales/conventions";
import { defaultLocale, type JavaLocale, localeOf } from "../locales/locale";
import { readFields, resolveFields } from "./parsing";
import { formatPieces, isLetters, type Piece, piecesOf } from "./patterns";
import { STANDARD_LAYOUTS, type StandardLayout } from "./standard-layouts";
import { guarded, temporalOf, TimeValue, unwrapped } from "./values";

const FORMATTER = "java.time.format.DateTimeFormatter";
const PARSED = "java.time.format.Parsed";

interface Formatter {
  layout: StandardLayout | ((locale: JavaLocale) => readonly Piece[]);
  locale: JavaLocale;
  zone?: joda.ZoneId;
}

function formatter(layout: Formatter["layout"], locale = defaultLocale()): Holder<Formatter> {
  return new Holder(FORMATTER, { layout, locale });
}

function ofPattern(_: unknown, pattern: string, locale?: Value): Holder<Formatter> {
  const pieces = piecesOf(pattern);
  return formatter(() => pieces, localeOf(locale));
}

function localised(date?: EnumConstant, time?: EnumConstant): Holder<Formatter> {
  return formatter((locale) => piecesOf(localisedPattern(locale, date?.ordinal, time?.ordinal)));
}

function namesZone(piece: Piece): boolean {
  if (Array.isArray(piece)) return piece.some(namesZone);
  return isLetters(piece) && /[zVZXx]/.test(piece.letter);
}

export function formatWith(machine: Machine, given: Value, value: Value): string {
  const { layout, locale, zone } = stateOf(given, Holder<Formatter>).value;
  let time = temporalOf(machine, value);
  machine.step(20);
  if (zone) {
    if (time instanceof joda.OffsetDateTime || time.isSupported(joda.ChronoField.INSTANT_SECONDS))
      time = joda.Instant.from(time).atZone(zone);
    else if (typeof layout === "function" && layout(locale).some(namesZone))
      giveUp("a zone for a local time is not modelled");
  }
  if (typeof layout === "function") return formatPieces(layout(locale), time, locale);
  return guarded(() => layout.format(time));
}

/** `type` is js-joda's class of the result. */
export function parseWith(
  given: Value,
  text: string,
  type: { from: (time: joda.TemporalAccessor) => object },
): object {
  const { layout, locale, zone } = stateOf(given, Holder<Formatter>).value;
  if (zone || text.includes("[")) giveUp("reading a time in a named zone is not modelled");
  const fields =
    typeof layout === "function" ? readFields(layout(locale), text, locale, false) : undefined;
  const time =
    typeof layout === "function"
      ? fields?.length === text.length && resolveFields(fields)
      : guarded(() => layout.parse(text));
  try {
    if (time) return type.from(time);
  } catch (error) {
    if (!(error instanceof joda.DateTimeException)) throw error;
  }
  return fail("java.time.format.DateTimeParseException");
}

const METHODS: Methods<Holder<Formatter>> = {
  "format(Object)": ({ machine, self }, value: Value) => formatWith(machine, self, value),
  "parse(CharSequence)": ({ self }, text: string) =>
    new TimeValue(PARSED, parseWith(self, text, { from: (time) => time })),
  "T parse(CharSequence, TemporalQuery/1)": ({ machine, self }, text: string, query: Value) => {
    const parsed = machine.invoke(self, "parse", text);
    try {
      return machine.call(query, parsed);
    } catch (error) {
      if (error instanceof Thrown) fail("java.time.format.DateTimeParseException");
      throw error;
    }
  },
  "withLocale|localizedBy(Locale)": ({ self }, locale: Value) =>
    new Holder(FORMATTER, { ...self.value, locale: localeOf(locale) }),
  "withZone(ZoneId)": ({ self }, zone: Value) =>
    new Holder(FORMATTER, { ...self.value, zone: unwrapped(required(zone)) }),
  "getLocale()": ({ self }) => self.value.locale,
};

/** Follows java.time.format, of JDK 17. */
export const FORMATTER_CLASSES = [
  nativeClass("java.time.temporal.TemporalQuery", { functional: "R queryFrom(TemporalAccessor)" }),
  nativeClass(PARSED, { changes: "never", implements: ["java.time.temporal.TemporalAccessor"] }),
  nativeClass("java.time.format.FormatStyle", {
    kind: "enum",
    enumConstants: ["FULL", "LONG", "MEDIUM", "SHORT"],
  }),
  nativeClass("java.time.format.TextStyle", {
    kind: "enum",
    enumConstants: {
      FULL: "long",
      FULL_STANDALONE: "long",
      SHORT: "short",
      SHORT_STANDALONE: "short",
      NARROW: "narrow",
      NARROW_STANDALONE: "narrow",
    },
  }),
  nativeClass<Holder<Formatter>>(FORMATTER, {
    changes: "never",
    constants: Object.fromEntries(
      Object.entries(STANDARD_LAYOUTS).map(([name, layout]) => [name, () => formatter(layout)]),
    ),
    statics: rejectingNull({
      "ofPattern(String)": ofPattern,
      "ofPattern(String, Locale)": ofPattern,
      "ofLocalizedDate(FormatStyle)": (_, style: EnumConstant) => localised(style),
      "ofLocalizedTime(FormatStyle)": (_, style: EnumConstant) => localised(undefined, style),
      "ofLocalizedDateTime(FormatStyle)": (_, style: EnumConstant) => localised(style, style),
      "ofLocalizedDateTime(FormatStyle, FormatStyle)": (
        _,
        date: EnumConstant,
        time: EnumConstant,
      ) => localised(date, time),
    }),
    methods: rejectingNull(METHODS),
  }),
];
