import { annotationOf, JavaClass, type JavaParameter } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { javaError } from "../../language/values/signals";
import type { RouteTarget } from "../../protocol/program";
import { FLOW } from "../core/names";
import { turnOf } from "../core/turn";
import { fillTemplate, matchTemplate, splitPath, URL_PARAMETER } from "./templates";

export const ROUTER = `${FLOW}.router`;
export const HAS_URL_PARAMETER = `${ROUTER}.HasUrlParameter`;

export interface Match {
  route: RouteTarget;
  parameters: Map<string, string>;
}

/** The second parameter of a view's `setParameter`. */
export function urlParameterOf(type: JavaClass): JavaParameter | undefined {
  return type.ancestry
    .flatMap(({ declaredMethods }) => declaredMethods)
    .find(({ name, parameters }) => name === "setParameter" && parameters.length === 2)
    ?.parameters[1];
}

/** A route's templates, with the parameter that `HasUrlParameter` adds. */
export function templatesOf(machine: Machine, route: RouteTarget): string[] {
  const type = machine.classNamed(route.className);
  if (type.origin !== "source") {
    // The demo does not name the class, so it is not at hand, and may take a parameter.
    return route.templates.map(
      (each) => each && (each.includes(":") ? each : `${each}/:${URL_PARAMETER}*`),
    );
  }
  if (!type.isSubtypeOf(HAS_URL_PARAMETER)) return route.templates;
  const parameter = urlParameterOf(type);
  const has = (name: string): boolean => !parameter || annotationOf(parameter, name) !== undefined;
  const mark = has("OptionalParameter") ? "?" : has("WildcardParameter") ? "*" : "";
  return route.templates.map((template) => `${template}/:${URL_PARAMETER}${mark}`);
}

export function routeOf(machine: Machine, className: string): RouteTarget | undefined {
  return turnOf(machine).program.routes.find((route) => route.className === className);
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The route of an address. Plain text wins over a parameter, as in Flow. */
export function findRoute(machine: Machine, address: string): Match | undefined {
  if (/^([a-z][\w+.-]*:|\/\/)/i.test(address)) return undefined;
  const path = splitPath(address.replace(/[?#].*/s, "").replace(/^\.(\/|$)/, "")).map(decoded);
  const test = (pattern: string, value: string): boolean =>
    machine.invoke(value, "matches", pattern) === true;
  // Only a route that the path starts with needs its class read.
  const candidates = turnOf(machine).program.routes.filter(({ templates }) =>
    templates.some(
      (each) => matchTemplate(`${each}/:rest*`, path, test) ?? matchTemplate(each, path, test),
    ),
  );
  const matches = candidates.flatMap((route) =>
    templatesOf(machine, route).flatMap((template) => {
      const parameters = matchTemplate(template, path, test);
      return parameters ? { route, parameters } : [];
    }),
  );
  const weight = ({ parameters }: Match): number =>
    [...parameters.values()].flatMap(splitPath).length;
  return matches.toSorted((a, b) => weight(a) - weight(b))[0];
}

/** The address of a view, relative to the application's root. */
export function urlOf(
  machine: Machine,
  type: JavaClass,
  parameters: ReadonlyMap<string, string> = new Map(),
): string {
  const route = routeOf(machine, type.name);
  const urls = route
    ? templatesOf(machine, route).map((each) => fillTemplate(each, parameters))
    : [];
  const url = urls.find((each) => each !== undefined);
  if (url !== undefined) return url;
  throw javaError(
    `${ROUTER}.NotFoundException`,
    `No route found for the given navigation target '${type.name}' and parameters`,
  );
}

/** A view's layouts, the innermost first. */
export function layoutsOf(type: JavaClass): JavaClass[] {
  const layouts: JavaClass[] = [];
  const named = (of: JavaClass, annotation: string, attribute: string): unknown =>
    of.ancestry.map((each) => annotationOf(each, annotation)?.get(attribute)).find(Boolean);
  let layout = named(type, "Route", "layout") ?? named(type, "ParentLayout", "value");
  while (layout instanceof JavaClass && layout.origin === "source" && !layouts.includes(layout)) {
    layouts.push(layout);
    layout = named(layout, "ParentLayout", "value");
  }
  return layouts;
}
