import { nativeClass, type Call } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { BROWSER, httpSessionOf, onlyOnServer } from "../application/request";
import { serviceOf } from "../application/service";
import { DEPLOYMENT } from "../application/service-classes";
import { Facts, getters } from "../core/facts";
import { listOf, nonNull, optionalOf } from "../core/java-values";
import { FLOW } from "../core/names";
import { ERROR_EVENT, SESSION, sessionOf, type Session } from "../core/session";
import { functional } from "../core/tables";
import { turnOf } from "../core/turn";
import { uiOf } from "../core/ui";
import { RESOURCE_REGISTRY } from "./streams";
import { access, setLocale } from "./ui-class";

const IN = `${FLOW}.server`;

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

/** Follow `VaadinSession`, its `ErrorHandler` and `Version` of Flow 24.9. */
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
      "Locale getLocale()": ({ self, machine }) =>
        self.locale ?? machine.invokeStatic("java.util.Locale", "getDefault"),
      "setLocale(Locale)": ({ self, machine }, locale: Value) =>
        setLocale(machine, (self.locale = locale)),
      "getBrowser()": () => new JavaObject(BROWSER),
      "getSession()": ({ machine }) => httpSessionOf(machine),
      "getConfiguration()": () => new JavaObject(DEPLOYMENT),
      // The pane lists an address that only such a handler would serve, when it is loaded.
      "addRequestHandler|removeRequestHandler(Object?)": () => {},
      "getUIs()": ({ machine }) => listOf(machine, [uiOf(machine)]),
      "getResourceRegistry()": () => new JavaObject(RESOURCE_REGISTRY),
      "getService()": ({ machine }) => serviceOf(machine),
      "access(Command)": ({ machine }, command: Value) => access(machine, command),
      "accessSynchronously(Command)": ({ machine }, command: Value) => void machine.call(command),
      // A demo has one thread, which always holds the lock.
      "lock|unlock|checkHasLock()": () => {},
      "boolean hasLock()": () => true,
    },
    otherwise: onlyOnServer,
  }),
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
