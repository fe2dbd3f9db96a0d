import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { JavaArray, JavaObject, type Value } from "../../language/values/value";
import { Facts, getters } from "../core/facts";
import { listOf } from "../core/java-values";
import { readerLocale, SERVER_PACKAGE as IN, serviceOf } from "./service";

const REQUEST = `${IN}.VaadinServletRequest`;
export const RESPONSE = `${IN}.VaadinServletResponse`;
export const WRAPPED_SESSION = `${IN}.WrappedSession`;
export const BROWSER = `${IN}.WebBrowser`;
const COOKIES = ["jakarta", "javax"].map((home) => `${home}.servlet.http.Cookie`);

/** A request, a context or an HTTP session: it keeps values by a string or a class. */
export class Attributes extends JavaObject {
  readonly values = new Map<Value, Value>();
}

export const ATTRIBUTES: Methods<Attributes> = {
  "setAttribute(Object, Object?)": ({ self }, key: Value, value: Value) =>
    void self.values.set(key, value),
  "Object getAttribute(Object)": ({ self }, key: Value) => self.values.get(key) ?? null,
  "removeAttribute(Object)": ({ self }, key: Value) => void self.values.delete(key),
};

const makeRequest = (): Attributes => new Attributes(REQUEST);
const makeHttpSession = (): Attributes => new Attributes(WRAPPED_SESSION);
const makeJar = (): Map<Value, Facts> => new Map();

export const requestOf = (machine: Machine): Attributes => machine.state(makeRequest);
export const httpSessionOf = (machine: Machine): Attributes => machine.state(makeHttpSession);

export function onlyOnServer(): never {
  throw new GiveUp("It needs a server's request, session or servlet.");
}

export function userAgent(machine: Machine): string {
  const { browser } = serviceOf(machine).start;
  if (browser === undefined) throw new GiveUp("It depends on the reader's browser.");
  return browser;
}

/** A browser starts with the cookie of its session, and keeps those that the demo sets. */
function cookies({ machine }: Call<unknown>): Value {
  const [type = ""] = COOKIES;
  const session = new Facts(type, { getName: "JSESSIONID", getValue: sessionId(machine) });
  const kept = [...machine.state(makeJar).values()];
  return new JavaArray(kept[0]?.className ?? type, [session, ...kept]);
}

function drawSessionId(machine: Machine): string {
  const id = machine.text(machine.invokeStatic("java.util.UUID", "randomUUID"));
  return id.replaceAll("-", "").toUpperCase();
}

const sessionId = (machine: Machine): string => machine.state(drawSessionId);

const OF_REQUEST: Methods<Attributes> = {
  ...ATTRIBUTES,
  "Locale getLocale()": ({ machine }) => readerLocale(machine),
  "getLocales()": ({ machine }) =>
    machine.invokeStatic(
      "java.util.Collections",
      "enumeration",
      listOf(machine, [readerLocale(machine)]),
    ),
  "String getHeader(String)": ({ machine }, name: string) => {
    if (/^user-agent$/i.test(name)) return userAgent(machine);
    if (!/^accept-language$/i.test(name)) return onlyOnServer();
    return machine.invoke(readerLocale(machine), "toLanguageTag");
  },
  // The query of the page's address goes to the router, and is no parameter of this request.
  "String getParameter(String)": ({ machine }) =>
    serviceOf(machine).start.location?.includes("?") ? onlyOnServer() : null,
  "String getContextPath()": () => "",
  "getCookies()": cookies,
  "getService()": ({ machine }) => serviceOf(machine),
  "getWrappedSession|getSession(boolean...)": ({ machine }) => httpSessionOf(machine),
  "this getHttpServletRequest()": () => {},
  // Nobody has logged in.
  "getUserPrincipal|getRemoteUser|getAuthType()": () => null,
  "boolean isUserInRole(String)": () => false,
};

function addCookie({ machine }: Call<JavaObject>, { className, facts }: Facts): void {
  const { getName = null, getValue = null, getMaxAge } = facts;
  const jar = machine.state(makeJar);
  if (getMaxAge === 0) jar.delete(getName);
  else jar.set(getName, new Facts(className, { getName, getValue, getMaxAge: -1 }));
}

/** Follow `VaadinRequest` and `VaadinResponse` of Flow 24.9, and Servlet 6's `Cookie`. */
export const REQUEST_CLASSES = [
  nativeClass(`${IN}.VaadinRequest`, {
    kind: "interface",
    statics: { "getCurrent()": ({ machine }) => requestOf(machine) },
  }),
  nativeClass<Attributes>(REQUEST, {
    implements: [`${IN}.VaadinRequest`],
    changes: "never",
    statics: { "getCurrent()": ({ machine }) => requestOf(machine) },
    methods: OF_REQUEST,
    otherwise: onlyOnServer,
  }),
  nativeClass(`${IN}.VaadinResponse`, {
    kind: "interface",
    statics: { "getCurrent()": () => new JavaObject(RESPONSE) },
  }),
  nativeClass(RESPONSE, {
    implements: [`${IN}.VaadinResponse`],
    changes: "never",
    statics: { "getCurrent()": () => new JavaObject(RESPONSE) },
    methods: { "addCookie(Cookie)": addCookie, "this getHttpServletResponse()": () => {} },
    otherwise: onlyOnServer,
  }),
  nativeClass<Attributes>(WRAPPED_SESSION, {
    changes: "never",
    methods: {
      ...ATTRIBUTES,
      "String getId()": ({ machine }) => sessionId(machine),
      // A preview's session lasts as long as its demo.
      "setMaxInactiveInterval(int)": () => {},
    },
    otherwise: onlyOnServer,
  }),
  ...COOKIES.map((name) =>
    nativeClass<Facts>(name, {
      constructors: {
        "(String, String)": (_, getName: string, getValue: string | null) =>
          new Facts(name, { getName, getValue, getMaxAge: -1 }),
      },
      methods: {
        ...getters("String getName|getValue|getPath|getDomain()", "int getMaxAge()"),
        "setValue|setPath|setDomain|setMaxAge|setSecure|setHttpOnly(Object)": (
          { self, name: setter },
          value: Value,
        ) => void (self.facts[setter.replace("set", "get")] = value),
      },
    }),
  ),
];
