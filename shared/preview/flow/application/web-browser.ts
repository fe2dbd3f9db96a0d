import { nativeClass, type Methods } from "../../language/library/native-class";
import type { JavaObject } from "../../language/values/value";
import { BROWSER, onlyOnServer, userAgent } from "./request";
import { readerLocale } from "./service";

/** The first that fits counts, since browsers name each other. Each pattern takes the version. */
const BROWSERS: Record<string, RegExp> = {
  Edge: / edg(?:e|a|ios)?\/(\d+)\.(\d+)/i,
  Opera: / opr\/(\d+)\.(\d+)/i,
  Chrome: / (?:(?:headless)?chrome|crios)\/(\d+)\.(\d+)/i,
  Firefox: / (?:firefox|fxios)\/(\d+)\.(\d+)/i,
  Safari: / version\/(\d+)\.(\d+).* safari\//i,
  IE: /msie (\d+)\.(\d+)/i,
};

const SYSTEMS: Record<string, RegExp> = {
  WindowsPhone: /windows phone/i,
  Windows: /windows /i,
  Android: /android/i,
  Linux: /linux/i,
  IPhone: /iphone/i,
  MacOSX: /mac(?:intosh| os ?x)/i,
  ChromeOS: /; cros /i,
};

function firstOf(patterns: Record<string, RegExp>, agent: string): [string, RegExp] | undefined {
  return Object.entries(patterns).find(([, pattern]) => pattern.test(agent));
}

function tests(patterns: Record<string, RegExp>): Methods<JavaObject> {
  return {
    [`boolean is${Object.keys(patterns).join("|is")}()`]: ({ machine, name }) =>
      firstOf(patterns, userAgent(machine))?.[0] === name.slice("is".length),
  };
}

/** Follows `WebBrowser`, as in Flow 24.9. */
export const WEB_BROWSER = nativeClass(BROWSER, {
  changes: "never",
  methods: {
    ...tests(BROWSERS),
    ...tests(SYSTEMS),
    "Locale getLocale()": ({ machine }) => readerLocale(machine),
    "String getBrowserApplication|getUserAgent()": ({ machine }) => userAgent(machine),
    "int getBrowserMajorVersion|getBrowserMinorVersion()": ({ machine, name }) => {
      const agent = userAgent(machine);
      return Number(
        firstOf(BROWSERS, agent)?.[1].exec(agent)?.[name.includes("Major") ? 1 : 2] ?? -1,
      );
    },
  },
  otherwise: onlyOnServer,
});
