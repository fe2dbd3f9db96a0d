import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, javaError } from "../../language/values/signals";
import { JavaArray, JavaObject, type Value } from "../../language/values/value";
import { Facts, getters } from "../core/facts";
import { functional } from "../core/tables";
import { localeOf } from "../core/ui";
import { beansOf, CONTEXT, ENVIRONMENT } from "./beans";
import { APPLICATION_LISTENER, publish } from "./events";
import { converted, property, resolve, valueOf } from "./properties";
import { readerLocale } from "./service";
import { LOADS_RESOURCES, RESOURCE_LOADER } from "./spring-resources";
import { bundleText, formatted } from "./translations";

const IN = "org.springframework";
const EVENT = `${IN}.context.ApplicationEvent`;
const MESSAGES = `${IN}.context.MessageSource`;
const NO_MESSAGE = `${IN}.context.NoSuchMessageException`;
const PUBLISHER = `${IN}.context.ApplicationEventPublisher`;
const FACTORY = `${IN}.beans.factory.BeanFactory`;

export const RUNNERS = [`${IN}.boot.CommandLineRunner`, `${IN}.boot.ApplicationRunner`] as const;
export const ARGUMENTS = `${IN}.boot.ApplicationArguments`;

/** What Spring, CDI and Quarkus announce as an application starts. */
export const LIFE_EVENTS = {
  beforeRunners: [
    `${IN}.context.event.ContextRefreshedEvent`,
    `${IN}.boot.context.event.ApplicationStartedEvent`,
    "jakarta.enterprise.event.Startup",
    "io.quarkus.runtime.StartupEvent",
  ],
  afterRunners: [`${IN}.boot.context.event.ApplicationReadyEvent`],
};

class Messages extends JavaObject {
  bundles: string[] = [];
  usesCode = false;
}

function message(
  { self, machine }: Call<JavaObject>,
  code: string,
  args: Value,
  fallback: string | null | undefined,
  given: Value,
): Value {
  const locale = given ?? localeOf(machine);
  const own = self instanceof Messages ? self : undefined;
  const bundles =
    own?.bundles ?? (property(machine, "spring.messages.basename") ?? "messages").split(",");
  const texts = bundles.map((name) =>
    bundleText(machine, name.trim().replace(/^classpath:\/?/, ""), locale, code),
  );
  if (texts.every((each) => each === undefined))
    throw new GiveUp("The files of these messages are not in this repository.");
  const text = texts.find((each) => typeof each === "string") ?? fallback;
  if (typeof text === "string")
    return formatted(machine, text, locale, args instanceof JavaArray ? args.items : []);
  if (own?.usesCode) return code;
  if (text === null) return null;
  throw javaError(
    NO_MESSAGE,
    `No message found under code '${code}' for locale '${machine.text(locale)}'.`,
  );
}

const OF_MESSAGES: Methods<JavaObject> = {
  "String getMessage(String, Object[], Locale)": (call, code: string, args: Value, locale: Value) =>
    message(call, code, args, undefined, locale),
  "String getMessage(String, Object[], String, Locale)": message,
};

function beanOf(machine: Machine, type: JavaClass, name?: string): Value {
  const bean = beansOf(machine).find(type, name);
  if (bean === undefined) throw new GiveUp(`The ${type.simpleName} is a bean of a server's.`);
  return bean;
}

function typed(
  { machine }: Call<JavaObject>,
  key: string,
  type: JavaClass,
  fallback: Value = null,
): Value {
  const text = property(machine, key);
  return text === undefined ? fallback : converted(machine, text, { type, typeArguments: [] });
}

const marker = (name: string): NativeClass => nativeClass(name, { kind: "interface" });

/** Follow the context of Spring 6.2, and the runners of Spring Boot 3.5. */
export const SPRING_CLASSES = [
  functional(RUNNERS[0], "run(String[])"),
  functional(RUNNERS[1], "run(ApplicationArguments)"),
  functional(APPLICATION_LISTENER, "onApplicationEvent(E)"),
  ...[MESSAGES, PUBLISHER, FACTORY, `${IN}.beans.factory.InitializingBean`].map(marker),
  ...["ConfigurableBeanFactory", "BeanDefinition"].map((name) =>
    nativeClass(`${IN}.beans.factory.config.${name}`, {
      kind: "interface",
      constants: { SCOPE_SINGLETON: "singleton", SCOPE_PROTOTYPE: "prototype" },
    }),
  ),
  nativeClass(ARGUMENTS, {
    changes: "never",
    methods: { "boolean containsOption(String)": () => false },
  }),
  nativeClass(`${IN}.boot.web.servlet.support.SpringBootServletInitializer`, { changes: "never" }),
  nativeClass<Facts>(EVENT, {
    allocate: () => new Facts(EVENT),
    constructors: {
      "(Object?)": ({ self }, source: Value) => void (self.facts.getSource = source),
    },
    methods: getters("getSource()"),
  }),
  ...Object.values(LIFE_EVENTS)
    .flat()
    .map((name) =>
      nativeClass(name, {
        changes: "never",
        ...(name.startsWith(IN) && { extends: EVENT, methods: getters("getApplicationContext()") }),
      }),
    ),
  nativeClass(CONTEXT, {
    implements: [MESSAGES, PUBLISHER, FACTORY, RESOURCE_LOADER],
    changes: "never",
    methods: {
      ...OF_MESSAGES,
      ...LOADS_RESOURCES,
      "T getBean(Class)": ({ machine }, type: JavaClass) => beanOf(machine, type),
      "T getBean(String, Class)": ({ machine }, name: string, type: JavaClass) =>
        beanOf(machine, type, name),
      "getEnvironment()": () => new JavaObject(ENVIRONMENT),
      "publishEvent(Object)": ({ machine }, event: JavaObject) => publish(machine, event),
    },
  }),
  nativeClass(ENVIRONMENT, {
    changes: "never",
    methods: {
      "String getProperty(String)": ({ machine }, key: string) => property(machine, key) ?? null,
      "String getProperty(String, String)": ({ machine }, key: string, fallback: string | null) =>
        property(machine, key) ?? fallback,
      "T getProperty(String, Class)": typed,
      "T getProperty(String, Class, T)": typed,
      "String getRequiredProperty(String)": ({ machine }, key: string) =>
        resolve(machine, `\${${key}}`),
      "T getRequiredProperty(String, Class)": ({ machine }, key: string, type: JavaClass) =>
        valueOf(machine, `\${${key}}`, { type, typeArguments: [] }),
      "boolean containsProperty(String)": ({ machine }, key: string) =>
        property(machine, key) !== undefined,
    },
  }),
  ...["", "Reloadable"].map((kind) =>
    nativeClass<Messages>(`${IN}.context.support.${kind}ResourceBundleMessageSource`, {
      implements: [MESSAGES],
      allocate: (_, type) => new Messages(type.name),
      methods: {
        ...OF_MESSAGES,
        "setBasename|setBasenames(String...)": ({ self }, names: string[]) =>
          void (self.bundles = names),
        "addBasenames(String...)": ({ self }, names: string[]) => void self.bundles.push(...names),
        "setUseCodeAsDefaultMessage(boolean)": ({ self }, uses: boolean) =>
          void (self.usesCode = uses),
        // The files have been read already, and never change.
        "setDefaultEncoding|setCacheSeconds(Object)": () => {},
      },
    }),
  ),
  // Spring's guides use these in a view's first lines. The rest runs from its source.
  nativeClass(`${IN}.util.StringUtils`, {
    statics: {
      "boolean hasLength(CharSequence)": (_, text: string | null) => Boolean(text),
      "boolean hasText(CharSequence)": ({ machine }, text: string | null) =>
        text !== null && machine.invoke(text, "isBlank") === false,
    },
  }),
  nativeClass(NO_MESSAGE, { extends: "java.lang.RuntimeException" }),
  nativeClass(`${IN}.context.i18n.LocaleContextHolder`, {
    statics: { "Locale getLocale()": ({ machine }) => readerLocale(machine) },
  }),
];
