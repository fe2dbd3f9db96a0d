import { REFLECTION } from "../../language/builtins/reflection";
import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { fail, giveUp, required } from "../basics/failures";
import { forEachOf, Holder } from "../basics/objects";
import { readOnlyCursor } from "../collections/collection";
import { HashStore } from "../collections/hash-store";
import { JavaMap, newMap, newSet } from "../collections/map";
import { defaultLocale, JavaLocale, localeOf } from "../locales/locale";
import { openResource, resourceAddress } from "./class-path";
import { parseProperties } from "./properties";
import { wholeText } from "./sources";

const LOADER = "java.lang.ClassLoader";
const BUNDLE = "java.util.ResourceBundle";
type Bundle = Holder<{ name: string; locale: JavaLocale; texts: Map<string, string> }>;

function besideClass({ machine, self }: Call<JavaClass>, name: string): string {
  if (name.startsWith("/")) return name.slice(1);
  const folders = machine.text(machine.invoke(self, "getName")).split(".").slice(0, -1);
  return [...folders, name].join("/");
}

/** The files of a locale that exist, the most general first. */
function bundleFiles(machine: Machine, name: string, locale: JavaLocale): [JavaLocale, string][] {
  const candidates = [
    new JavaLocale(""),
    new JavaLocale(locale.language),
    new JavaLocale(locale.language, locale.country),
    locale,
  ];
  return candidates.flatMap((each): [JavaLocale, string][] => {
    const file = [name.replaceAll(".", "/"), each.toString()].filter(Boolean).join("_");
    const text = machine.surroundings.resource?.(`${file}.properties`);
    return text === undefined ? [] : [[each, text]];
  });
}

function loadBundle(machine: Machine, name: string, locale: JavaLocale): Bundle {
  const own = bundleFiles(machine, name, locale);
  const fits = locale.language === "" || own.some(([{ language }]) => language !== "");
  const files = fits ? own : bundleFiles(machine, name, defaultLocale());
  const [found] =
    files.at(-1) ?? giveUp(`the resource bundle ${name} is not among the repository's files`);
  for (const [, text] of files) machine.allocate(text.length);
  return new Holder(BUNDLE, {
    name,
    locale: found,
    texts: new Map(files.flatMap(([, text]) => [...parseProperties(text)])),
  });
}

function loadedBundles(): Map<string, Bundle> {
  return new Map();
}

function getBundle({ machine }: Call<null>, name: string | null, given?: Value): Bundle {
  const [locale, bundles] = [localeOf(given), machine.state(loadedBundles)];
  const key = `${required(name)} ${locale.tag}`;
  const bundle = bundles.get(key) ?? loadBundle(machine, required(name), locale);
  bundles.set(key, bundle);
  return bundle;
}

function finding(method: string): Methods<unknown> {
  return {
    [`${method}(String)`]: ({ machine }, name: string | null) =>
      resourceAddress(machine, required(name)),
    [`${method}AsStream(String)`]: ({ machine }, name: string | null) =>
      openResource(machine, required(name)),
  };
}

const OF_CLASS: Methods<JavaClass> = {
  "getClassLoader()": () => new JavaObject(LOADER),
  "getResource(String)": (call, name: string | null) =>
    resourceAddress(call.machine, besideClass(call, required(name))),
  "getResourceAsStream(String)": (call, name: string | null) =>
    openResource(call.machine, besideClass(call, required(name))),
};

/** Follows ClassLoader, ResourceBundle and Properties, of JDK 17. */
export const RESOURCE_CLASSES = [
  // The language declares Class, and knows nothing of streams.
  ...REFLECTION.filter(({ name }) => name === "java.lang.Class").map((table) => ({
    ...table,
    methods: { ...table.methods, ...OF_CLASS },
  })),
  nativeClass(LOADER, {
    changes: "never",
    statics: {
      "getSystemClassLoader()": () => new JavaObject(LOADER),
      ...finding("getSystemResource"),
    },
    methods: {
      "loadClass(String)": ({ machine }, name: string | null) =>
        machine.invokeStatic("java.lang.Class", "forName", required(name)),
      ...finding("getResource"),
    },
  }),
  nativeClass<Bundle>(BUNDLE, {
    changes: "never",
    statics: forEachOf(["", ", Locale", ", Locale, ClassLoader"], (more) => ({
      [`getBundle(String${more})`]: getBundle,
    })),
    methods: {
      "getString|getObject(String)": ({ self }, key: string) =>
        self.value.texts.get(required(key)) ??
        fail(
          "java.util.MissingResourceException",
          `Can't find resource for bundle java.util.PropertyResourceBundle, key ${key}`,
        ),
      "containsKey(String)": ({ self }, key: string) => self.value.texts.has(key),
      "keySet()": ({ machine, self }) => newSet(machine, self.value.texts.keys()),
      "getKeys()": ({ machine, self }) =>
        readOnlyCursor([...newSet(machine, self.value.texts.keys())]),
      "getLocale()": ({ self }) => self.value.locale,
      "getBaseBundleName()": ({ self }) => self.value.name,
    },
  }),
  nativeClass<JavaMap>("java.util.Properties", {
    extends: "java.util.Hashtable",
    constructors: { "()": () => {}, "(int)": () => {} },
    allocate: (machine, type) =>
      Object.assign(new JavaMap(machine, type.name, new HashStore(machine, "concurrent", 8)), {
        rejectsNull: true,
      }),
    methods: {
      "load(Object)": ({ machine, self }, source: Value) => {
        for (const [key, value] of parseProperties(wholeText(machine, source, "ISO-8859-1")))
          self.put(key, value);
      },
      "getProperty(String)": ({ self }, key: string) => self.get(key),
      "getProperty(String, String)": ({ self }, key: string, fallback: string) =>
        self.get(key) ?? fallback,
      "Object setProperty(String, String)": ({ self }, key: string, value: string) =>
        self.put(key, value),
      "propertyNames()": ({ machine, self }) => {
        const names = machine.create("java.util.Hashtable");
        for (const { key } of self.store.entries()) machine.invoke(names, "put", key, key);
        return machine.invoke(names, "keys");
      },
      "stringPropertyNames()": ({ machine, self }) =>
        machine.invoke(
          newMap(
            machine,
            self.store.entries().map(({ key }) => [key, key]),
          ),
          "keySet",
        ),
    },
  }),
];
