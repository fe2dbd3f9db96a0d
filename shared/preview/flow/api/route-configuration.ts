import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import { annotationOf, JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, javaError, known } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import { exception } from "../core/exceptions";
import { optionalOf } from "../core/java-values";
import { FLOW } from "../core/names";
import { turnOf } from "../core/turn";
import { parentsOf } from "../routing/layouts";
import { changesOf, ROUTE_CHANGES } from "../routing/route-changes";
import { registeredRoutes, ROUTE_DATA } from "../routing/route-data";
import { findRoute, ROUTER, routesOf, routesTo, templateOf, type Route } from "../routing/routes";
import { basePath, splitPath } from "../routing/templates";
import { pathFor } from "./navigation";

const CONFIGURATION = `${ROUTER}.RouteConfiguration`;
const REGISTRY = `${FLOW}.server.RouteRegistry`;
const INVALID = `${FLOW}.server.InvalidRouteConfigurationException`;
const AMBIGUOUS = `${FLOW}.server.AmbiguousRouteConfigurationException`;

/** A configuration or its registry. The session's lies over the application's. */
class Scope extends JavaObject {
  constructor(
    className: string,
    readonly isSession: boolean,
  ) {
    super(className);
  }
}

const makeSessionRoutes = (): Set<Route> => new Set();

/** The routes that a scope may change. */
function ownRoutes({ self, machine }: Call<Scope>): Route[] {
  return routesOf(machine).filter(
    (route) => machine.state(makeSessionRoutes).has(route) === self.isSession,
  );
}

function register(call: Call<Scope>, route: Route): void {
  const { self, machine } = call;
  const template = templateOf(machine, route);
  const rival = ownRoutes(call).find(
    (each) => each.path === route.path && templateOf(machine, each) === template,
  );
  // The preview starts with the routes of `@InstrumentedRoute`, which Flow has only once they are set.
  const isForeseen =
    rival?.className === route.className &&
    annotationOf(machine.classNamed(route.className), "InstrumentedRoute") !== undefined;
  if (isForeseen) return;
  if (rival) {
    const message = `Navigation targets must have unique routes, found navigation targets '${rival.className}' and '${route.className}' with the same route.`;
    throw javaError(AMBIGUOUS, message);
  }
  const routes = routesOf(machine);
  const own = machine.state(makeSessionRoutes);
  routes.splice(self.isSession ? own.size : routes.length, 0, route);
  if (self.isSession) own.add(route);
  changesOf(machine).note(self.isSession, "added", route);
}

function setRoute(call: Call<Scope>, path: string, { name }: JavaClass, given: Value[]): void {
  const { machine } = call;
  const layouts = given.flatMap((each) =>
    each instanceof JavaClass ? each : ([...machine.iterate(each)].map(known) as JavaClass[]),
  );
  register(call, { className: name, path: splitPath(path).join("/"), demoId: null, layouts });
}

function setAnnotatedRoute(call: Call<Scope>, type: JavaClass): void {
  const declared = turnOf(call.machine).program.routes.find(
    ({ className }) => className === type.name,
  );
  if (!declared && (type.origin === "unknown" || annotationOf(type, "Route")))
    throw new GiveUp(`The route of ${type.simpleName} is not among those of this module.`);
  if (!declared)
    throw javaError(
      INVALID,
      `Given navigationTarget ${type.name} is missing the '@Route' annotation.`,
    );
  // The preview has such a route from the start, since its view is a demo.
  if (
    annotationOf(type, "Route")?.get("registerAtStartup") === false &&
    routesTo(call.machine, type).length > 0
  )
    return;
  for (const [layouts, path] of declared.templates.entries())
    register(call, { className: type.name, path, demoId: declared.demoId, layouts });
}

function removeRoute(call: Call<Scope>, what: Value[]): void {
  const { machine } = call;
  const fits = (route: Route, each: Value): boolean =>
    each instanceof JavaClass
      ? route.className === each.name
      : each === route.path || each === templateOf(machine, route);
  const routes = routesOf(machine);
  for (const route of ownRoutes(call).filter((each) => what.every((part) => fits(each, part)))) {
    routes.splice(routes.indexOf(route), 1);
    machine.state(makeSessionRoutes).delete(route);
    changesOf(machine).note(call.self.isSession, "removed", route);
  }
}

function firstTemplate(machine: Machine, type: JavaClass): string | undefined {
  const [route] = routesTo(machine, type);
  if (!route && type.origin === "unknown")
    throw new GiveUp(`The route of ${type.simpleName} is not in this repository.`);
  return route && templateOf(machine, route);
}

function routeAt({ machine }: Call<Scope>, path: string, segments: Value[]): Value {
  const address = pathFor(machine, path, segments);
  // Here, though not in navigation, an application's exact route wins over the session's.
  const exact = routesOf(machine).findLast(
    (route) => route.path === address && templateOf(machine, route) === address,
  );
  const className = (exact ?? findRoute(machine, address)?.route)?.className;
  return optionalOf(machine, className && machine.classNamed(className));
}

const OF_BOTH: Methods<Scope> = {
  "setRoute(String, Class, Object...)": setRoute,
  "removeRoute(Object...)": (call, what: Value[]) =>
    changesOf(call.machine).together(() => removeRoute(call, what)),
  "update(Command)": ({ machine }, command: Value) =>
    changesOf(machine).together(() => machine.call(command)),
  "Registration addRoutesChangeListener(RoutesChangedListener)": (
    { self, machine },
    listener: Value,
  ) => changesOf(machine).listen(self.isSession, listener),
  "Optional getTemplate(Class)": ({ machine }, type: JavaClass) =>
    optionalOf(machine, firstTemplate(machine, type)),
};

/** Follow `RouteConfiguration`, `RouteRegistry` and `Router` of Flow 24.9. */
export const ROUTE_CONFIGURATION = [
  ...ROUTE_DATA,
  ...ROUTE_CHANGES,
  exception(INVALID),
  exception(AMBIGUOUS, INVALID),
  nativeClass<Scope>(CONFIGURATION, {
    changes: "never",
    statics: {
      "RouteConfiguration forSessionScope|forApplicationScope()": ({ name }) =>
        new Scope(CONFIGURATION, name === "forSessionScope"),
      "RouteConfiguration forRegistry(RouteRegistry)": (_, { isSession }: Scope) =>
        new Scope(CONFIGURATION, isSession),
    },
    methods: {
      ...OF_BOTH,
      "getHandledRegistry()": ({ self }) => new Scope(REGISTRY, self.isSession),
      "List getAvailableRoutes()": registeredRoutes,
      "Optional getRoute(String, List...)": routeAt,
      "String getUrl(Class, Object...)": ({ machine }, type: Value, extras: Value[] | null) =>
        pathFor(machine, type, extras),
      "Optional getUrlBase(Class)": ({ machine }, type: JavaClass) => {
        const template = firstTemplate(machine, type);
        return optionalOf(machine, template && basePath(template));
      },
      "boolean isRouteRegistered(Class)": ({ machine }, type: JavaClass) =>
        firstTemplate(machine, type) !== undefined,
      "boolean isPathAvailable|isPathRegistered(String)": ({ machine }, template: string) =>
        routesOf(machine).some(
          (route) => template.startsWith(route.path) && templateOf(machine, route) === template,
        ),
      "setAnnotatedRoute(Class)": (call, type: JavaClass) =>
        changesOf(call.machine).together(() => setAnnotatedRoute(call, type)),
      "setParentAnnotatedRoute(String, Class)": (call, path: string, type: JavaClass) =>
        setRoute(call, path, type, parentsOf(type)),
    },
  }),
  nativeClass<Scope>(REGISTRY, {
    changes: "never",
    methods: {
      ...OF_BOTH,
      "List getRegisteredRoutes()": registeredRoutes,
      "Optional getNavigationTarget(String, List...)": routeAt,
    },
  }),
  nativeClass(`${ROUTER}.Router`, {
    changes: "never",
    methods: { "getRegistry()": () => new Scope(REGISTRY, true) },
  }),
];
