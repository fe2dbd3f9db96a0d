import * as joda from "@js-joda/core";
import { giveUp } from "../basics/failures";
import { defaultLocale } from "../locales/locale";
import { formatPieces, piecesOf } from "./patterns";

export interface StandardLayout {
  format: (time: joda.TemporalAccessor) => string;
  parse: (text: string) => joda.TemporalAccessor;
}

const JODA = joda.DateTimeFormatter;

/** js-joda reads no offset that is only hours, as in `10:15+02`. */
export function withOffsetMinutes(text: string): string {
  return text.replace(/T[\d:.]+[+-]\d\d$/i, "$&:00");
}

function regionOf(time: joda.TemporalAccessor): string {
  const zone = time instanceof joda.ZonedDateTime ? time.zone() : undefined;
  return !zone || zone instanceof joda.ZoneOffset ? "" : `[${zone.id()}]`;
}

function inEnglish(pattern: string, time: joda.TemporalAccessor): string {
  return formatPieces(piecesOf(pattern), time, defaultLocale());
}

/** The constants of `DateTimeFormatter`. They are js-joda's, except where those differ from the JDK's. */
export const STANDARD_LAYOUTS: Readonly<Record<string, StandardLayout>> = {
  ISO_LOCAL_DATE: JODA.ISO_LOCAL_DATE,
  ISO_LOCAL_TIME: JODA.ISO_LOCAL_TIME,
  ISO_LOCAL_DATE_TIME: JODA.ISO_LOCAL_DATE_TIME,
  ISO_DATE: JODA.ISO_DATE,
  ISO_TIME: JODA.ISO_TIME,
  ISO_INSTANT: {
    format: (time) => joda.Instant.from(time).toString(),
    parse: (text) => JODA.ISO_INSTANT.parse(text),
  },
  ISO_DATE_TIME: {
    format: (time) => JODA.ISO_DATE_TIME.format(time) + regionOf(time),
    parse: (text) => JODA.ISO_DATE_TIME.parse(text),
  },
  ISO_OFFSET_DATE_TIME: {
    format: (time) => JODA.ISO_OFFSET_DATE_TIME.format(time),
    parse: (text) => JODA.ISO_OFFSET_DATE_TIME.parse(withOffsetMinutes(text)),
  },
  ISO_ZONED_DATE_TIME: {
    format: (time) => JODA.ISO_OFFSET_DATE_TIME.format(time) + regionOf(time),
    parse: (text) => JODA.ISO_ZONED_DATE_TIME.parse(withOffsetMinutes(text)),
  },
  BASIC_ISO_DATE: {
    format: (time) => inEnglish("uuuuMMdd[XX]", time),
    parse: (text) =>
      /^\d{8}\D/.test(text)
        ? giveUp("reading a date with an offset is not modelled")
        : JODA.BASIC_ISO_DATE.parse(text),
  },
  RFC_1123_DATE_TIME: {
    format: (time) => inEnglish("EEE, d MMM uuuu HH:mm:ss xx", time).replace("+0000", "GMT"),
    parse: () => giveUp("reading the date of an HTTP header is not modelled"),
  },
};
