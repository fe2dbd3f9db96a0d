import { giveUp } from "../basics/failures";
import { conventionsOf } from "./conventions";
import type { JavaLocale } from "./locale";

export interface Currency {
  code: string;
  symbol: string;
}

export interface NumberSymbols {
  locale: JavaLocale;
  decimal: string;
  grouping: string;
  minus: string;
  /** It gives up where the currency is not known. */
  currency: () => Currency;
}

/** Each country's currency, and the symbol that it has there. */
const CURRENCIES: ReadonlyMap<string, Currency> = new Map(
  Object.entries({
    "": "XXX ¤",
    US: "USD $",
    GB: "GBP £",
    AR: "ARS $",
    BR: "BRL R$",
    SE: "SEK kr",
    JP: "JPY ￥",
    CN: "CNY ¥",
    CH: "CHF CHF",
    CA: "CAD $",
    AU: "AUD $",
    MX: "MXN $",
    IN: "INR ₹",
    ...Object.fromEntries(
      ["DE", "FR", "ES", "IT", "NL", "FI", "AT", "BE", "IE", "PT"].map((country) => [
        country,
        "EUR €",
      ]),
    ),
  }).map(([country, both]) => [country, { code: both.slice(0, 3), symbol: both.slice(4) }]),
);

export function currencyOf({ country }: JavaLocale): Currency {
  return CURRENCIES.get(country) ?? giveUp(`the currency of ${country} is not known`);
}

/** A currency as the readers of a locale write it. */
export function currencyIn(locale: JavaLocale, code: string): Currency {
  const own = CURRENCIES.get(locale.country);
  if (own?.code === code) return own;
  const english: Readonly<Record<string, string>> = {
    USD: "$",
    EUR: "€",
    GBP: "£",
    JPY: "¥",
    CNY: "CN¥",
    BRL: "R$",
    CAD: "CA$",
    AUD: "A$",
    INR: "₹",
    MXN: "MX$",
    KRW: "₩",
    ...Object.fromEntries(
      "CHF SEK NOK DKK PLN CZK ARS RUB TRY ZAR".split(" ").map((each) => [each, each]),
    ),
  };
  const symbol = /^en(-US)?$/.test(locale.tag) ? english[code] : undefined;
  return { code, symbol: symbol ?? giveUp(`the symbol of ${code} in ${locale.tag} is not known`) };
}

/** The browser's names and the JDK's both come from the CLDR. */
export function currencyName({ language, tag }: JavaLocale, code: string): string {
  const names =
    language === "en" && new Intl.DisplayNames("en", { type: "currency", fallback: "none" });
  return (names && names.of(code)) || giveUp(`the name of ${code} in ${tag} is not known`);
}

const digitsByCurrency = new Map<string, number>();

export function currencyDigits(code: string): number {
  const digits =
    digitsByCurrency.get(code) ??
    new Intl.NumberFormat("en", { style: "currency", currency: code }).resolvedOptions()
      .maximumFractionDigits ??
    2;
  digitsByCurrency.set(code, digits);
  return digits;
}

export function numberSymbols(locale: JavaLocale): NumberSymbols {
  const [decimal = "", grouping = "", minus = ""] = conventionsOf(locale).signs;
  return { locale, decimal, grouping, minus, currency: () => currencyOf(locale) };
}
