import type { Annotated, Discovery } from "../catalog/discovery";
import { inheritedAliases, inheritedRoute, layoutsOf } from "../catalog/routes";
import { groupBy } from "../collections/group-by";
import { errorAt, type Problem } from "../errors/problem";
import type { JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { versionParts } from "../pipeline/condition";
import { comesFrom, interfacesOf, isNoRouterLayout, isPlatforms } from "./supertypes";

const FOR_THE_PAGE = ["Viewport", "BodySize", "Inline", "Push"];

function refusal(type: JavaType, cause: string, advice: string): Problem {
  const message = `${type.name} ${cause}, so Vaadin refuses to start. ${advice}`;
  return errorAt(type.location, "route-invalid", message);
}

export function isAtLeast(version: string, major: number, minor: number): boolean {
  const [ownMajor = 0, ownMinor = Infinity] = versionParts(version);
  return ownMajor > major || (ownMajor === major && ownMinor >= minor);
}

function isFlows(found: Annotated | undefined): found is Annotated {
  return !!found && comesFrom("com.vaadin.flow.", found.annotation.writtenName, found.owner);
}

/** Flow passes over such a class until Vaadin 25, and refuses it from then on. */
export function isNoComponent(discovery: Discovery, type: JavaType): boolean {
  const top = lineage(discovery.java, type).at(-1) ?? type;
  const isRoot = !top.superclassName && top.qualifiedName !== "com.vaadin.flow.component.Component";
  return isRoot && isFlows(inheritedRoute(discovery, type));
}

/** What Flow refuses in a class that has a route or an alias, whatever the other classes are. */
export function invalidView(discovery: Discovery, type: JavaType, vaadin: string): Problem[] {
  const { java } = discovery;
  const route = inheritedRoute(discovery, type);
  const aliases = inheritedAliases(discovery, type);
  const top = lineage(java, type).at(-1) ?? type;
  const problems: Problem[] = [];
  const refuse = (cause: string, advice: string): number =>
    problems.push(refusal(type, cause, advice));

  if (!route) {
    // A library's class may bring the route.
    const isSettled = !top.superclassName || isPlatforms(top.superclassName, top);
    if (isSettled && isFlows(aliases[0])) refuse("has @RouteAlias but no @Route", "Add a @Route.");
    return problems;
  }
  if (!isFlows(route)) return [];
  if (isNoComponent(discovery, type) && isAtLeast(vaadin, 25, 0)) {
    refuse("has @Route but is no Component", "Extend one, such as Div.");
  }
  const isDynamic = interfacesOf(java, type).some(({ name }) => name === "HasDynamicTitle");
  if (isDynamic && type.annotation("PageTitle")) {
    refuse("has both @PageTitle and HasDynamicTitle", "Remove one of the two.");
  }
  if (discovery.inherited(type, "ParentLayout") && isNoRouterLayout(java, type)) {
    refuse("has @ParentLayout but is no RouterLayout", "Name the layout in @Route instead.");
  }
  for (const each of [route, ...aliases].filter((one) => discovery.type(one, "layout"))) {
    const inner = [type, ...layoutsOf(discovery, type, each).slice(0, -1)];
    for (const name of FOR_THE_PAGE) {
      const owner = inner.find((candidate) => isFlows(discovery.inherited(candidate, name)));
      if (!owner) continue;
      const advice = "Move it to the app shell, or before Vaadin 15 to the outermost layout.";
      problems.push(refusal(owner, `has @${name} but stands inside a layout`, advice));
    }
  }
  return problems;
}

/** What Flow refuses in one module's classes that have `@Layout`. */
export function invalidLayouts(discovery: Discovery, types: readonly JavaType[]): Problem[] {
  const layouts = types.filter((type) => isFlows(discovery.own(type, "Layout")));
  const pathOf = (type: JavaType): string => {
    const layout = discovery.own(type, "Layout");
    if (!layout?.annotation.attribute("value")) return "/";
    return discovery.string(layout) ?? type.qualifiedName;
  };
  return [
    ...layouts
      .filter((type) => isNoRouterLayout(discovery.java, type))
      .map((type) => refusal(type, "has @Layout but is no RouterLayout", "Implement it.")),
    ...[...groupBy(layouts, pathOf)].flatMap(([path, [first, ...others]]) =>
      others.map((type) =>
        refusal(type, `has the same @Layout("${path}") as ${first?.name}`, "Change one path."),
      ),
    ),
  ];
}
