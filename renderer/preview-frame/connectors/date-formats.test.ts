import { expect, test } from "vitest";
import { datePatternOf, formatDay, formatTime, parseDay, parseTime } from "./date-formats";

const DAY = { day: 5, month: 0, year: 2024 };

test.each([
  [datePatternOf("en-US"), "1/5/2024"],
  [datePatternOf("en-GB"), "05/01/2024"],
  [datePatternOf("fi"), "5.1.2024"],
  ["yyyy-MM-dd", "2024-01-05"],
  ["dd MMM yy", "05 Jan 24"],
  ["EEEE, d 'of' MMMM yyyy", "Friday, 5 of January 2024"],
])("a day in the pattern %s reads %s, and back", (pattern, text) => {
  expect(formatDay(DAY, pattern)).toBe(text);
  expect(parseDay(text, pattern, 2026)).toEqual(DAY);
});

test.each(["2/30/2024", "13/1/2024", "soon", ""])("%j is no day", (text) => {
  expect(parseDay(text, "M/d/yyyy", 2026)).toBeUndefined();
});

test("a time follows its locale and its step", () => {
  const time = { hours: 13, minutes: 5, seconds: 9, milliseconds: 0 };
  expect(formatTime(time, "en-US", 3600)).toBe("1:05 PM");
  expect(formatTime(time, "de", 1)).toBe("13:05:09");
  expect(parseTime("1:05:09 pm", "en-US")).toEqual(time);
  expect(parseTime("12:00 AM", "en-US")).toMatchObject({ hours: 0 });
  expect(parseTime("25:00", "de")).toBeUndefined();
});
