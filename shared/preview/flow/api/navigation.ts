import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { javaError, known } from "../../language/values/signals";
import { JavaObject, JavaThrowable, Unknown, type Value } from "../../language/values/value";
import { subscribe } from "../dom/state-node";
import { elementOf } from "../core/component";
import { nonNull, optionalOf, Registration } from "../core/java-values";
import { HAS_ELEMENT } from "../core/names";
import { functional, mixin } from "../core/tables";
import { uiOf, type Ui } from "../core/ui";
import { ERROR_VIEWS, errorParameter, errorVisit } from "../routing/error-views";
import { NavigationEvent, visitAt, type Stage, type Visit } from "../routing/navigation-events";
import { listenersOf } from "../routing/observers";
import { routerOf } from "../routing/router";
import { HAS_URL_PARAMETER, ROUTER, urlOf } from "../routing/routes";
import { splitPath, URL_PARAMETER } from "../routing/templates";
import {
  frozenList,
  joined,
  Location,
  QueryParameters,
  RouteParameters,
  segmentsOf,
} from "./locations";

const STAGES: readonly Stage[] = ["BeforeEnter", "BeforeLeave", "AfterNavigation"];
const CONTINUE = `${ROUTER}.BeforeLeaveEvent.ContinueNavigationAction`;

/** The path for a view's class or a path, and any of the parameters that Flow takes after it. */
export function pathFor(
  machine: Machine,
  target: Value,
  extras: readonly Value[] | null = [],
): string {
  const given = (extras ?? []).filter(
    (each) => each !== null && !(each instanceof QueryParameters),
  );
  const named = given.filter((each) => each instanceof RouteParameters);
  const segments = given
    .filter((each) => !(each instanceof RouteParameters))
    .flatMap((each) =>
      machine.isInstance(each, "java.util.List") ? [...machine.iterate(each)] : [each],
    )
    .map((each) => machine.text(each));
  if (!(nonNull(target) instanceof JavaClass)) return [machine.text(target), ...segments].join("/");
  const parameters = new Map(joined(named).values);
  if (segments.length > 0) parameters.set(URL_PARAMETER, segments.join("/"));
  return urlOf(machine, target as JavaClass, parameters);
}

function navigate({ machine }: Call<Ui>, target: Value, extras: Value[] | null): Value {
  const query = extras?.find((each) => each instanceof QueryParameters)?.suffix(machine) ?? "";
  const address = segmentsOf(pathFor(machine, target, extras)).join("/") + query;
  const view = routerOf(machine).navigate(address, "UI_NAVIGATE");
  if (!(target instanceof JavaClass)) return null;
  if (view instanceof Unknown) return view;
  const { chain = [] } = routerOf(machine).current ?? {};
  return optionalOf(
    machine,
    chain.find((each) => machine.isInstance(each, target.name)),
  );
}

export const UI_NAVIGATION: Methods<Ui> = {
  "navigate(Object, Object...)": navigate,
  "refreshCurrentRoute(boolean)": ({ machine }, layoutsToo: boolean) =>
    routerOf(machine).reload("REFRESH_ROUTE", layoutsToo),
  "getRouter()": () => new JavaObject(`${ROUTER}.Router`),
  "boolean isNavigationSupported()": () => true,
  ...Object.fromEntries(
    STAGES.map((stage) => [
      `Registration add${stage}Listener(${stage}Listener)`,
      ({ machine }: Call<Ui>, listener: Value) =>
        new Registration(subscribe(listenersOf(machine, stage), listener)),
    ]),
  ),
};

const locationOf = ({ visit }: NavigationEvent): Location => Location.parse(visit.location);

const EVENT: Methods<NavigationEvent> = {
  "Location getLocation()": ({ self }) => locationOf(self),
  "RouteParameters getRouteParameters()": ({ self: { visit } }) =>
    new RouteParameters(visit.parameters, visit.lacking),
  "UI getUI()": ({ machine }) => uiOf(machine),
  "getSource()": () => new JavaObject(`${ROUTER}.Router`),
  "getTrigger()": ({ self, machine }) =>
    machine.classNamed(`${ROUTER}.NavigationTrigger`).constant(self.trigger),
  // Only a view with `@PreserveOnRefresh` hears of a refresh, and a preview's page is never reloaded.
  "boolean isRefreshEvent()": () => false,
};

const kindIn = (method: string): "Forward" | "Reroute" =>
  /forward/i.test(method) ? "Forward" : "Reroute";

function redirect(
  { self, machine, name }: Call<NavigationEvent>,
  target: Value,
  given: Value[] | null,
): void {
  // `forwardTo(View.class, true)` says how the browser learns of it, and is no parameter.
  const takesNone = target instanceof JavaClass && !target.isSubtypeOf(HAS_URL_PARAMETER);
  const extras = (given ?? []).filter((each) => !(takesNone && typeof each === "boolean"));
  const path = Location.parse(pathFor(machine, target, extras)).path;
  const query = extras.find((each) => each instanceof QueryParameters);
  const visit = visitAt(machine, path);
  if (query) self.query = query;
  if (visit) self.redirects[kindIn(name)] = visit;
  else if (extras.length === (query ? 1 : 0))
    self.unknown[kindIn(name)] = splitPath(path).join("/");
  else {
    const rest = splitPath(path)
      .slice(splitPath(machine.text(target)).length)
      .join(", ");
    throw javaError(
      "IllegalArgumentException",
      `No route '${machine.text(target)}' accepting the parameters [${rest}] was found.`,
    );
  }
}

function rerouteToError(
  { self, machine }: Call<NavigationEvent>,
  cause: Value,
  [message]: (string | null)[],
): void {
  const exception = known(cause instanceof JavaClass ? machine.create(cause) : nonNull(cause));
  if (exception instanceof JavaThrowable)
    self.redirects.Reroute = errorVisit(machine, self.visit.location, {
      exception,
      message: message ?? "",
    });
}

const targetOf = ({ self, name }: Call<NavigationEvent>): Visit =>
  nonNull(self.redirects[kindIn(name)] ?? null);

const BEFORE_EVENT: Methods<NavigationEvent> = {
  ...EVENT,
  "Class getNavigationTarget()": ({ self }) => self.visit.type,
  "List getLayouts()": ({ self, machine }) => frozenList(machine, self.visit.layouts),
  "forwardTo|rerouteTo(Object, Object...)": redirect,
  "forwardToUrl(String)": ({ self }, url: string | null) =>
    void (self.externalUrl = url ?? undefined),
  "rerouteToError(Object, String...)": rerouteToError,
  "boolean hasForwardTarget|hasRerouteTarget()": ({ self, name }) => kindIn(name) in self.redirects,
  "Class getForwardTargetType|getRerouteTargetType()": (call) => targetOf(call).type,
  "String getForwardUrl|getRerouteUrl()": (call) => targetOf(call).location,
  "RouteParameters getForwardTargetRouteParameters|getRerouteTargetRouteParameters()": (call) =>
    new RouteParameters(targetOf(call).parameters),
  "boolean hasUnknownForward|hasUnknownReroute()": ({ self, name }) => kindIn(name) in self.unknown,
  "String getUnknownForward|getUnknownReroute()": ({ self, name }) =>
    self.unknown[kindIn(name)] ?? null,
  "boolean hasExternalForwardUrl()": ({ self }) => self.externalUrl !== undefined,
  "String getExternalForwardUrl()": ({ self }) => self.externalUrl ?? null,
  "boolean hasRedirectQueryParameters()": ({ self }) => self.query !== null,
  "QueryParameters getRedirectQueryParameters()": ({ self }) => self.query,
  "boolean hasErrorParameter()": ({ self }) => self.redirects.Reroute?.mishap !== undefined,
  "getErrorParameter()": ({ self: { redirects } }) =>
    redirects.Reroute?.mishap ? errorParameter(redirects.Reroute.mishap) : null,
};

class Postponed extends JavaObject {
  constructor(readonly event: NavigationEvent) {
    super(CONTINUE);
  }
}

/** Follow the events, observers and layouts in `com.vaadin.flow.router` of Flow 24.9. */
export const NAVIGATION = [
  ...ERROR_VIEWS,
  nativeClass(`${ROUTER}.BeforeEvent`, { changes: "never", methods: BEFORE_EVENT }),
  nativeClass<NavigationEvent>(`${ROUTER}.BeforeEnterEvent`, {
    extends: `${ROUTER}.BeforeEvent`,
    methods: { "boolean isErrorEvent()": ({ self }) => self.visit.mishap !== undefined },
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
        event.postponed = false;
        if (name === "cancel") return;
        event.proceed = undefined;
        proceed?.();
      },
    },
  }),
  nativeClass<NavigationEvent>(`${ROUTER}.AfterNavigationEvent`, {
    changes: "never",
    methods: {
      ...EVENT,
      "getLocationChangeEvent()": ({ self }) =>
        new NavigationEvent("LocationChange", self.visit, self.trigger),
      "List getActiveChain()": ({ self, machine }) => frozenList(machine, self.visit.chain),
    },
  }),
  nativeClass<NavigationEvent>(`${ROUTER}.LocationChangeEvent`, {
    changes: "never",
    methods: {
      ...EVENT,
      "List getRouteTargetChain()": ({ self, machine }) => frozenList(machine, self.visit.chain),
      "Map getQueryParameters()": ({ self, machine }) => locationOf(self).query.map(machine),
      "Optional getQueryParameter(String)": ({ self, machine }, key: string) =>
        optionalOf(machine, locationOf(self).query.values.get(key)?.[0]),
    },
  }),
  ...STAGES.flatMap((stage) => {
    const method = `${stage.charAt(0).toLowerCase()}${stage.slice(1)}(${stage}Event)`;
    return ["Observer", "Listener"].map((role) => functional(`${ROUTER}.${stage}${role}`, method));
  }),
  nativeClass(`${ROUTER}.NavigationTrigger`, {
    kind: "enum",
    enumConstants:
      "PAGE_LOAD ROUTER_LINK HISTORY PROGRAMMATIC UI_NAVIGATE CLIENT_SIDE REFRESH REFRESH_ROUTE".split(
        " ",
      ),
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
];
