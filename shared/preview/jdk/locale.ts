import { byName, Handle, methods, statics } from "../java/method-table";
import type { Run } from "../java/run";
import { UNKNOWN, type Value } from "../java/values";

const TAGS = byName({
  ENGLISH: "en",
  US: "en-US",
  UK: "en-GB",
  CANADA: "en-CA",
  FRENCH: "fr",
  FRANCE: "fr-FR",
  GERMAN: "de",
  GERMANY: "de-DE",
  ITALIAN: "it",
  ITALY: "it-IT",
  JAPANESE: "ja",
  JAPAN: "ja-JP",
  KOREAN: "ko",
  KOREA: "ko-KR",
  CHINESE: "zh",
  CHINA: "zh-CN",
});

/** Only English names are worked out: they are the same in Java and in JavaScript. */
function englishName(type: "language" | "region", code: string | undefined): string {
  return (code && new Intl.DisplayNames("en", { type }).of(code)) || "";
}

function displayed(
  name: (language: string, country: string) => string,
): (tag: string, args: readonly Value[], run: Run) => Value {
  return (tag, [reader], run) => {
    if (!isEnglish(reader ?? assumedLocale(run))) return UNKNOWN;
    const [language, country] = tag.split("-");
    return name(englishName("language", language), englishName("region", country));
  };
}

const LOCALE_METHODS = methods<string>({
  toLanguageTag: (tag) => tag,
  toString: (tag: string) => tag.replace("-", "_"),
  getLanguage: (tag) => tag.split("-")[0] ?? "",
  getCountry: (tag) => tag.split("-")[1] ?? "",
  getDisplayLanguage: displayed((language) => language),
  getDisplayCountry: displayed((_, country) => country),
  getDisplayName: displayed((language, country) =>
    country ? `${language} (${country})` : language,
  ),
  equals: (tag, [other]) =>
    other instanceof Handle ? other.state === tag : other === null ? false : UNKNOWN,
});

function locale(...parts: readonly (Value | undefined)[]): Value {
  const tag = parts.every((part) => typeof part === "string") ? parts.join("-") : "";
  return /^[a-z]{2,3}(-[A-Z]{2})?$/.test(tag) ? new Handle("Locale", tag, LOCALE_METHODS) : UNKNOWN;
}

export function isLocale(value: Value | undefined): value is Handle<string> {
  return value instanceof Handle && value.type === "Locale";
}

export function isEnglish(value: Value | undefined): boolean {
  return isLocale(value) && value.state.startsWith("en");
}

export function localeConstant(name: string): Value {
  return locale(TAGS.get(name));
}

/** The reader's locale is not known, but without one a calendar has no words at all. */
export function assumedLocale(run: Run): Value {
  run.assume("The locale is taken to be English.");
  return locale("en");
}

export const LOCALE_STATICS = statics("Locale", {
  getDefault: (_, run) => assumedLocale(run),
  "new of forLanguageTag": (args) => locale(...args),
});
