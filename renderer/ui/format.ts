import { counted } from "../../shared/text/counted";

export { counted };

const AGES: [Intl.RelativeTimeFormatUnit, number][] = [
  ["year", 365 * 86_400_000],
  ["month", 30 * 86_400_000],
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
];

export function formatAge(time: number, now: number): string {
  for (const [unit, milliseconds] of AGES) {
    const count = Math.floor((now - time) / milliseconds);
    if (count >= 1) return `${counted(count, unit)} ago`;
  }
  return "just now";
}

export function formatBytes(bytes: number): string {
  return bytes < 999_500
    ? `${Math.max(1, Math.round(bytes / 1e3))} kB`
    : `${(bytes / 1e6).toFixed(1)} MB`;
}
