import { giveUp } from "../basics/failures";
import { conventionsOf, inflectedDays } from "./conventions";
import type { JavaLocale } from "./locale";

export type NameWidth = "long" | "short" | "narrow";

const found = new Map<string, readonly string[]>();

function fromIntl(
  language: string,
  unit: "month" | "weekday",
  width: NameWidth,
  alone: boolean,
): string[] {
  if (
    !/^[a-z]{2}$/.test(language) ||
    Intl.DateTimeFormat.supportedLocalesOf(language).length === 0
  ) {
    giveUp(`the names of days and months in "${language}" are not known`);
  }
  // Beside a day, some languages inflect the name, and others give just the month's number.
  const day = alone || /ja|zh|ko/.test(language) ? undefined : "numeric";
  const month = day && unit === "weekday" ? "long" : undefined;
  const format = new Intl.DateTimeFormat(language, {
    month,
    [unit]: width,
    day,
    timeZone: "UTC",
    calendar: "gregory",
  });
  return Array.from({ length: unit === "month" ? 12 : 7 }, (_, index) => {
    // 2024 starts on a Monday.
    const date = unit === "month" ? Date.UTC(2024, index) : Date.UTC(2024, 0, 1 + index);
    return day
      ? (format.formatToParts(date).find(({ type }) => type === unit)?.value ?? "")
      : format.format(date);
  });
}

function abbreviationsAlone(locale: JavaLocale, unit: "month" | "weekday"): string[] {
  const names = calendarNames(locale, unit, "short");
  if (/^(en|fr|es|it|pt|nl|sv|ja|zh)$/.test(locale.language)) return [...names];
  if (locale.language === "fi") return names.map((name) => name.replace(/k\.$/, ""));
  if (locale.language === "de") return names.map((name) => name.replace(".", "").slice(0, 3));
  return giveUp("abbreviations that stand alone are not modelled");
}

/** From January, or from Monday. `alone` asks for the form that stands outside a date. */
export function calendarNames(
  locale: JavaLocale,
  unit: "month" | "weekday",
  width: NameWidth,
  alone = false,
): readonly string[] {
  if (locale.script) giveUp(`the calendar's names in ${locale.tag} are not modelled`);
  if (width === "short" && alone) return abbreviationsAlone(locale, unit);
  if (width === "short" || (locale.language === "" && width === "long")) {
    return conventionsOf(locale)[unit === "month" ? "months" : "days"].split(" ");
  }
  if (width === "narrow" && unit === "month" && /^(ja|zh)$/.test(locale.language))
    return Array.from({ length: 12 }, (_, index) => String(index + 1));
  const inflected = unit === "weekday" && width === "long" && !alone && inflectedDays(locale);
  if (inflected) return inflected;
  const key = [locale.language, unit, width, alone].join();
  const names =
    found.get(key) ?? fromIntl(locale.language, unit, width, alone || width === "narrow");
  found.set(key, names);
  return names;
}

const WEEKS: readonly (readonly [countries: RegExp, firstDay: number, minimalDays: number])[] = [
  [/^(|US|CA|MX|BR|JP|KR|IN|TW|IL)$/, 7, 1],
  [/^(GB|DE|FR|ES|IT|NL|FI|SE|NO|DK|AT|CH|BE|PL|CZ|RU)$/, 1, 4],
  [/^(AR|UY|CL|TR)$/, 1, 1],
];

/** The first day of a week, with 1 for Monday, and the fewest days of a year's first week. */
export interface WeekRule {
  firstDay: number;
  minimalDays: number;
}

export function weekRule({ country }: JavaLocale): WeekRule {
  const [, firstDay, minimalDays] =
    WEEKS.find(([countries]) => countries.test(country)) ??
    giveUp(`the weeks of ${country} are not known`);
  return { firstDay, minimalDays };
}
