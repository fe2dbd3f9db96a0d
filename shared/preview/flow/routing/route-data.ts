import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import { annotationOf, type JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, known } from "../../language/values/signals";
import { double, JavaObject, numberOf, type Value } from "../../language/values/value";
import { Facts, getters } from "../core/facts";
import { listOf, mapOf, optionalOf } from "../core/java-values";
import { FLOW } from "../core/names";
import { layoutsOf } from "./layouts";
import { routerOf } from "./router";
import { ROUTER, routesOf, routesTo, templateOf, type Route } from "./routes";
import { parse, requiredIn } from "./templates";

const MENU = `${FLOW}.server.menu`;

export class RouteData extends JavaObject {
  constructor(
    readonly route: Route,
    kind: "RouteData" | "RouteAliasData",
  ) {
    super(`${ROUTER}.${kind}`);
  }
}

function targetOf(machine: Machine, { className }: Route): JavaClass {
  const type = machine.classNamed(className);
  if (type.origin === "unknown")
    throw new GiveUp(`The view ${type.simpleName} cannot be followed from this demo.`);
  return type;
}

/** Each view's first route, in the order of their templates. */
function mainRoutes(machine: Machine): Route[] {
  const first = new Map(
    routesOf(machine)
      .toReversed()
      .map((route) => [route.className, route]),
  );
  const key = (route: Route): string => templateOf(machine, route).toLowerCase();
  return [...first.values()].toSorted((a, b) => (key(a) < key(b) ? -1 : 1));
}

export function registeredRoutes({ machine }: Call<unknown>): Value {
  return listOf(
    machine,
    mainRoutes(machine).map((route) => new RouteData(route, "RouteData")),
  );
}

function titleOf(type: JavaClass): Value {
  const title = type.ancestry.map((each) => annotationOf(each, "PageTitle")).find(Boolean);
  return known(title?.get("value") ?? type.simpleName);
}

/** What `@Menu` says of a view, as both `MenuData` and `MenuEntry` give it. */
function menuOf(
  type: JavaClass,
): Record<"title" | "order" | "icon" | "menuClass", Value> | undefined {
  const menu = annotationOf(type, "Menu");
  if (!menu) return undefined;
  const order = numberOf(known(menu.get("order") ?? null));
  return {
    title: known(menu.get("title") ?? "") || titleOf(type),
    order: order === undefined ? null : double(order),
    icon: known(menu.get("icon") ?? "") || null,
    menuClass: type,
  };
}

function menuEntries({ machine }: Call<null>): Value {
  const entries = mainRoutes(machine).flatMap((route) => {
    const [type, template] = [targetOf(machine, route), templateOf(machine, route)];
    const menu = menuOf(type);
    if (!menu || requiredIn(template).length > 0) return [];
    if (type.annotations.some(({ name }) => /^(PermitAll|RolesAllowed)$/.test(name)))
      machine.assume("The menu lists every view, also those that need a login.");
    const path = `/${parse(template)
      .flatMap(({ name, text }) => (name ? [] : text))
      .join("/")}`;
    return [{ ...menu, path }];
  });
  const rank = ({ order }: { order: Value }): number => numberOf(order) ?? Number.MAX_VALUE;
  const sorted = entries.toSorted(
    (a, b) => rank(a) - rank(b) || a.path.localeCompare(b.path, "en"),
  );
  return listOf(
    machine,
    sorted.map((facts) => new Facts(`${MENU}.MenuEntry`, facts)),
  );
}

function pageHeader({ machine }: Call<null>, [content = null]: Value[]): Value {
  const { chain = [], type } = routerOf(machine).current ?? {};
  const dynamic = chain
    .filter((each) => machine.isInstance(each, `${ROUTER}.HasDynamicTitle`))
    .map((each) => known(machine.invoke(each, "getPageTitle")))
    .find((title) => title !== null);
  const titled =
    content === null ? type && annotationOf(type, "Menu") && type : machine.classOf(known(content));
  return optionalOf(machine, dynamic ?? (titled && titleOf(titled)));
}

function parametersOf(machine: Machine, route: Route): [string, Facts][] {
  targetOf(machine, route);
  return parse(templateOf(machine, route)).flatMap(({ name, text, many, optional }) => {
    if (name === undefined) return [];
    const getTemplate = `:${name}${many ? "*" : optional ? "?" : ""}${text && `(${text})`}`;
    const facts = {
      getTemplate,
      getRegex: optionalOf(machine, text || null),
      isOptional: optional && !many,
      isVarargs: many,
    };
    return [[name, new Facts(`${ROUTER}.RouteParameterData`, facts)]];
  });
}

function layoutsIn({ self, machine }: Call<RouteData>): readonly JavaClass[] {
  targetOf(machine, self.route);
  return layoutsOf(machine, self.route);
}

const OF_ROUTE: Methods<RouteData> = {
  "String getTemplate|getUrl()": ({ self, machine }) => (
    targetOf(machine, self.route),
    templateOf(machine, self.route)
  ),
  "Class getNavigationTarget()": ({ self, machine }) => targetOf(machine, self.route),
  "Class getParentLayout()": (call) => layoutsIn(call)[0] ?? null,
  "List getParentLayouts()": (call) => listOf(call.machine, layoutsIn(call)),
  "Map getRouteParameters()": ({ self, machine }) =>
    mapOf(machine, parametersOf(machine, self.route)),
  "List getRouteParametersList()": ({ self, machine }) =>
    listOf(
      machine,
      parametersOf(machine, self.route).map(([, data]) => data),
    ),
  "int compareTo(RouteBaseData)": ({ self, machine }, { route }: RouteData) =>
    machine.invoke(
      templateOf(machine, self.route),
      "compareToIgnoreCase",
      templateOf(machine, route),
    ),
};

/** Follow `RouteData`, `MenuData` and `MenuConfiguration` of Flow 24.9. */
export const ROUTE_DATA = [
  nativeClass(`${ROUTER}.RouteBaseData`, {
    implements: ["java.lang.Comparable"],
    changes: "never",
    methods: OF_ROUTE,
  }),
  nativeClass(`${ROUTER}.RouteAliasData`, { extends: `${ROUTER}.RouteBaseData` }),
  nativeClass<RouteData>(`${ROUTER}.RouteData`, {
    extends: `${ROUTER}.RouteBaseData`,
    methods: {
      "List getRouteAliases()": ({ self, machine }) => {
        const aliases = routesTo(machine, targetOf(machine, self.route)).slice(1);
        const sorted = aliases.toSorted((a, b) =>
          a.path.toLowerCase() < b.path.toLowerCase() ? -1 : 1,
        );
        return listOf(
          machine,
          sorted.map((route) => new RouteData(route, "RouteAliasData")),
        );
      },
      "getMenuData()": ({ self, machine }) => {
        const menu = menuOf(targetOf(machine, self.route));
        if (!menu) return null;
        return new Facts(`${ROUTER}.MenuData`, {
          ...menu,
          getTitle: menu.title,
          getOrder: menu.order,
          getIcon: menu.icon,
        });
      },
    },
  }),
  nativeClass(`${ROUTER}.RouteParameterData`, {
    changes: "never",
    methods: getters(
      "String getTemplate()",
      "Optional getRegex()",
      "boolean isOptional|isVarargs()",
    ),
  }),
  nativeClass(`${ROUTER}.MenuData`, {
    changes: "never",
    methods: getters(
      "String title|icon|getTitle|getIcon()",
      "Object order|getOrder()",
      "Class menuClass()",
    ),
  }),
  nativeClass(`${MENU}.MenuEntry`, {
    changes: "never",
    methods: getters("String path|title|icon()", "Object order()", "Class menuClass()"),
  }),
  nativeClass(`${MENU}.MenuConfiguration`, {
    statics: {
      "List getMenuEntries(Locale...)": menuEntries,
      "Optional getPageHeader(Component...)": pageHeader,
    },
  }),
];
