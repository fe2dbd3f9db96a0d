import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { JavaObject, Unknown, type JavaThrowable, type Value } from "../../language/values/value";
import { subscribe } from "../dom/state-node";
import { elementOf } from "../core/component";
import { listOf, optionalOf, Registration } from "../core/java-values";
import { HAS_ELEMENT } from "../core/names";
import { functional, mixin } from "../core/tables";
import { uiOf, type Ui } from "../core/ui";
import type { NavigationEvent } from "../routing/navigation-events";
import { routerOf, type Stage } from "../routing/router";
import { findRoute, HAS_URL_PARAMETER, routeOf, ROUTER, urlOf } from "../routing/routes";
import { basePath, URL_PARAMETER } from "../routing/templates";
import { Location, QueryParameters, RouteParameters } from "./locations";

const STAGES: readonly Stage[] = ["BeforeEnter", "BeforeLeave", "AfterNavigation"];
const CONTINUE = `${ROUTER}.BeforeLeaveEvent.ContinueNavigationAction`;
const CONFIGURATION = `${ROUTER}.RouteConfiguration`;

/** The address for a view's class or a path, and any of the parameters that Flow takes after it. */
export function addressFor(machine: Machine, target: Value, extras: readonly Value[] = []): string {
  const parameters = new Map<string, string>();
  let query = "";
  for (const extra of extras) {
    if (extra instanceof QueryParameters) query = extra.suffix;
    else if (extra instanceof RouteParameters) {
      for (const entry of extra.values) parameters.set(...entry);
    } else if (extra !== null) {
      const many = machine.isInstance(extra, "java.util.List");
      const segments = many ? [...machine.iterate(extra)] : [extra];
      parameters.set(URL_PARAMETER, segments.map((each) => machine.text(each)).join("/"));
    }
  }
  if (target instanceof JavaClass) return urlOf(machine, target, parameters) + query;
  return [machine.text(target), ...parameters.values()].join("/") + query;
}

export const UI_NAVIGATION: Methods<Ui> = {
  "navigate(Object, Object...)": ({ machine }, target: Value, extras: Value[]) => {
    const view = routerOf(machine).navigate(addressFor(machine, target, extras), "UI_NAVIGATE");
    return view instanceof Unknown ? view : optionalOf(machine, view);
  },
  "refreshCurrentRoute(boolean)": ({ machine }) => routerOf(machine).reload(),
  ...Object.fromEntries(
    STAGES.map((stage) => [
      `Registration add${stage}Listener(${stage}Listener)`,
      ({ machine }: Call<Ui>, listener: Value) =>
        new Registration(subscribe(routerOf(machine).listeners[stage], listener)),
    ]),
  ),
};

const EVENT: Methods<NavigationEvent> = {
  "getLocation()": ({ self }) => new Location(self.visit.location),
  "getRouteParameters()": ({ self }) => new RouteParameters(self.visit.parameters),
  "getNavigationTarget()": ({ self }) => self.visit.type,
  "getUI()": ({ machine }) => uiOf(machine),
  "getTrigger()": ({ self, machine }) =>
    machine.classNamed(`${ROUTER}.NavigationTrigger`).constant(self.trigger),
  "boolean isRefreshEvent()": () => false,
};

const BEFORE_EVENT: Methods<NavigationEvent> = {
  ...EVENT,
  "forwardTo|rerouteTo(Object, Object...)": ({ self, machine }, target: Value, extras: Value[]) =>
    void (self.redirect = addressFor(machine, target, extras)),
  "rerouteToError(Object, Object...)": () => {
    throw new GiveUp("It leads to an error view, which the preview does not show.");
  },
  "boolean hasForwardTarget|hasRerouteTarget()": ({ self }) => self.redirect !== undefined,
};

class Postponed extends JavaObject {
  constructor(readonly event: NavigationEvent) {
    super(CONTINUE);
  }
}

export const NAVIGATION = [
  nativeClass(`${ROUTER}.BeforeEvent`, { changes: "never", methods: BEFORE_EVENT }),
  nativeClass(`${ROUTER}.BeforeEnterEvent`, {
    extends: `${ROUTER}.BeforeEvent`,
    methods: { "boolean isErrorEvent()": () => false },
  }),
  nativeClass<NavigationEvent>(`${ROUTER}.BeforeLeaveEvent`, {
    extends: `${ROUTER}.BeforeEvent`,
    methods: {
      "postpone()": ({ self }) => {
        self.postponed = true;
        return new Postponed(self);
      },
      "boolean isPostponed()": ({ self }) => self.postponed,
      "getContinueNavigationAction()": ({ self }) => (self.postponed ? new Postponed(self) : null),
    },
  }),
  nativeClass<Postponed>(CONTINUE, {
    changes: "never",
    methods: {
      "proceed|cancel()": ({ self: { event }, name }) => {
        const { proceed } = event;
        event.proceed = undefined;
        if (name === "cancel") return;
        event.postponed = false;
        proceed?.();
      },
    },
  }),
  nativeClass<NavigationEvent>(`${ROUTER}.AfterNavigationEvent`, {
    changes: "never",
    methods: {
      ...EVENT,
      "this getLocationChangeEvent()": () => {},
      "getActiveChain()": ({ self, machine }) => listOf(machine, self.visit.chain),
    },
  }),
  ...STAGES.flatMap((stage) => {
    const method = `${stage.charAt(0).toLowerCase()}${stage.slice(1)}(${stage}Event)`;
    return ["Observer", "Listener"].map((role) => functional(`${ROUTER}.${stage}${role}`, method));
  }),
  nativeClass(`${ROUTER}.NavigationTrigger`, {
    kind: "enum",
    enumConstants:
      "PAGE_LOAD ROUTER_LINK HISTORY PROGRAMMATIC UI_NAVIGATE CLIENT_SIDE REFRESH".split(" "),
  }),
  nativeClass(`${ROUTER}.NotFoundException`, {
    extends: "java.lang.RuntimeException",
    constructors: {
      "(String...)": ({ self }: Call<JavaThrowable>, [message]: string[]) =>
        void (self.message = message ?? null),
    },
  }),
  nativeClass(HAS_URL_PARAMETER, { kind: "interface" }),
  nativeClass(`${ROUTER}.HasDynamicTitle`, { kind: "interface" }),
  mixin(
    `${ROUTER}.RouterLayout`,
    {
      "showRouterLayoutContent(HasElement)": ({ self, machine }, content: Value) => {
        if (content !== null) elementOf(machine, self).append(elementOf(machine, content));
      },
      "removeRouterLayoutContent(HasElement)": ({ machine }, content: Value) =>
        elementOf(machine, content).remove(),
    },
    [HAS_ELEMENT],
  ),
  nativeClass(CONFIGURATION, {
    changes: "never",
    statics: { "forSessionScope|forApplicationScope()": () => new JavaObject(CONFIGURATION) },
    methods: {
      "String getUrl(Class, Object...)": ({ machine }, type: Value, extras: Value[]) =>
        addressFor(machine, type, extras),
      "getUrlBase|getTemplate(Class)": ({ machine, name }, type: JavaClass) => {
        const template = routeOf(machine, type.name)?.templates[0];
        return optionalOf(
          machine,
          template && name === "getUrlBase" ? basePath(template) : template,
        );
      },
      "boolean isRouteRegistered(Class)": ({ machine }, type: JavaClass) =>
        routeOf(machine, type.name) !== undefined,
      "boolean isPathAvailable|isPathRegistered(String)": ({ machine }, path: string) =>
        findRoute(machine, path) !== undefined,
      "getRoute(String)": ({ machine }, path: string) => {
        const className = findRoute(machine, path)?.route.className;
        return optionalOf(machine, className && machine.classNamed(className));
      },
    },
  }),
];
