import { annotationOf, type JavaClass, type JavaParameter } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, javaError } from "../../language/values/signals";
import { FLOW } from "../core/names";
import { turnOf } from "../core/turn";
import {
  fillTemplate,
  matchTemplate,
  splitPath,
  URL_PARAMETER,
  type PatternTest,
} from "./templates";

export const ROUTER = `${FLOW}.router`;
export const HAS_URL_PARAMETER = `${ROUTER}.HasUrlParameter`;

/** Follows `RouteParameterRegex` of Flow 24.9. */
export const PATTERNS: Readonly<Record<string, string>> = {
  Integer: "^[-+]?\\d+$",
  Long: "^[+-]?[0-9]{1,19}$",
  Boolean: "^true|false$",
};

/** One address of a view. */
export interface Route {
  className: string;
  /** Without the parameter that `HasUrlParameter` adds. */
  path: string;
  /** The demo that the window selects for it. */
  demoId: string | null;
  /** Where its layouts are named: 0 for `@Route`, then each `@RouteAlias`. Or else the layouts. */
  layouts: number | readonly JavaClass[];
}

export interface Match {
  route: Route;
  parameters: Map<string, string>;
}

function declaredRoutes(machine: Machine): Route[] {
  return turnOf(machine).program.routes.flatMap(({ className, templates, demoId }) =>
    templates.map((path, layouts) => ({ className, path, demoId, layouts })),
  );
}

/** The application's routes. `RouteConfiguration` changes this list. */
export function routesOf(machine: Machine): Route[] {
  return machine.state(declaredRoutes);
}

export function routesTo(machine: Machine, { name }: JavaClass): Route[] {
  return routesOf(machine).filter(({ className }) => className === name);
}

/** The second parameter of a view's `setParameter`. */
export function urlParameterOf(type: JavaClass): JavaParameter | undefined {
  if (!type.isSubtypeOf(HAS_URL_PARAMETER)) return undefined;
  return type.ancestry
    .flatMap(({ declaredMethods }) => declaredMethods)
    .find(({ name, parameters }) => name === "setParameter" && parameters.length === 2)
    ?.parameters[1];
}

function markOf(parameter: JavaParameter): string {
  if (annotationOf(parameter, "OptionalParameter")) return "?";
  return annotationOf(parameter, "WildcardParameter") ? "*" : "";
}

/** Follows `HasUrlParameterFormat.getTemplate` of Flow 24.9. */
export function templateOf(machine: Machine, { className, path }: Route): string {
  const parameter = urlParameterOf(machine.classNamed(className));
  if (!parameter) return path;
  const pattern = PATTERNS[parameter.type.simpleName];
  const segment = `:${URL_PARAMETER}${markOf(parameter)}${pattern ? `(${pattern})` : ""}`;
  return path ? `${path}/${segment}` : segment;
}

/** A view that the demo does not name is not at hand, and may take a parameter. */
function widestTemplate(machine: Machine, route: Route): string {
  const template = templateOf(machine, route);
  const { ancestry } = machine.classNamed(route.className);
  const isOpen =
    template !== "" &&
    !template.includes(":") &&
    ancestry.some(({ origin }) => origin === "unknown");
  return isOpen ? `${template}/:${URL_PARAMETER}*` : template;
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function patternTest(machine: Machine): PatternTest {
  return (pattern, value) => machine.invoke(value, "matches", pattern) === true;
}

/** The route of an address. Plain text wins over a parameter, as in Flow. */
export function findRoute(machine: Machine, address: string): Match | undefined {
  if (/^([a-z][\w+.-]*:|\/\/)/i.test(address)) return undefined;
  const path = splitPath(address.replace(/[?#].*/s, "").replace(/^\.(\/|$)/, "")).map(decoded);
  const test = patternTest(machine);
  const weight = ({ parameters }: Match): number =>
    [...parameters.values()].flatMap(splitPath).length;
  const fitting = (routes: Route[], template: (route: Route) => string): Match[] =>
    routes.flatMap((route) => {
      const parameters = matchTemplate(template(route), path, test);
      return parameters ? { route, parameters } : [];
    });
  // Only a route that the path starts with needs its class read, and the longest is tried first.
  const candidates = fitting(routesOf(machine), (route) => `${route.path}/:rest*`)
    .toSorted((a, b) => weight(a) - weight(b))
    .map(({ route }) => route);
  for (const route of candidates) {
    const [match] = fitting([route], (each) => widestTemplate(machine, each));
    if (match) return match;
  }
  return undefined;
}

/** Flow's `RouteConfiguration.getUrl`: a view's address, relative to the application's root. */
export function urlOf(
  machine: Machine,
  type: JavaClass,
  parameters: ReadonlyMap<string, string> = new Map(),
): string {
  const routes = routesTo(machine, type);
  if (routes.length === 0 && type.origin === "unknown")
    throw new GiveUp(`The route of ${type.simpleName} is not in this repository.`);
  const parameter = urlParameterOf(type);
  if (parameter && markOf(parameter) === "" && !parameters.has(URL_PARAMETER))
    throw javaError(
      "IllegalArgumentException",
      `Navigation target '${type.name}' requires a parameter.`,
    );
  for (const route of routes) {
    const url = fillTemplate(widestTemplate(machine, route), parameters, patternTest(machine));
    if (url !== undefined) return url;
  }
  const { routes: declared } = turnOf(machine).program;
  if (
    annotationOf(type, "Route") &&
    !declared.some(({ className }) => className === type.name) &&
    routes.length === 0
  )
    throw new GiveUp(`The route of ${type.simpleName} is not among those of this module.`);
  const given = [...parameters].map((entry) => entry.join("=")).join(", ");
  throw javaError(
    `${ROUTER}.NotFoundException`,
    `No route found for the given navigation target '${type.name}' and parameters '{${given}}'`,
  );
}
