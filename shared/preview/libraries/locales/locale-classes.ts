import { type Methods, nativeClass } from "../../language/library/native-class";
import { once } from "../../language/syntax/reader";
import type { Value } from "../../language/values/value";
import { giveUp } from "../basics/failures";
import { forEachOf, rejectingNull, textHash } from "../basics/objects";
import { MODELLED_TAGS } from "./conventions";
import { defaultLocale, JavaLocale, localeOf } from "./locale";

const CONSTANTS = {
  ROOT: "",
  ENGLISH: "en",
  FRENCH: "fr",
  GERMAN: "de",
  ITALIAN: "it",
  JAPANESE: "ja",
  KOREAN: "ko",
  CHINESE: "zh",
  SIMPLIFIED_CHINESE: "zh-CN",
  TRADITIONAL_CHINESE: "zh-TW",
  FRANCE: "fr-FR",
  GERMANY: "de-DE",
  ITALY: "it-IT",
  JAPAN: "ja-JP",
  KOREA: "ko-KR",
  CHINA: "zh-CN",
  PRC: "zh-CN",
  TAIWAN: "zh-TW",
  UK: "en-GB",
  US: "en-US",
  CANADA: "en-CA",
  CANADA_FRENCH: "fr-CA",
};

function forTag(tag: string): JavaLocale {
  const match = /^(?:([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?|[a-z]*_.*|)$/i.exec(tag);
  if (!match) giveUp(`the language tag ${tag} is not modelled`);
  const [, language = "", script = "", country] = match;
  if (language === "und" && script) giveUp(`the language tag ${tag} is not modelled`);
  const titled = script.charAt(0).toUpperCase() + script.slice(1).toLowerCase();
  return new JavaLocale(language === "und" ? "" : language, country, "", titled);
}

function displayName(type: "language" | "region", code: string, reader: JavaLocale): string {
  if (code === "") return "";
  const wellFormed = /^[a-z]{2}$/i.test(code) && /^[a-z]{2}$/.test(reader.language);
  const names = wellFormed && new Intl.DisplayNames(reader.language, { type, fallback: "none" });
  return (names && names.of(code)) || giveUp(`the name of ${code} is not known`);
}

/** The browser knows these too, which are reserved, or are no countries any more. */
const NO_COUNTRIES =
  "AC AN BU CP CQ CS DD DG DY EA EU EZ FX HV IC NH QO RH SU TA TP UK UN VD XA XB XK YD YU ZR ZZ";

const countries = once(() => {
  const names = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const letters = Array.from("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  return letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => names.of(code) && !NO_COUNTRIES.includes(code));
});

function making(name: string): Methods<unknown> {
  return rejectingNull(
    forEachOf(["String", "String, String", "String, String, String"], (parameters) => ({
      [`${name}(${parameters})`]: (_, ...parts: [string]) => new JavaLocale(...parts),
    })),
  );
}

/** Follows java.util.Locale and its kin, of JDK 17. */
export const LOCALE_CLASSES = [
  nativeClass<JavaLocale>("java.util.Locale", {
    implements: ["java.io.Serializable"],
    changes: "never",
    constants: Object.fromEntries(
      Object.entries(CONSTANTS).map(([name, tag]) => [name, () => forTag(tag)]),
    ),
    constructors: making(""),
    statics: {
      ...making("of"),
      "getDefault()": defaultLocale,
      "getDefault(Object)": defaultLocale,
      "Locale[] getAvailableLocales()": ({ machine }) => {
        machine.assume(
          "The locales are those whose formats the preview knows. A JDK has many more.",
        );
        return MODELLED_TAGS.map(forTag);
      },
      "setDefault(Locale)": (_, locale: Value) =>
        localeOf(locale).tag === defaultLocale().tag
          ? null
          : giveUp("another default locale than en-US is not modelled"),
      "String[] getISOCountries()": () => countries(),
      "forLanguageTag(String)": (_, tag: string) => forTag(tag),
    },
    methods: {
      "getLanguage()": ({ self }) => self.language,
      "getCountry()": ({ self }) => self.country,
      "getVariant()": ({ self }) => self.variant,
      "getScript()": ({ self }) => self.script,
      "toLanguageTag()": ({ self }) => self.tag,
      "toString()": ({ self }) => self.toString(),
      "equals(Object)": ({ self }, other: Value) =>
        other instanceof JavaLocale && other.toString() === self.toString(),
      "hashCode()": ({ self }) =>
        [self.language, self.script, self.country, self.variant].reduce(
          (sum, part) => (Math.imul(sum, 31) + textHash(part)) | 0,
          0,
        ),
      ...forEachOf(["", "Locale"], (parameter): Methods<JavaLocale> => ({
        [`getDisplayLanguage(${parameter})`]: ({ self }, reader?: Value) =>
          displayName("language", self.language, localeOf(reader)),
        [`getDisplayCountry(${parameter})`]: ({ self }, reader?: Value) =>
          displayName("region", self.country, localeOf(reader)),
        [`getDisplayName(${parameter})`]: ({ self }, reader?: Value) => {
          if (self.variant || self.script)
            giveUp("the name of a locale's variant or script is not known");
          const language = displayName("language", self.language, localeOf(reader));
          const country = displayName("region", self.country, localeOf(reader));
          return language && country ? `${language} (${country})` : language || country;
        },
      })),
    },
  }),
  nativeClass("java.util.Locale.Category", { kind: "enum", enumConstants: ["DISPLAY", "FORMAT"] }),
];
