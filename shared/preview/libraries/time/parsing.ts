import {
  LocalDate,
  LocalDateTime,
  LocalTime,
  Month,
  MonthDay,
  type TemporalAccessor,
  Year,
  YearMonth,
  ZoneOffset,
} from "@js-joda/core";
import { giveUp } from "../basics/failures";
import type { JavaLocale } from "../locales/locale";
import { FIELDS, isLetters, type Letters, namesOf, type Piece } from "./patterns";
import { guarded } from "./values";

/** The numbers that a text gives, by pattern letter. Letters that mean the same share one. */
export type Fields = Partial<Record<string, number>>;

const SAME: Readonly<Record<string, string>> = { u: "y", L: "M", c: "E" };

function digitsPattern({ letter, count }: Letters, abutting: boolean, legacy: boolean): RegExp {
  if (legacy) return new RegExp(abutting ? `^\\d{1,${count}}` : "^[ \\t]*-?\\d{1,9}");
  const isOpen = letter !== "S" && (count === 1 || count === 3);
  if (isOpen && abutting) giveUp("reading numbers that abut is not modelled for this pattern");
  return new RegExp(isOpen ? `^\\d{${count},9}` : `^\\d{${count}}`);
}

/** The seconds of an offset at the start of a text, and how it is written. */
function offsetIn(text: string, { letter, count }: Letters): [string, number] | [] {
  if (letter === "X" && text.startsWith("Z")) return ["Z", 0];
  const minutes =
    letter === "Z" || count === 2 ? "(\\d\\d)" : count === 3 ? ":(\\d\\d)" : "(\\d\\d)?";
  const [whole, sign, hours, rest = "0"] = new RegExp(`^([+-])(\\d\\d)${minutes}`).exec(text) ?? [];
  if (!whole) return /^[A-Z]/.test(text) ? giveUp("reading a zone's name is not modelled") : [];
  return [whole, Number(`${sign}60`) * (60 * Number(hours) + Number(rest))];
}

/**
 * Undefined if the text does not start as the pieces say; `length` says how much was read.
 * `SimpleDateFormat`, which `legacy` stands for, ignores case.
 */
export function readFields(
  pieces: readonly Piece[],
  text: string,
  locale: JavaLocale,
  legacy: boolean,
): Fields | undefined {
  const fields: Fields = {};
  const plain = (each: string): string => (legacy ? each.toLowerCase() : each);
  let rest = text;
  for (const [index, piece] of pieces.entries()) {
    let taken: string | undefined;
    if (typeof piece === "string") taken = rest.startsWith(piece) ? piece : undefined;
    else if (Array.isArray(piece)) {
      const { length = 0, ...found } = readFields(piece, rest, locale, legacy) ?? {};
      if (Object.keys(found).some((letter) => letter in fields))
        giveUp("reading a field twice is not modelled");
      Object.assign(fields, found);
      taken = rest.slice(0, length);
    } else if (/[ZXx]/.test(piece.letter)) [taken, fields.Z] = offsetIn(rest, piece);
    else {
      const { letter, count } = piece;
      if (!FIELDS[letter] || /[DkK]/.test(letter))
        giveUp(`reading ${letter} in a date pattern is not modelled`);
      const names = namesOf(piece, locale);
      const next = pieces[index + 1];
      let value: number;
      if (names) {
        const all =
          legacy && letter !== "a"
            ? [4, 3].flatMap((width) => namesOf({ letter, count: width }, locale) ?? [])
            : names;
        [taken] = all
          .filter((name) => plain(rest).startsWith(plain(name)))
          .sort((left, right) => right.length - left.length);
        value = (all.indexOf(taken ?? "") % names.length) + Number(letter !== "a");
      } else {
        taken = digitsPattern(piece, isLetters(next) && !namesOf(next, locale), legacy).exec(
          rest,
        )?.[0];
        value = Number(taken) * (letter === "S" ? 10 ** (9 - count) : 1);
        if (legacy && letter === "y" && count <= 2 && taken?.length === 2)
          giveUp("the century of a two-digit year depends on the day");
        if (!legacy && /[yu]/.test(letter) && count === 2) value += 2000;
      }
      const field = SAME[letter] ?? letter;
      if (!legacy && (fields[field] ?? value) !== value) return undefined;
      fields[field] = value;
    }
    if (taken === undefined) return undefined;
    rest = rest.slice(taken.length);
  }
  return { ...fields, length: text.length - rest.length };
}

function within(value: number | undefined, least: number, most: number): boolean {
  return value === undefined || (value >= least && value <= most);
}

function partOfDate(year?: number, month?: number, day?: number): TemporalAccessor | undefined {
  if (year !== undefined) return Year.of(year);
  if (month === undefined) return giveUp("reading so few fields of a date is not modelled");
  if (day === undefined) return Month.of(month);
  return day > Month.of(month).maxLength() ? undefined : MonthDay.of(month, day);
}

/** As `ResolverStyle.SMART` does. Undefined if the fields are out of range or disagree. */
export function resolveFields({
  y,
  M,
  d,
  E,
  H,
  h,
  a,
  m,
  s,
  S,
  Z,
}: Fields): TemporalAccessor | undefined {
  if (H === 24 || (H !== undefined && a !== undefined) || !within(y, 1, 9999))
    giveUp("reading this date is not modelled");
  if (
    ![
      within(M, 1, 12),
      within(d, 1, 31),
      within(H, 0, 23),
      within(h, 0, 12),
      within(m, 0, 59),
      within(s, 0, 59),
    ].every(Boolean)
  )
    return undefined;
  const month = y === undefined || M === undefined ? undefined : YearMonth.of(y, M);
  const date =
    month && d !== undefined
      ? LocalDate.of(month.year(), month.monthValue(), Math.min(d, month.lengthOfMonth()))
      : undefined;
  if (date && E !== undefined && date.dayOfWeek().value() !== E) return undefined;
  const hour = H ?? (h === undefined || a === undefined ? undefined : (h % 12) + 12 * a);
  const hasHole = (m === undefined && s !== undefined) || (s === undefined && S !== undefined);
  const time =
    hour === undefined || hasHole ? undefined : LocalTime.of(hour, m ?? 0, s ?? 0, S ?? 0);
  if (time && !date && (y ?? M) !== undefined)
    giveUp("reading a time with a part of a date is not modelled");
  if (!date || !time) return date ?? time ?? month ?? partOfDate(y, M, d);
  const local = LocalDateTime.of(date, time);
  return Z === undefined ? local : guarded(() => local.atZone(ZoneOffset.ofTotalSeconds(Z)));
}
