import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { double, JavaObject, Scalar, type Value } from "../../language/values/value";
import { fail, giveUp, illegalArgument, required } from "../basics/failures";
import { forEachOf, Holder, stateOf } from "../basics/objects";
import { conventionsOf } from "../locales/conventions";
import { defaultLocale, type JavaLocale, localeOf } from "../locales/locale";
import {
  currencyDigits,
  currencyIn,
  currencyOf,
  numberSymbols,
  type NumberSymbols,
} from "../locales/number-symbols";
import { roundingOf } from "./big-classes";
import { BigNumber, quantityOf } from "./big-values";
import { currency } from "./currency-class";
import { Decimal } from "./decimal";
import {
  affixText,
  formatNumber,
  type NumberPattern,
  parseNumberPattern,
  readNumber,
} from "./number-pattern";

const SYMBOLS = "java.text.DecimalFormatSymbols";
const MOST_DIGITS = 340;

export class NumberFormat extends JavaObject {
  integerOnly = false;
  readsBigDecimal = false;

  constructor(
    public pattern: NumberPattern,
    public symbols: NumberSymbols,
  ) {
    super("java.text.DecimalFormat");
  }

  format(machine: Machine, value: Value): string {
    const isChar = value instanceof Scalar && value.kind === "char";
    const quantity =
      (isChar ? undefined : quantityOf(value)) ??
      illegalArgument("Cannot format given Object as a Number");
    const text = formatNumber(quantity, this.pattern, this.symbols);
    machine.step(text.length);
    return text;
  }
}

/** `kind` is `number`, `integer`, `percent` or `currency`. */
export function standardFormat(kind: string, locale: JavaLocale): NumberFormat {
  const { money, percent } = conventionsOf(locale);
  const pattern =
    kind === "currency"
      ? money
      : kind === "percent"
        ? percent
        : kind === "integer"
          ? "#,##0"
          : "#,##0.###";
  const format = new NumberFormat(parseNumberPattern(pattern), numberSymbols(locale));
  if (kind === "currency")
    format.pattern.minFraction = format.pattern.maxFraction = currencyDigits(
      currencyOf(locale).code,
    );
  format.integerOnly = kind === "integer";
  return format;
}

function parse(format: NumberFormat, text: string, position?: Holder<number>): Value {
  const read = readNumber(
    text.slice(position?.value),
    format.pattern,
    format.symbols,
    format.integerOnly,
  );
  if (!read)
    return position ? null : fail("java.text.ParseException", `Unparseable number: "${text}"`);
  if (position) position.value += read.length;
  const { value, negative } = read;
  if (format.readsBigDecimal) return new BigNumber(value);
  if (negative && value.sign === 0 && !format.integerOnly) return double(-0);
  const whole = value.toBigInt();
  return value.compare(new Decimal(whole)) === 0 && BigInt.asIntN(64, whole) === whole
    ? whole
    : double(value.toNumber());
}

function digitLimits(part: "Integer" | "Fraction"): Methods<NumberFormat> {
  const [min, max] = [`min${part}`, `max${part}`] as const;
  return {
    [`getMinimum${part}Digits()`]: ({ self }) => self.pattern[min],
    [`getMaximum${part}Digits()`]: ({ self }) => self.pattern[max],
    [`setMinimum${part}Digits(int)`]: ({ self: { pattern } }, count: number) => {
      pattern[min] =
        count > MOST_DIGITS ? giveUp("so many digits are not modelled") : Math.max(0, count);
      pattern[max] = Math.max(pattern[max], pattern[min]);
    },
    [`setMaximum${part}Digits(int)`]: ({ self: { pattern } }, count: number) => {
      pattern[max] = Math.max(0, count);
      pattern[min] = Math.min(pattern[min], pattern[max]);
    },
  };
}

function symbolsOf(machine: Machine, value: Value): NumberSymbols {
  const holder = stateOf(value, Holder<NumberSymbols>);
  machine.trust(holder);
  return { ...holder.value };
}

function applyPattern({ self }: Call<NumberFormat>, pattern: string | null): void {
  self.pattern = { ...parseNumberPattern(required(pattern)), rounding: self.pattern.rounding };
}

/** Follows NumberFormat and DecimalFormat, of JDK 17. */
export const NUMBER_FORMAT_CLASSES = [
  nativeClass("java.text.Format", { implements: ["java.io.Serializable", "java.lang.Cloneable"] }),
  nativeClass<Holder<number>>("java.text.ParsePosition", {
    constructors: { "(int)": ({ type }, index: number) => new Holder(type.name, index) },
    methods: {
      "getIndex()": ({ self }) => self.value,
      "setIndex(int)": ({ self }, index: number) => void (self.value = index),
    },
  }),
  nativeClass<NumberFormat>("java.text.NumberFormat", {
    extends: "java.text.Format",
    statics: forEachOf(["", "Locale"], (parameter): Methods<null> => ({
      [`getInstance|getNumberInstance|getIntegerInstance|getPercentInstance|getCurrencyInstance(${parameter})`]:
        ({ name }, locale?: Value) =>
          standardFormat(name.slice(3, -8).toLowerCase(), localeOf(locale)),
    })),
  }),
  nativeClass<NumberFormat>("java.text.DecimalFormat", {
    extends: "java.text.NumberFormat",
    allocate: () => standardFormat("number", defaultLocale()),
    constructors: {
      "()": () => {},
      "(String)": applyPattern,
      "(String, DecimalFormatSymbols)": (call, pattern: string, symbols: Value) => {
        applyPattern(call, pattern);
        call.self.symbols = symbolsOf(call.machine, symbols);
      },
    },
    methods: {
      ...forEachOf(["Integer", "Fraction"] as const, digitLimits),
      "format(Object)": ({ machine, self }, value: Value) => self.format(machine, value),
      "Number parse|parseObject(String)": ({ self }, text: string | null) =>
        parse(self, required(text)),
      "Number parse(String, ParsePosition)": ({ self }, text: string, position: Holder<number>) =>
        parse(self, required(text), required(position)),
      "applyPattern(String)": applyPattern,
      "getPositivePrefix|getPositiveSuffix|getNegativePrefix|getNegativeSuffix()": ({
        self,
        name,
      }) => {
        const [prefix, suffix] = self.pattern[name.includes("Positive") ? "positive" : "negative"];
        return affixText(name.endsWith("Suffix") ? suffix : prefix, self.symbols);
      },
      "getGroupingSize()": ({ self }) => self.pattern.groupingSize,
      "getMultiplier()": ({ self }) => self.pattern.multiplier,
      "getRoundingMode()": ({ machine, self }) =>
        machine.classNamed("java.math.RoundingMode").constant(self.pattern.rounding),
      "getCurrency()": ({ machine, self }) => currency(machine, self.symbols.currency().code),
      "isParseBigDecimal()": ({ self }) => self.readsBigDecimal,
      "isParseIntegerOnly()": ({ self }) => self.integerOnly,
      "isGroupingUsed()": ({ self }) => self.pattern.groupingUsed,
      "setGroupingUsed(boolean)": ({ self }, used: boolean) =>
        void (self.pattern.groupingUsed = used),
      "setGroupingSize(int)": ({ self }, size: number) => void (self.pattern.groupingSize = size),
      "setDecimalSeparatorAlwaysShown(boolean)": ({ self }, shown: boolean) =>
        void (self.pattern.alwaysSeparator = shown),
      "setRoundingMode(RoundingMode)": ({ self }, mode: Value) =>
        void (self.pattern.rounding = roundingOf(mode)),
      "setParseIntegerOnly(boolean)": ({ self }, only: boolean) => void (self.integerOnly = only),
      "setParseBigDecimal(boolean)": ({ self }, big: boolean) => void (self.readsBigDecimal = big),
      "setPositivePrefix|setPositiveSuffix|setNegativePrefix|setNegativeSuffix(String)": (
        { self, name },
        text: string,
      ) => {
        const affixes = self.pattern[name.includes("Positive") ? "positive" : "negative"];
        affixes[Number(name.endsWith("Suffix"))] = text && `'${text.replaceAll("'", "''")}'`;
      },
      "getDecimalFormatSymbols()": ({ self }) => new Holder(SYMBOLS, { ...self.symbols }),
      "setDecimalFormatSymbols(DecimalFormatSymbols)": ({ machine, self }, symbols: Value) =>
        void (self.symbols = symbolsOf(machine, symbols)),
      "setCurrency(Currency)": ({ self: { symbols } }, { value }: Holder<string>) =>
        void (symbols.currency = () => currencyIn(symbols.locale, value)),
      "clone()": ({ self }) =>
        Object.assign(new NumberFormat(structuredClone(self.pattern), { ...self.symbols }), {
          integerOnly: self.integerOnly,
          readsBigDecimal: self.readsBigDecimal,
        }),
    },
  }),
  nativeClass<Holder<NumberSymbols>>(SYMBOLS, {
    constructors: forEachOf(["", "Locale"], (parameter) => ({
      [`(${parameter})`]: (_, locale?: Value) =>
        new Holder(SYMBOLS, numberSymbols(localeOf(locale))),
    })),
    statics: forEachOf(["", "Locale"], (parameter) => ({
      [`getInstance(${parameter})`]: (_, locale?: Value) =>
        new Holder(SYMBOLS, numberSymbols(localeOf(locale))),
    })),
    methods: {
      ...forEachOf(
        [
          ["DecimalSeparator", "decimal"],
          ["GroupingSeparator", "grouping"],
          ["MinusSign", "minus"],
        ] as const,
        ([name, key]): Methods<Holder<NumberSymbols>> => ({
          [`char get${name}()`]: ({ self }) => self.value[key].charCodeAt(0),
          [`set${name}(char)`]: ({ self }, unit: number) => {
            // Money has separators of its own, which these setters leave alone.
            self.value.currency =
              key === "minus"
                ? self.value.currency
                : () => giveUp("money with changed separators is not modelled");
            self.value[key] = String.fromCharCode(unit);
          },
        }),
      ),
      "char getZeroDigit()": () => 48,
      "char getPercent()": () => 37,
      "char getMonetaryDecimalSeparator()": ({ self }) =>
        numberSymbols(self.value.locale).decimal.charCodeAt(0),
      "getCurrencySymbol()": ({ self }) => self.value.currency().symbol,
      "setCurrencySymbol(String)": ({ self }, symbol: string) => {
        const { code } = self.value.currency();
        self.value.currency = () => ({ code, symbol });
      },
    },
  }),
];
