import { nativeClass, type Call } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { javaError, known } from "../../language/values/signals";
import { JavaArray, JavaObject, type Value } from "../../language/values/value";
import { listOf } from "../core/java-values";
import { FLOW } from "../core/names";
import { turnOf, vaadinMajor } from "../core/turn";
import { localeOf } from "../core/ui";
import { beansOf } from "./beans";
import { readerLocale } from "./service";

const PROVIDER = `${FLOW}.i18n.I18NProvider`;
const DEFAULT_PROVIDER = `${FLOW}.i18n.DefaultI18NProvider`;
const LOCALE = "java.util.Locale";
const TRANSLATIONS = "vaadin-i18n/translations";

class DefaultProvider extends JavaObject {
  locales: Value = null;
}

/** The language tags of a bundle's files. The file with no language gives an empty one. */
function tagsOf(machine: Machine, bundle: string): string[] {
  return Object.keys(turnOf(machine).program.resources)
    .filter((name) => name.startsWith(bundle))
    .flatMap((name) => /^(|_\w+)\.properties$/.exec(name.slice(bundle.length))?.slice(1) ?? [])
    .map((suffix) => suffix.slice(1).replaceAll("_", "-"))
    .toSorted();
}

/** A bundle's text, null if it lacks the key, or undefined if no file fits the locale. */
export function bundleText(
  machine: Machine,
  name: string,
  locale: Value,
  key: string,
): string | null | undefined {
  const tag = machine.text(machine.invoke(locale, "toLanguageTag"));
  // The JDK falls back on the server's own language.
  const fits = (each: string): boolean =>
    each === "" || [tag, "en-US"].some((wanted) => `${wanted}-`.startsWith(`${each}-`));
  if (!tagsOf(machine, name.replaceAll(".", "/")).some(fits)) return undefined;
  const bundle = known(machine.invokeStatic("java.util.ResourceBundle", "getBundle", name, locale));
  if (machine.invoke(bundle, "containsKey", key) !== true) return null;
  return machine.text(machine.invoke(bundle, "getString", key));
}

export function formatted(
  machine: Machine,
  text: string,
  locale: Value,
  args: readonly Value[],
): Value {
  if (args.length === 0) return text;
  const format = machine.create("java.text.MessageFormat", text, locale);
  return machine.invoke(format, "format", new JavaArray("java.lang.Object", [...args]));
}

function findProvider(machine: Machine): Value {
  const listed = turnOf(machine).program.startUp.filter(({ role }) => role === "i18n-provider");
  const beans = beansOf(machine);
  const bean =
    beans.definitions.mentioning(/I18NProvider/).length > 0 &&
    beans.find(machine.classNamed(PROVIDER));
  if (bean) return bean;
  const tags = tagsOf(machine, TRANSLATIONS);
  if (tags.length > 0) {
    const locales = tags
      .filter(Boolean)
      .map((tag) => machine.invokeStatic(LOCALE, "forLanguageTag", tag));
    return Object.assign(new DefaultProvider(DEFAULT_PROVIDER), {
      locales: listOf(machine, locales),
    });
  }
  const [own] = listed.flatMap(({ className }) =>
    beans.definitions.in(machine.classNamed(className)),
  );
  if (!own) return null;
  machine.assume(
    `The server is taken to be set up with ${own.type.simpleName} for its translations.`,
  );
  return beans.get(own);
}

/** The application's `I18NProvider`, or null. */
export function providerOf(machine: Machine): Value {
  return machine.state(findProvider);
}

export function providedLocales(machine: Machine): Value[] {
  const provider = providerOf(machine);
  if (provider === null) return [];
  return [...machine.iterate(known(machine.invoke(provider, "getProvidedLocales")))];
}

/** A new session's locale. Follows `VaadinService.setLocale` of Flow 24.9. */
export function chooseLocale(machine: Machine, provided: readonly Value[]): Value | undefined {
  const wanted = readerLocale(machine);
  const language = (locale: Value): Value => machine.invoke(locale, "getLanguage");
  return (
    provided.find((each) => machine.equals(each, wanted)) ??
    provided.find((each) => language(each) === language(wanted)) ??
    provided[0]
  );
}

/** `Component.getTranslation`. The locale may stand before or after the key. */
export function translate(machine: Machine, args: readonly Value[]): Value {
  const at = args.slice(0, 2).findIndex((each) => machine.isInstance(each, LOCALE));
  const locale = args[at] ?? localeOf(machine);
  const [key = null, ...rest] = args.filter((_, index) => index !== at);
  const provider = providerOf(machine);
  if (provider === null) return `!{${machine.text(key)}}!`;
  const [only] = rest;
  const isSpread = rest.length === 1 && only instanceof JavaArray && only.elementType.includes(".");
  const parameters = isSpread ? only : new JavaArray("java.lang.Object", rest);
  return machine.invoke(provider, "getTranslation", key, locale, parameters);
}

function defaultTranslation(
  { machine }: Call<DefaultProvider>,
  key: string | null,
  locale: Value,
  args: Value[],
): Value {
  if (key === null) return "";
  const text = bundleText(machine, TRANSLATIONS.replace("/", "."), locale, key);
  if (text === undefined) return key;
  if (text === null) return `!${machine.text(machine.invoke(locale, "getLanguage"))}: ${key}`;
  return formatted(machine, text, locale, args);
}

function translateStatically({ machine }: Call<null>, args: Value[]): Value {
  if (providerOf(machine) !== null || vaadinMajor(machine) >= 25) return translate(machine, args);
  throw javaError(
    "IllegalStateException",
    "I18NProvider is not available via current VaadinService. VaadinService, Instantiator or I18NProvider is null.",
  );
}

/** Follow `I18NProvider` and `DefaultI18NProvider` of Flow 24.9. */
export const TRANSLATION_CLASSES = [
  nativeClass(PROVIDER, {
    kind: "interface",
    statics: { "String translate(Object...)": translateStatically },
    methods: {
      "String getTranslation(Object, Locale, Object...)": (
        { self, machine },
        key: Value,
        locale: Value,
        args: Value[],
      ) =>
        machine.invoke(
          self,
          "getTranslation",
          machine.text(key),
          locale,
          new JavaArray("java.lang.Object", args),
        ),
    },
  }),
  nativeClass<DefaultProvider>(DEFAULT_PROVIDER, {
    implements: [PROVIDER],
    changes: "never",
    allocate: () => new DefaultProvider(DEFAULT_PROVIDER),
    constructors: {
      "(List, ClassLoader...)": ({ self }, locales: Value) => void (self.locales = locales),
    },
    methods: {
      "List getProvidedLocales()": ({ self }) => self.locales,
      "String getTranslation(String, Locale, Object...)": defaultTranslation,
    },
  }),
];
