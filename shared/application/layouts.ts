import { Discovery } from "../catalog/discovery";
import type { DemoInGroup } from "../catalog/find-demo";
import { demoType, groupType, type Repository } from "../catalog/repository";
import type { JavaType } from "../java/java-type";
import type { StartUp } from "./start-up";

/** The layouts that a demo is drawn in, outermost first. The one that lists it counts too. */
export function layoutsOf(
  repository: Repository,
  startUp: StartUp,
  { group, demo }: DemoInGroup,
): JavaType[] {
  const discovery = new Discovery(repository);
  const view = demoType(repository, demo);
  const route = view && discovery.own(view, "Route");
  const isAutomatic =
    route &&
    !route.annotation.attribute("layout") &&
    discovery.constant(route, "autoLayout") !== false;
  const first = isAutomatic
    ? automaticLayout(discovery, startUp, demo.route ?? "")
    : discovery.type(route, "layout");
  const chain = new Set([first, groupType(repository, group)].filter((type) => type !== undefined));
  for (const layout of chain) {
    const parent = discovery.type(discovery.inherited(layout, "ParentLayout"));
    if (parent) chain.add(parent);
  }
  return [...chain].toReversed();
}

/** The `@Layout` whose path is the longest start of a route. */
function automaticLayout(
  discovery: Discovery,
  startUp: StartUp,
  route: string,
): JavaType | undefined {
  return startUp
    .withRole("layout")
    .map((type) => {
      const path = discovery.string(discovery.own(type, "Layout")) ?? "";
      return { type, start: path.replace(/^\/|\/$/g, "") };
    })
    .filter(({ start }) => start === "" || `${route}/`.startsWith(`${start}/`))
    .sort((a, b) => b.start.length - a.start.length)[0]?.type;
}
