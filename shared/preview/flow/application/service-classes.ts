import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { javaError } from "../../language/values/signals";
import { JavaObject, type EnumConstant, type Value } from "../../language/values/value";
import { getters } from "../core/facts";
import { Registration } from "../core/java-values";
import { FLOW, inComponent } from "../core/names";
import { functional } from "../core/tables";
import { turnOf } from "../core/turn";
import { subscribe } from "../dom/state-node";
import { beansOf } from "./beans";
import { Attributes, ATTRIBUTES, onlyOnServer, requestOf, RESPONSE } from "./request";
import { SERVER_PACKAGE as IN, SERVICE, serviceOf, type Service } from "./service";
import { providerOf } from "./translations";

const INSTANTIATOR = `${FLOW}.di.Instantiator`;
const CONTEXT = `${IN}.VaadinContext`;
export const DEPLOYMENT = `${FLOW}.function.DeploymentConfiguration`;
const INLINE = inComponent("page.Inline");

const makeContext = (): Attributes => new Attributes(CONTEXT);

const OF_SERVICE: Methods<Service> = {
  "Registration addSessionInitListener(SessionInitListener)": ({ self }, listener: Value) =>
    new Registration(subscribe(self.sessionListeners, listener)),
  "Registration addUIInitListener(UIInitListener)": ({ self }, listener: Value) =>
    new Registration(subscribe(self.uiListeners, listener)),
  // A preview's session never ends, and its connection is never lost.
  "Registration addSessionDestroyListener|addServiceDestroyListener(Object?)": () =>
    new Registration(() => {}),
  "setSystemMessagesProvider(Object?)": () => {},
  "getInstantiator()": () => new JavaObject(INSTANTIATOR),
  "getDeploymentConfiguration()": () => new JavaObject(DEPLOYMENT),
  "getContext()": ({ machine }) => machine.state(makeContext),
  "getRouter()": () => new JavaObject(`${FLOW}.router.Router`),
};

function create(machine: Machine, type: JavaClass): Value {
  if (type.origin === "source" && (type.kind === "interface" || type.modifiers.has("abstract")))
    throw javaError("IllegalArgumentException", `Unable to create an instance of '${type.name}'.`);
  return beansOf(machine).create(type);
}

function leavesPageAlone({ machine }: Call<unknown>): void {
  machine.assume(
    "This changes the page that a server sends. The demo is taken to work without that.",
  );
}

function addStyleSheet(machine: Machine, url: string): void {
  turnOf(machine).report.dependencies.push({ kind: "stylesheet", url });
}

function addLink(call: Call<JavaObject>, args: Value[]): void {
  const [relation, href] = args.filter((arg) => typeof arg === "string");
  if (href === undefined) leavesPageAlone(call);
  else if (relation === "stylesheet") addStyleSheet(call.machine, href);
}

function addInline(call: Call<JavaObject>, args: Value[]): void {
  const text = args.find((arg) => typeof arg === "string");
  const isStyle = (args.at(-1) as EnumConstant | null)?.name === "STYLESHEET";
  if (text === undefined || !isStyle) return leavesPageAlone(call);
  addStyleSheet(call.machine, `data:text/css;charset=utf-8,${encodeURIComponent(text)}`);
}

const enumOf = (name: string, constants: string): NativeClass =>
  nativeClass(name, { kind: "enum", enumConstants: constants.split(" ") });

/** Follow `VaadinService`, its events, `Instantiator` and `AppShellSettings` of Flow 24.9. */
export const SERVICE_CLASSES = [
  nativeClass<Service>(`${IN}.VaadinService`, {
    changes: "never",
    statics: {
      "getCurrent()": ({ machine }) => serviceOf(machine),
      "getCurrentRequest|getCurrentServletRequest()": ({ machine }) => requestOf(machine),
      "getCurrentResponse()": () => new JavaObject(RESPONSE),
    },
    methods: OF_SERVICE,
    otherwise: onlyOnServer,
  }),
  nativeClass(SERVICE, { extends: `${IN}.VaadinService` }),
  nativeClass(`${IN}.VaadinServlet`, {
    changes: "never",
    statics: { "getCurrent()": ({ type }) => new JavaObject(type.name) },
    methods: { "getService()": ({ machine }) => serviceOf(machine) },
    otherwise: onlyOnServer,
  }),
  functional(`${IN}.VaadinServiceInitListener`, "serviceInit(ServiceInitEvent)"),
  functional(`${IN}.SessionInitListener`, "sessionInit(SessionInitEvent)"),
  functional(`${IN}.UIInitListener`, "uiInit(UIInitEvent)"),
  nativeClass(`${IN}.ServiceInitEvent`, {
    changes: "never",
    methods: {
      ...getters("getSource()"),
      "addIndexHtmlRequestListener|addBootstrapListener|addDependencyFilter(Object?)":
        leavesPageAlone,
      // The pane lists an address that only such a handler would serve, when it is loaded.
      "addRequestHandler|addVaadinRequestInterceptor|setExecutor(Object?)": () => {},
    },
  }),
  nativeClass(`${IN}.SessionInitEvent`, {
    changes: "never",
    methods: getters("getSource|getService|getSession|getRequest()"),
  }),
  nativeClass(`${IN}.UIInitEvent`, { changes: "never", methods: getters("getSource|getUI()") }),
  nativeClass<Attributes>(CONTEXT, {
    changes: "never",
    methods: {
      ...ATTRIBUTES,
      "setAttribute(Object)": ({ self, machine }, value: JavaObject) =>
        void self.values.set(machine.classOf(value), value),
      "Object getAttribute(Class, Supplier)": (
        { self: { values }, machine },
        type: Value,
        make: Value,
      ) => {
        if (!values.has(type)) values.set(type, machine.call(make));
        return values.get(type);
      },
    },
    otherwise: onlyOnServer,
  }),
  nativeClass(DEPLOYMENT, {
    changes: "never",
    methods: {
      "boolean isProductionMode()": ({ machine }) => {
        machine.assume("The application is taken to run in development mode.");
        return false;
      },
    },
    otherwise: onlyOnServer,
  }),
  nativeClass(INSTANTIATOR, {
    changes: "never",
    statics: { "get(UI)": () => new JavaObject(INSTANTIATOR) },
    methods: {
      "T getOrCreate(Class)": ({ machine }, type: JavaClass) =>
        beansOf(machine).find(type) ?? create(machine, type),
      "T createComponent(Class)": ({ machine }, type: JavaClass) => create(machine, type),
      "getI18NProvider()": ({ machine }) => providerOf(machine),
    },
  }),
  nativeClass(inComponent("page.AppShellConfigurator"), {
    kind: "interface",
    methods: { "configurePage(AppShellSettings)": () => {} },
  }),
  nativeClass(`${IN}.AppShellSettings`, {
    changes: "never",
    methods: {
      // The pane has no title, icon or viewport of its own, and no connection to configure.
      "setViewport|setPageTitle|setBodySize|addMetaTag|addFavIcon(Object?...)": () => {},
      "getLoadingIndicatorConfiguration|getReconnectDialogConfiguration|getPushConfiguration()": ({
        machine,
      }) => machine.invokeStatic("java.util.Optional", "empty"),
      "addLink(Object...)": addLink,
      "addInlineWithContents(Object...)": addInline,
      "addInlineFromFile(Object...)": leavesPageAlone,
      "getRequest()": ({ machine }) => requestOf(machine),
    },
  }),
  enumOf(`${INLINE}.Wrapping`, "AUTOMATIC NONE JAVASCRIPT STYLESHEET"),
  enumOf(`${INLINE}.Position`, "PREPEND APPEND"),
  enumOf(inComponent("page.TargetElement"), "HEAD BODY"),
];
