import { ChronoField, type TemporalAccessor, TemporalQueries, type ZoneId } from "@js-joda/core";
import { fail, giveUp, illegalArgument } from "../basics/failures";
import { calendarNames, weekRule } from "../locales/calendar-names";
import { conventionsOf } from "../locales/conventions";
import type { JavaLocale } from "../locales/locale";
import { guarded } from "./values";
import { weekValue } from "./weeks";

export interface Letters {
  letter: string;
  count: number;
}

/** A literal text, a run of one pattern letter, or an optional section. */
export type Piece = string | Letters | Piece[];

export function isLetters(piece: Piece | undefined): piece is Letters {
  return typeof piece === "object" && !Array.isArray(piece);
}

export const FIELDS: Readonly<Record<string, ChronoField>> = {
  y: ChronoField.YEAR_OF_ERA,
  u: ChronoField.YEAR,
  M: ChronoField.MONTH_OF_YEAR,
  L: ChronoField.MONTH_OF_YEAR,
  d: ChronoField.DAY_OF_MONTH,
  D: ChronoField.DAY_OF_YEAR,
  E: ChronoField.DAY_OF_WEEK,
  c: ChronoField.DAY_OF_WEEK,
  a: ChronoField.AMPM_OF_DAY,
  H: ChronoField.HOUR_OF_DAY,
  k: ChronoField.CLOCK_HOUR_OF_DAY,
  K: ChronoField.HOUR_OF_AMPM,
  h: ChronoField.CLOCK_HOUR_OF_AMPM,
  m: ChronoField.MINUTE_OF_HOUR,
  s: ChronoField.SECOND_OF_MINUTE,
  S: ChronoField.NANO_OF_SECOND,
};

function lettersOf(run: string, legacy: boolean): Letters {
  const letter = run.charAt(0);
  if (/[bCfIijJloPrRtTU]/.test(letter)) illegalArgument();
  const modelled = legacy
    ? /^(y+|Y+|w+|[ML]+|d+|D+|E+|a+|[HkKhms]+|SSS|z{1,3}|Z+|X{1,3})$/
    : /^([yuY]{1,4}|w{1,2}|e|Q{1,2}|[MLE]{1,5}|c{3,5}|[dHkKhms]{1,2}|D{1,3}|a|S{1,9}|z{1,3}|Z{1,3}|[Xx]{1,3}|VV)$/;
  if (!modelled.test(run)) giveUp(`${run} in a date pattern is not modelled`);
  return { letter, count: legacy && /[MLE]/.test(letter) ? Math.min(run.length, 4) : run.length };
}

/** `legacy` reads a pattern of `SimpleDateFormat`, whose letters are fewer and take any count. */
export function piecesOf(pattern: string, legacy = false): Piece[] {
  if (pattern.length > 200) giveUp("so long a date pattern is not modelled");
  const around: Piece[][] = [];
  let pieces: Piece[] = [];
  for (const [whole, quoted, letter] of pattern.matchAll(/''|'((?:[^']|'')*)'|([a-zA-Z])\2*|./gs)) {
    if (whole === "'" || (!legacy && /^[{}#]$/.test(whole))) illegalArgument();
    if (letter) pieces.push(lettersOf(whole, legacy));
    else if (!legacy && whole === "[") {
      const section: Piece[] = [];
      pieces.push(section);
      around.push(pieces);
      pieces = section;
    } else if (!legacy && whole === "]") pieces = around.pop() ?? illegalArgument();
    else pieces.push((quoted ?? whole).replaceAll("''", "'"));
  }
  return around[0] ?? pieces;
}

/** The names that a piece writes, in order, or undefined if it writes a number. */
export function namesOf(
  { letter, count }: Letters,
  locale: JavaLocale,
): readonly string[] | undefined {
  if (letter === "a") return conventionsOf(locale).halves.split("|");
  if (!/[MLEc]/.test(letter) || (/[ML]/.test(letter) && count < 3)) return undefined;
  const width = count === 4 ? "long" : count === 5 ? "narrow" : "short";
  return calendarNames(
    locale,
    /[ML]/.test(letter) ? "month" : "weekday",
    width,
    /[Lc]/.test(letter),
  );
}

function offsetText(seconds: number, letter: string, count: number): string {
  if (seconds === 0 && letter === "X") return "Z";
  const [hours, minutes] = [Math.abs(seconds) / 3600, (Math.abs(seconds) / 60) % 60].map((part) =>
    String(Math.floor(part)).padStart(2, "0"),
  );
  const isShort = letter !== "Z" && count === 1 && minutes === "00";
  return `${seconds < 0 ? "-" : "+"}${hours}${letter !== "Z" && count === 3 ? ":" : ""}${isShort ? "" : minutes}`;
}

function valueOf(letter: string, time: TemporalAccessor, locale: JavaLocale): number {
  const field = FIELDS[letter];
  if (field) return time.getLong(field);
  if (letter === "Q") return Math.ceil(time.getLong(ChronoField.MONTH_OF_YEAR) / 3);
  const name = { Y: "weekBasedYear", e: "dayOfWeek" }[letter] ?? "weekOfWeekBasedYear";
  return weekValue(weekRule(locale), name, time);
}

function has(time: TemporalAccessor, letter: string): boolean {
  if (/[zV]/.test(letter)) return time.query(TemporalQueries.zoneId()) !== null;
  if (/[ZXx]/.test(letter)) return time.query(TemporalQueries.offset()) !== null;
  return time.isSupported(FIELDS[letter === "Q" ? "M" : letter] ?? ChronoField.DAY_OF_WEEK);
}

function pieceText(piece: Piece, time: TemporalAccessor, locale: JavaLocale): string {
  if (typeof piece === "string") return piece;
  if (Array.isArray(piece)) {
    const isThere = piece.filter(isLetters).every(({ letter }) => has(time, letter));
    return isThere ? piece.map((each) => pieceText(each, time, locale)).join("") : "";
  }
  const { letter, count } = piece;
  if (/[zV]/.test(letter)) {
    const id =
      time.query<ZoneId | null>(TemporalQueries.zoneId())?.id() ??
      fail("java.time.DateTimeException");
    return letter === "V" || /^(UTC|GMT|Z|[+-].*)$/.test(id)
      ? id
      : giveUp("the names of zones are not modelled");
  }
  if (/[ZXx]/.test(letter))
    return offsetText(time.getLong(ChronoField.OFFSET_SECONDS), letter, count);
  const value = valueOf(letter, time, locale);
  const names = namesOf(piece, locale);
  if (names) return names[letter === "a" ? value : value - 1] ?? "";
  if (letter === "S") return String(value).padStart(9, "0").slice(0, count);
  if (value < 0 || value > 9999) giveUp("years beyond four digits are not modelled");
  return String(/[yuY]/.test(letter) && count === 2 ? value % 100 : value).padStart(count, "0");
}

export function formatPieces(
  pieces: readonly Piece[],
  time: TemporalAccessor,
  locale: JavaLocale,
): string {
  if (/^(ar|fa|ne|mr|bn|my|th)$/.test(locale.language))
    giveUp(`dates in ${locale.tag} are not modelled`);
  return guarded(() => pieces.map((piece) => pieceText(piece, time, locale)).join(""));
}
