/** A day as Vaadin's date picker gives it: January is month 0. */
export interface Day {
  day: number;
  month: number;
  year: number;
}

export interface Time {
  hours: number | string;
  minutes?: number | string;
  seconds?: number | string;
  milliseconds?: number | string;
}

const TOKEN = /'[^']*'|([dMyE])\1*|[^]/g;

const pad = (number: number | string, length: number): string =>
  String(number).padStart(length, "0");

/** The pattern of a locale's short date, such as `M/d/yyyy`. */
export function datePatternOf(locale: string): string {
  const letters: Record<string, string> = { day: "d", month: "M", year: "y" };
  return new Intl.DateTimeFormat(locale, { calendar: "gregory", numberingSystem: "latn" })
    .formatToParts(new Date(2001, 1, 3))
    .map(({ type, value }) => letters[type]?.repeat(value.length) ?? `'${value}'`)
    .join("");
}

function nameOf(date: Date, token: string): string {
  const length = token.length > 3 ? "long" : "short";
  return date.toLocaleString("en-US", token[0] === "M" ? { month: length } : { weekday: length });
}

export function formatDay({ day, month, year }: Day, pattern: string): string {
  return pattern.replace(TOKEN, (token, letter?: string) => {
    if (letter === "d") return pad(day, token.length);
    if (letter === "y") return token.length === 2 ? pad(year % 100, 2) : pad(year, token.length);
    if (letter === "M" && token.length < 3) return pad(month + 1, token.length);
    return letter ? nameOf(new Date(year, month, day), token) : token.replaceAll("'", "");
  });
}

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

/** A year of two digits is the one within fifty years of `reference`. */
export function parseDay(text: string, pattern: string, reference: number): Day | undefined {
  const fields = [...pattern.matchAll(TOKEN)].filter(([, letter]) => letter);
  const source = pattern.replace(TOKEN, (token, letter?: string) => {
    if (!letter) return token.replaceAll("'", "").replace(/[^\p{L}\d]/gu, "\\s*[$&]?\\s*");
    if (letter === "y") return "(\\d{1,4})?";
    return letter === "E" || token.length > 2 ? "(\\p{L}+)" : "(\\d{1,2})";
  });
  const match = new RegExp(`^${source.replace(/\[([\\\]^])\]/g, "[\\$1]")}$`, "u").exec(
    text.trim(),
  );
  if (!match) return undefined;
  const found = { day: 1, month: 0, year: reference };
  fields.forEach(([token, letter], index) => {
    const part = match[index + 1];
    if (part === undefined) return;
    const number = Number(part);
    if (letter === "d") found.day = number;
    if (letter === "M")
      found.month = token.length > 2 ? MONTHS.indexOf(part.slice(0, 3).toLowerCase()) : number - 1;
    if (letter === "y")
      found.year = part.length > 2 ? number : number + 100 * Math.round((reference - number) / 100);
  });
  const date = new Date(found.year, found.month, found.day);
  return date.getMonth() === found.month && date.getDate() === found.day ? found : undefined;
}

/** `step` is in seconds, and decides how much of the time is shown. */
export function formatTime(time: Time, locale: string, step: number): string {
  const { hours, minutes = 0, seconds = 0, milliseconds = 0 } = time;
  const date = new Date(2001, 0, 1, +hours, +minutes, +seconds, +milliseconds);
  const text = date.toLocaleTimeString(locale, {
    hour: "numeric",
    minute: "numeric",
    numberingSystem: "latn",
    ...(step < 60 && { second: "numeric" }),
    ...(step < 1 && { fractionalSecondDigits: 3 }),
  });
  return text.replace(/\s/g, " ");
}

function dayPeriod(locale: string, hour: number): string | undefined {
  return new Intl.DateTimeFormat(locale, { hour: "numeric", hour12: true })
    .formatToParts(new Date(2001, 0, 1, hour))
    .find(({ type }) => type === "dayPeriod")
    ?.value.replace(/\s/g, " ")
    .toLowerCase();
}

export function parseTime(text: string, locale: string): Time | undefined {
  const lower = text.toLowerCase();
  const [am = "", pm = ""] = [1, 13].map((hour) => dayPeriod(locale, hour));
  const period = [am, pm].find((name) => name && lower.includes(name));
  const digits = lower.replace(period ?? "", "").trim();
  const match = /^(\d\d?)(?:\D?(\d\d?)(?:\D(\d\d?)(?:\D(\d{1,3}))?)?)?$/.exec(digits);
  if (!match) return undefined;
  const [, hour = "", minutes = "0", seconds = "0", fraction = "0"] = match;
  const hours = period ? (+hour % 12) + (period === pm ? 12 : 0) : +hour;
  if (+hour > 23 || +minutes > 59 || +seconds > 59) return undefined;
  return { hours, minutes: +minutes, seconds: +seconds, milliseconds: +fraction.padEnd(3, "0") };
}
