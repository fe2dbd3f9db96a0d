import { nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaArray, type Value } from "../../language/values/value";
import { giveUp, illegalArgument, required } from "../basics/failures";
import { asNumber, Holder, stateOf } from "../basics/objects";
import { localisedPattern } from "../locales/conventions";
import { defaultLocale, type JavaLocale, localeOf } from "../locales/locale";
import { numberSymbols } from "../locales/number-symbols";
import { NumberFormat, standardFormat } from "../numbers/format-classes";
import { parseNumberPattern } from "../numbers/number-pattern";
import { formatLegacy } from "../time/legacy-dates";
import { JavaDate } from "../time/values";

const STYLES = ["full", "long", "medium", "short"];
type Part = string | { index: number; type: string; style: string };

function parts(pattern: string): Part[] {
  const found: Part[] = [];
  let quoted = false;
  for (let at = 0; at < pattern.length; at++) {
    const each = pattern.charAt(at);
    if (each === "'" && pattern[at + 1] === "'") found.push(pattern.charAt(at++));
    else if (each === "'") quoted = !quoted;
    else if (quoted || each !== "{") found.push(each);
    else {
      const end = closingBrace(pattern, at);
      const [index = "", type = "", ...style] = pattern.slice(at + 1, end).split(",");
      if (!/^\d{1,4}$/.test(index)) illegalArgument(`can't parse argument number: ${index}`);
      found.push({ index: Number(index), type: type.trim().toLowerCase(), style: style.join(",") });
      at = end;
    }
  }
  return found;
}

function closingBrace(pattern: string, start: number): number {
  let [depth, quoted] = [0, false];
  for (let at = start; at < pattern.length; at++) {
    if (pattern[at] === "'") quoted = !quoted;
    else if (!quoted && pattern[at] === "{") depth++;
    else if (!quoted && pattern[at] === "}" && --depth === 0) return at;
  }
  return illegalArgument("Unmatched braces in the pattern.");
}

function choose(style: string, value: number): string {
  if (style.includes("'")) giveUp("quotes in a choice are not modelled");
  const choices = style.split("|").map((choice) => {
    const [, limit, sign, text = ""] =
      /^ *(-?[\d.]+) *([#<≤])(.*)$/s.exec(choice) ?? giveUp(`the choice ${choice} is not modelled`);
    return { text, reached: sign === "<" ? value > Number(limit) : value >= Number(limit) };
  });
  return (choices.findLast(({ reached }) => reached) ?? choices[0])?.text ?? "";
}

export function formatMessage(
  machine: Machine,
  locale: JavaLocale,
  pattern: string,
  args: readonly Value[],
): string {
  machine.step(pattern.length);
  const write = (part: Part): string => {
    if (typeof part === "string") return part;
    const { index, type, style } = part;
    const [value, keyword] = [args[index], style.trim().toLowerCase()];
    if (value === undefined) return `{${index}}`;
    if (known(value) === null) return "null";
    if (type === "choice") {
      const chosen = choose(style, asNumber(value));
      return chosen.includes("{") ? formatMessage(machine, locale, chosen, args) : chosen;
    }
    if (type === "number" || (type === "" && machine.isInstance(value, "java.lang.Number"))) {
      const isStandard = /^(|integer|percent|currency)$/.test(keyword);
      return (
        isStandard
          ? standardFormat(keyword, locale)
          : new NumberFormat(parseNumberPattern(style), numberSymbols(locale))
      ).format(machine, value);
    }
    if (type === "")
      return value instanceof JavaDate
        ? formatLegacy(localisedPattern(locale, 3, 3), value.time, locale)
        : machine.text(value);
    if (type !== "date" && type !== "time") giveUp(`the format type ${type} is not modelled`);
    const level = STYLES.indexOf(keyword || "medium");
    const standard = (): string =>
      type === "date"
        ? localisedPattern(locale, level)
        : localisedPattern(locale, undefined, level);
    return formatLegacy(level < 0 ? style : standard(), stateOf(value, JavaDate).time, locale);
  };
  return parts(pattern)
    .map((part) => {
      const text = write(part);
      machine.allocate(text.length);
      return text;
    })
    .join("");
}

/** Follows java.text.MessageFormat, of JDK 17. */
export const MESSAGE_FORMAT = nativeClass<Holder<{ pattern: string; locale: JavaLocale }>>(
  "java.text.MessageFormat",
  {
    extends: "java.text.Format",
    changes: "never",
    constructors: {
      "(String)": ({ type }, pattern: string) =>
        new Holder(type.name, { pattern, locale: defaultLocale() }),
      "(String, Locale)": ({ type }, pattern: string, locale: Value) =>
        new Holder(type.name, { pattern, locale: localeOf(locale) }),
    },
    statics: {
      "format(String, Object...)": ({ machine }, pattern: string | null, args: Value[]) =>
        formatMessage(machine, defaultLocale(), required(pattern), args),
    },
    methods: {
      "format(Object)": ({ machine, self: { value } }, args: Value) =>
        formatMessage(machine, value.locale, value.pattern, [
          ...machine.iterate(stateOf(args, JavaArray)),
        ]),
    },
  },
);
