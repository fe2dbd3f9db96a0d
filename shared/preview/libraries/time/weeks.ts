import { LocalDate, type TemporalAccessor } from "@js-joda/core";
import type { WeekRule } from "../locales/calendar-names";

/** A field of `WeekFields`, by its method's name. A week may belong to the year beside its day's. */
export function weekValue(
  { firstDay, minimalDays }: WeekRule,
  name: string,
  time: TemporalAccessor,
): number {
  const date = LocalDate.from(time);
  const dayInWeek = (date.dayOfWeek().value() - firstDay + 7) % 7;
  if (name === "dayOfWeek") return dayInWeek + 1;
  const toDecisive = 7 - minimalDays - dayInWeek;
  const decisive = date.plusDays(toDecisive);
  if (name === "weekBasedYear") return decisive.year();
  const day = name === "weekOfYear" ? date.dayOfYear() + toDecisive : decisive.dayOfYear();
  return Math.floor((day - 1) / 7) + 1;
}
