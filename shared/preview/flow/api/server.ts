import { nativeClass, type Call } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import { Facts, getters } from "../core/facts";
import { listOf, nonNull, optionalOf } from "../core/java-values";
import { FLOW } from "../core/names";
import { ERROR_EVENT, SESSION, sessionOf, type Session } from "../core/session";
import { functional } from "../core/tables";
import { turnOf } from "../core/turn";
import { localeOf, uiOf } from "../core/ui";
import { RESOURCE_REGISTRY } from "./streams";
import { access, setLocale } from "./ui-class";

const IN = `${FLOW}.server`;
const SERVICE = `${IN}.VaadinService`;

export const NEEDS_REQUEST = "It needs a server's request, session or servlet.";

function onlyOnServer(): never {
  throw new GiveUp(NEEDS_REQUEST);
}

function versionPart({ machine, name }: Call<null>): Value {
  const { vaadinVersion } = turnOf(machine).program;
  const parts = vaadinVersion.split(".").map((part) => Number.parseInt(part));
  machine.assume(
    `Vaadin is taken to be version ${vaadinVersion}, whose components draw the preview.`,
  );
  return (
    parts[["getMajorVersion", "getMinorVersion", "getRevision"].indexOf(name)] ?? vaadinVersion
  );
}

/** Without a handler of the demo's, an exception goes on to the pane. */
function errorHandlerOf(machine: Machine): Value {
  return sessionOf(machine).errorHandler ?? machine.create(`${IN}.DefaultErrorHandler`);
}

export const SERVER_CLASSES = [
  nativeClass<Session>(SESSION, {
    changes: "never",
    statics: { "getCurrent()": ({ machine }) => sessionOf(machine) },
    methods: {
      "setAttribute(Object, Object?)": ({ self }, key: Value, value: Value) =>
        void self.attributes.set(key, value),
      "Object getAttribute(Object)": ({ self }, key: Value) => self.attributes.get(key) ?? null,
      "setErrorHandler(ErrorHandler)": ({ self }, handler: Value) =>
        void (self.errorHandler = nonNull(handler, "errorHandler can not be null!")),
      "getErrorHandler()": ({ machine }) => errorHandlerOf(machine),
      "getLocale()": ({ machine }) => localeOf(machine),
      "setLocale(Locale)": ({ machine }, locale: Value) => setLocale(machine, locale),
      "getUIs()": ({ machine }) => listOf(machine, [uiOf(machine)]),
      "getResourceRegistry()": () => new JavaObject(RESOURCE_REGISTRY),
      "getService()": () => new JavaObject(SERVICE),
      "access(Command)": ({ machine }, command: Value) => access(machine, command),
      "accessSynchronously(Command)": ({ machine }, command: Value) => void machine.call(command),
      // A demo has one thread, which always holds the lock.
      "lock|unlock|checkHasLock()": () => {},
      "boolean hasLock()": () => true,
    },
    otherwise: onlyOnServer,
  }),
  ...["Service", "ServletService", "Servlet", "Request", "ServletRequest", "Response"].map((name) =>
    nativeClass(`${IN}.Vaadin${name}`, {
      changes: "never",
      statics: {
        "getCurrent()": ({ type }) => new JavaObject(type.name),
        "getCurrentRequest|getCurrentResponse()": onlyOnServer,
      },
      otherwise: onlyOnServer,
    }),
  ),
  functional(`${IN}.ErrorHandler`, "error(ErrorEvent)"),
  nativeClass(`${IN}.DefaultErrorHandler`, {
    implements: [`${IN}.ErrorHandler`],
    changes: "never",
    methods: {
      "error(ErrorEvent)": ({ machine }, { facts }: Facts) =>
        turnOf(machine).uncaught(facts.getThrowable ?? null),
    },
  }),
  nativeClass<Facts>(ERROR_EVENT, {
    changes: "never",
    constructors: {
      "(Throwable)": (_, getThrowable: Value) => new Facts(ERROR_EVENT, { getThrowable }),
    },
    methods: {
      ...getters("getThrowable()"),
      "getComponent|getElement()": ({ self, machine, name }) =>
        optionalOf(machine, self.facts[name]),
    },
  }),
  nativeClass(`${IN}.Version`, {
    statics: { "getMajorVersion|getMinorVersion|getRevision|getFullVersion()": versionPart },
  }),
];
