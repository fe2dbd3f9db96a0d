import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type JavaThrowable, type Value } from "../../language/values/value";
import { layoutsOf } from "./layouts";
import { findRoute, ROUTER, routesOf, templateOf, type Route } from "./routes";
import { requiredIn } from "./templates";

/** Why an error view is shown. */
export interface Mishap {
  exception: JavaThrowable;
  message: string;
}

/** A view with its layouts, at an address. */
export interface Visit {
  /** Relative to the application's root, with its query. */
  location: string;
  type: JavaClass;
  route: Route;
  parameters: ReadonlyMap<string, string>;
  /** The route's parameters that only an address could give, in a view that is opened without one. */
  lacking: readonly string[];
  /** The reader has chosen the view from the list of demos, and gave no address. */
  isChosen?: boolean;
  /** All of them, the innermost first, whether they are drawn or not. */
  layouts: readonly JavaClass[];
  /** The view, then the layouts that are drawn. */
  chain: Value[];
  mishap?: Mishap;
}

export function visitTo(
  machine: Machine,
  route: Route,
  location: string,
  parameters: ReadonlyMap<string, string> = new Map(),
): Visit {
  return {
    location: location.replace(/^\.?\//, ""),
    type: machine.classNamed(route.className),
    route,
    parameters,
    lacking: requiredIn(templateOf(machine, route)).filter((name) => !parameters.has(name)),
    layouts: layoutsOf(machine, route),
    chain: [],
  };
}

export function visitAt(machine: Machine, address: string): Visit | undefined {
  const match = findRoute(machine, address);
  if (!match) return undefined;
  const { route, parameters } = match;
  // A tabbed group's own route leads on to its first demo.
  const first = routesOf(machine).find(({ demoId }) => demoId !== null && demoId === route.demoId);
  return visitTo(
    machine,
    first && first.className !== route.className ? first : route,
    address,
    parameters,
  );
}

export type Trigger =
  "PAGE_LOAD" | "UI_NAVIGATE" | "ROUTER_LINK" | "PROGRAMMATIC" | "REFRESH_ROUTE";

export type Stage = "BeforeEnter" | "BeforeLeave" | "AfterNavigation";

/** `BeforeEnterEvent`, `BeforeLeaveEvent`, `AfterNavigationEvent` and `LocationChangeEvent`. */
export class NavigationEvent extends JavaObject {
  /** Where an observer has sent the visit. Each address has no query. */
  readonly redirects: { Forward?: Visit; Reroute?: Visit } = {};
  /** The same, for an address that is no route. */
  readonly unknown: { Forward?: string; Reroute?: string } = {};
  /** The `QueryParameters` for the redirect, if it has its own. */
  query: Value = null;
  externalUrl: string | undefined;
  postponed = false;
  /** Goes on with a navigation that was postponed. */
  proceed: (() => void) | undefined;

  constructor(
    kind: Stage | "LocationChange",
    readonly visit: Visit,
    readonly trigger: Trigger,
  ) {
    super(`${ROUTER}.${kind}Event`);
  }
}
