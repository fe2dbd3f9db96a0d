import { nativeClass } from "../../language/library/native-class";
import { once } from "../../language/syntax/reader";
import type { Machine } from "../../language/values/machine";
import type { Value } from "../../language/values/value";
import { giveUp, illegalArgument, required } from "../basics/failures";
import { Holder } from "../basics/objects";
import { newLinkedSet } from "../collections/map";
import { defaultLocale, localeOf } from "../locales/locale";
import { currencyDigits, currencyIn, currencyName, currencyOf } from "../locales/number-symbols";

const CURRENCY = "java.util.Currency";

function currencies(): Map<string, Holder<string>> {
  return new Map();
}

const currencyCodes = once(() => Intl.supportedValuesOf("currency"));

export function currency(machine: Machine, code: string): Holder<string> {
  if (!/^[A-Z]{3}$/.test(required(code))) illegalArgument();
  if (!currencyCodes().includes(code)) giveUp(`the currency ${code} is not known`);
  const known = machine.state(currencies);
  const found = known.get(code) ?? new Holder(CURRENCY, code);
  known.set(code, found);
  return found;
}

/** Follows java.util.Currency, of JDK 17. */
export const CURRENCY_CLASS = nativeClass<Holder<string>>(CURRENCY, {
  implements: ["java.io.Serializable"],
  changes: "never",
  statics: {
    "getInstance(String)": ({ machine }, code: string) => currency(machine, code),
    "getInstance(Locale)": ({ machine }, locale: Value) =>
      currency(
        machine,
        localeOf(locale).country ? currencyOf(localeOf(locale)).code : illegalArgument(),
      ),
    "getAvailableCurrencies()": ({ machine }) => {
      machine.assume("The currencies are those that the browser knows. A JDK's differ a little.");
      return newLinkedSet(
        machine,
        currencyCodes().map((code) => currency(machine, code)),
      );
    },
  },
  methods: {
    "getCurrencyCode|toString()": ({ self }) => self.value,
    "getDefaultFractionDigits()": ({ self }) => currencyDigits(self.value),
    "getDisplayName(Locale...)": ({ self }, [locale]: Value[]) =>
      currencyName(localeOf(locale), self.value),
    "getSymbol()": ({ self }) => currencyIn(defaultLocale(), self.value).symbol,
    "getSymbol(Locale)": ({ self }, locale: Value) =>
      currencyIn(localeOf(locale), self.value).symbol,
  },
});
