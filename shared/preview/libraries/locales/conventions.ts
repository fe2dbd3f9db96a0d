import { giveUp } from "../basics/failures";
import type { JavaLocale } from "./locale";

/**
 * How a locale writes numbers and dates, as in JDK 17. `Intl` cannot stand in for these: it tells
 * no patterns, and its abbreviations change from one browser to the next.
 */
export interface Conventions {
  /** The country that writes as the language does. */
  country: string;
  /** The decimal separator, the grouping separator and the minus sign. */
  signs: string;
  money: string;
  percent: string;
  /** Patterns from full to short, between bars. */
  dates: string;
  times: string;
  /** Between a date and a time, for the shorter of their styles. */
  joins: string;
  halves: string;
  months: string;
  /** From Monday. */
  days: string;
  /** Where the whole names inside a date are not those that `Intl` writes. */
  longDays?: string;
}

const ROOT: Conventions = {
  country: "",
  signs: ".,-",
  money: "¤\xa0#,##0.00",
  percent: "#,##0%",
  dates: "y MMMM d, EEEE|y MMMM d|y MMM d|y-MM-dd",
  times: "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm",
  joins: " | | | ",
  halves: "AM|PM",
  months: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
  days: "Mon Tue Wed Thu Fri Sat Sun",
};
const ENGLISH: Conventions = {
  ...ROOT,
  country: "US",
  money: "¤#,##0.00",
  dates: "EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy",
  times: "h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a",
  joins: " 'at' | 'at' |, |, ",
};
const CONTINENTAL: Conventions = {
  ...ROOT,
  signs: ",.-",
  money: "#,##0.00\xa0¤",
  percent: "#,##0\xa0%",
};
const SPANISH: Conventions = {
  ...CONTINENTAL,
  country: "ES",
  dates: "EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM y|d/M/yy",
  times: "H:mm:ss (zzzz)|H:mm:ss z|H:mm:ss|H:mm",
  joins: ", |, | | ",
  halves: "a.\xa0m.|p.\xa0m.",
  months: "ene feb mar abr may jun jul ago sept oct nov dic",
  days: "lun mar mié jue vie sáb dom",
};
const EASTERN: Conventions = {
  ...ROOT,
  money: ENGLISH.money,
  months: "1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月",
};

const BY_TAG: Readonly<Record<string, Conventions>> = {
  und: ROOT,
  en: ENGLISH,
  "en-GB": {
    ...ENGLISH,
    dates: "EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y",
    times: ROOT.times,
    halves: "am|pm",
    months: ROOT.months.replace("Sep", "Sept"),
  },
  de: {
    ...CONTINENTAL,
    country: "DE",
    dates: "EEEE, d. MMMM y|d. MMMM y|dd.MM.y|dd.MM.yy",
    joins: " 'um' | 'um' |, |, ",
    months: "Jan. Feb. März Apr. Mai Juni Juli Aug. Sept. Okt. Nov. Dez.",
    days: "Mo. Di. Mi. Do. Fr. Sa. So.",
  },
  fr: {
    ...CONTINENTAL,
    country: "FR",
    signs: ",\u202f-",
    dates: "EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/y",
    joins: " 'à' | 'à' |, | ",
    months: "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.",
    days: "lun. mar. mer. jeu. ven. sam. dim.",
  },
  es: SPANISH,
  "es-AR": {
    ...SPANISH,
    money: ROOT.money,
    times: ROOT.times,
    months: "ene. feb. mar. abr. may. jun. jul. ago. sep. oct. nov. dic.",
  },
  it: {
    ...CONTINENTAL,
    country: "IT",
    percent: ROOT.percent,
    dates: "EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/yy",
    joins: " | |, |, ",
    months: "gen feb mar apr mag giu lug ago set ott nov dic",
    days: "lun mar mer gio ven sab dom",
  },
  pt: {
    ...ROOT,
    country: "BR",
    signs: CONTINENTAL.signs,
    dates: "EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d 'de' MMM 'de' y|dd/MM/y",
    months: "jan. fev. mar. abr. mai. jun. jul. ago. set. out. nov. dez.",
    days: "seg. ter. qua. qui. sex. sáb. dom.",
  },
  nl: {
    ...ROOT,
    country: "NL",
    signs: CONTINENTAL.signs,
    money: "¤\xa0#,##0.00;¤\xa0-#,##0.00",
    dates: "EEEE d MMMM y|d MMMM y|d MMM y|dd-MM-y",
    joins: " 'om' | 'om' | | ",
    halves: "a.m.|p.m.",
    months: "jan. feb. mrt. apr. mei jun. jul. aug. sep. okt. nov. dec.",
    days: "ma di wo do vr za zo",
  },
  fi: {
    ...CONTINENTAL,
    country: "FI",
    signs: ",\xa0−",
    dates: "cccc d. MMMM y|d. MMMM y|d.M.y|d.M.y",
    times: "H.mm.ss zzzz|H.mm.ss z|H.mm.ss|H.mm",
    joins: " 'klo' | 'klo' | 'klo' | ",
    halves: "ap.|ip.",
    months:
      "tammik. helmik. maalisk. huhtik. toukok. kesäk. heinäk. elok. syysk. lokak. marrask. jouluk.",
    days: "ma ti ke to pe la su",
    longDays: "maanantaina tiistaina keskiviikkona torstaina perjantaina lauantaina sunnuntaina",
  },
  sv: {
    ...CONTINENTAL,
    country: "SE",
    signs: ",\xa0−",
    dates: "EEEE d MMMM y|d MMMM y|d MMM y|y-MM-dd",
    halves: "fm|em",
    months: "jan. feb. mars apr. maj juni juli aug. sep. okt. nov. dec.",
    days: "mån tis ons tors fre lör sön",
  },
  ja: {
    ...EASTERN,
    country: "JP",
    dates: "y年M月d日EEEE|y年M月d日|y/MM/dd|y/MM/dd",
    times: "H時mm分ss秒 zzzz|H:mm:ss z|H:mm:ss|H:mm",
    halves: "午前|午後",
    days: "月 火 水 木 金 土 日",
  },
  zh: {
    ...EASTERN,
    country: "CN",
    dates: "y年M月d日EEEE|y年M月d日|y年M月d日|y/M/d",
    times: "zzzz ah:mm:ss|z ah:mm:ss|ah:mm:ss|ah:mm",
    halves: "上午|下午",
    days: "周一 周二 周三 周四 周五 周六 周日",
  },
};

export const MODELLED_TAGS: readonly string[] = Object.keys(BY_TAG).filter((tag) => tag !== "und");

export function inflectedDays({ language }: JavaLocale): string[] | undefined {
  return Object.hasOwn(BY_TAG, language) ? BY_TAG[language]?.longDays?.split(" ") : undefined;
}

export function conventionsOf({ tag, language, country, script }: JavaLocale): Conventions {
  const [own, general] = [tag, language].map((key) =>
    Object.hasOwn(BY_TAG, key) ? BY_TAG[key] : undefined,
  );
  return (
    own ??
    (general?.country === country && !script
      ? general
      : giveUp(`the formats of the locale ${tag} are not modelled`))
  );
}

/** `style` counts from 0 for full to 3 for short. Either may be left out. */
export function localisedPattern(
  locale: JavaLocale,
  dateStyle?: number,
  timeStyle?: number,
): string {
  const { dates, times, joins } = conventionsOf(locale);
  const pick = (choices: string, style: number | undefined): string =>
    choices.split("|")[style ?? -1] ?? "";
  const join =
    dateStyle === undefined || timeStyle === undefined
      ? ""
      : pick(joins, Math.max(dateStyle, timeStyle));
  return pick(dates, dateStyle) + join + pick(times, timeStyle);
}
