import { Handle, methods, statics, words, type MethodTable } from "../java/method-table";

import { Constant, constantName, UNKNOWN, Unknown, type Value } from "../java/values";
import { isEnglish, LOCALE_STATICS } from "./locale";
import { Sequence } from "./sequence";

/** The JDK's enums whose order matters. */
const CALENDAR_ENUMS: ReadonlyMap<string, string[]> = new Map([
  ["DayOfWeek", words("MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY")],
  [
    "Month",
    words("JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER"),
  ],
]);

export function callCalendarEnum(
  { owner, name }: Constant,
  method: string,
  [first, second]: readonly Value[],
): Value | undefined {
  const names = CALENDAR_ENUMS.get(owner);
  const ordinal = names?.indexOf(name) ?? -1;
  if (!names || ordinal < 0) return undefined;
  if (method === "ordinal") return ordinal;
  if (method === "getValue") return ordinal + 1;
  if (/^(plus|minus)$/.test(method) && typeof first === "number") {
    const moved = (ordinal + (method === "plus" ? first : -first)) % names.length;
    return new Constant(owner, names.at(moved) ?? name);
  }
  if (method !== "getDisplayName" || !isEnglish(second)) return undefined;
  const style = constantName(first) ?? "";
  const length = style.startsWith("NARROW") ? 1 : style.startsWith("SHORT") ? 3 : undefined;
  return name.charAt(0) + name.slice(1, length).toLowerCase();
}

const LITERAL_METHODS: MethodTable<string> = methods<string>({
  "toString toPlainString": (text) => text,
  equals: (text, [other]) => (other instanceof Handle ? other.state === text : UNKNOWN),
});

/** A date, a time or a decimal, known only as its text. */
function literal(type: string, text: Value | undefined): Value {
  return typeof text === "string"
    ? new Handle(type, text, LITERAL_METHODS)
    : new Unknown(type, "object");
}

function digits(args: readonly Value[], separator: string): string | undefined {
  const numbers = args.map((value) =>
    value instanceof Constant ? callCalendarEnum(value, "getValue", []) : value,
  );
  if (!numbers.every((value) => typeof value === "number")) return undefined;
  return numbers.map((value) => String(value).padStart(2, "0")).join(separator);
}

export const TIME_STATICS = [
  ...["LocalDate", "LocalTime", "LocalDateTime", "YearMonth", "Instant"].flatMap((type) =>
    statics(type, { parse: (args) => literal(type, args.length === 1 ? args[0] : undefined) }),
  ),
  ...statics("LocalDate", { of: (args) => literal("LocalDate", digits(args, "-")) }),
  ...statics("YearMonth", { of: (args) => literal("YearMonth", digits(args, "-")) }),
  ...statics("LocalTime", { of: (args) => literal("LocalTime", digits(args.slice(0, 3), ":")) }),
  ...statics("LocalDateTime", {
    of: (args) => {
      const [date, time] = [digits(args.slice(0, 3), "-"), digits(args.slice(3, 6), ":")];
      return literal("LocalDateTime", date && time ? `${date}T${time}` : undefined);
    },
  }),
  ...statics("BigDecimal", {
    "new valueOf": ([value]) =>
      literal("BigDecimal", typeof value === "number" ? String(value) : value),
  }),
  ...LOCALE_STATICS,
  ...[...CALENDAR_ENUMS].flatMap(([type, names]) => {
    const constants = names.map((name) => new Constant(type, name));
    return statics(type, {
      values: () => new Sequence("Array", constants),
      of: ([number]) => (typeof number === "number" ? constants[number - 1] : undefined),
    });
  }),
];
