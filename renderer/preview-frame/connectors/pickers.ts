import type { Connector } from "../contract/connector";
import {
  datePatternOf,
  formatDay,
  formatTime,
  parseDay,
  parseTime,
  type Day,
  type Time,
} from "./date-formats";

interface Picker extends HTMLElement {
  i18n?: object;
  step?: number | null;
}

interface Texts {
  dateFormats?: string[];
  referenceDate?: string;
}

/** Java may name a locale that `Intl` refuses. */
export function supportedLocale(tag: string | undefined): string {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag ?? [])[0] ?? "en-US";
  } catch {
    return "en-US";
  }
}

/** Date, time and date-time pickers write and read their values as their locale or format says. */
export const picker: Connector<Picker> = (element) => {
  let locale = "en-US";
  let texts: Texts = {};
  let stale = true;

  const formats = (): object => {
    const [first = datePatternOf(locale), ...others] = texts.dateFormats ?? [];
    const year = new Date(texts.referenceDate ?? Date.now()).getFullYear();
    return {
      formatDate: (day: Day) => formatDay(day, first),
      parseDate: (text: string) =>
        [first, ...others].map((pattern) => parseDay(text, pattern, year)).find(Boolean),
      formatTime: (time?: Time) => time && formatTime(time, locale, element.step ?? 3600),
      parseTime: (text: string) => parseTime(text, locale),
    };
  };
  const update = (): void => {
    if (stale) element.i18n = { ...element.i18n, ...texts, ...formats() };
    stale = false;
  };
  return {
    properties: {
      locale: (tag?: string) => {
        locale = supportedLocale(tag);
        stale = true;
      },
      i18n: (given?: Texts | null) => {
        texts = given ?? {};
        stale = true;
      },
    },
    changed: update,
  };
};
