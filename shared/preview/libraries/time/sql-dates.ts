import * as joda from "@js-joda/core";
import { type Methods, type NativeClass, nativeClass } from "../../language/library/native-class";
import type { Value } from "../../language/values/value";
import { giveUp, required, unsupported } from "../basics/failures";
import { defaultLocale } from "../locales/locale";
import { formatLegacy, gregorian } from "./legacy-dates";
import { JavaDate, unwrapped, wrapped, zonedAt } from "./values";

function sqlClass(
  name: string,
  local: "LocalDate" | "LocalDateTime",
  methods: Methods<JavaDate>,
): NativeClass {
  const className = `java.sql.${name}`;
  const at = (time: number): JavaDate => Object.assign(new JavaDate(time), { className });
  const of = (value: joda.LocalDate | joda.LocalDateTime): JavaDate => {
    const time = value instanceof joda.LocalDate ? value.atStartOfDay() : value;
    if (time.nano() % 1e6 !== 0) giveUp("a timestamp finer than milliseconds is not modelled");
    return at(gregorian(time.toInstant(joda.ZoneOffset.UTC).toEpochMilli()));
  };
  const form =
    local === "LocalDate" ? /^\d{4}-\d\d-\d\d$/ : /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d+)?$/;
  return nativeClass<JavaDate>(className, {
    extends: "java.util.Date",
    constructors: { "(long)": (_, time: bigint) => at(Number(unwrapped(time))) },
    statics: {
      [`valueOf(${local})`]: (_, value: Value) => of(unwrapped(value) as joda.LocalDate),
      "valueOf(String)": (_, text: string) =>
        form.test(required(text))
          ? of(joda[local].parse(text.replace(" ", "T")))
          : giveUp("this form of a date is not modelled"),
    },
    methods: {
      [`to${local}()`]: ({ machine, self }) =>
        wrapped(machine, joda[local].from(zonedAt(gregorian(self.time)))),
      ...methods,
    },
  });
}

/** Follows Date and Timestamp of java.sql, of JDK 17, which entities use as plain values. */
export const SQL_DATE_CLASSES = [
  sqlClass("Date", "LocalDate", {
    "toString()": ({ self }) => formatLegacy("yyyy-MM-dd", self.time, defaultLocale()),
    "toInstant()": () => unsupported(),
  }),
  sqlClass("Timestamp", "LocalDateTime", {
    "toString()": ({ self }) =>
      formatLegacy("yyyy-MM-dd HH:mm:ss.SSS", self.time, defaultLocale()).replace(/0{1,2}$/, ""),
  }),
];
