import { compareText } from "../text/compare-text";
import { groupBy } from "../collections/group-by";
import type { JavaType } from "../java/java-type";
import { moduleOf } from "../java/source-root";
import { fileName } from "../files/paths";
import { plainSource } from "./demo-sources";
import { describeDemo, githubOf, pageTitle } from "./describe-demo";
import type { Discovery } from "./discovery";
import { splitIntoWords } from "./labels";
import { onlyForwards, routeAnnotation } from "./routes";
import type { Demo, Group } from "./types";

const ROUTE = /@(?:[\w.]{1,200}\.)?(?:Instrumented)?Route\b/;

/** Every routed view that no tabbed group has claimed, a group a module. */
export function findRoutesGroups(discovery: Discovery, claimed: ReadonlySet<JavaType>): Group[] {
  const views = discovery.java
    .mentioning(ROUTE)
    .flatMap((path) => {
      const file = discovery.java.file(path);
      // Most files have one route, on the top-level class, and need no walk through members.
      const topLevel = file?.types.filter(routeAnnotation) ?? [];
      const mentions = file?.text.split(ROUTE).length ?? 1;
      return topLevel.length === mentions - 1
        ? topLevel
        : (file?.allTypes().filter(routeAnnotation) ?? []);
    })
    .filter((type) => !claimed.has(type) && !onlyForwards(type));

  return [...groupBy(views, (type) => moduleOf(type.file.path))].map(([module, types]) => {
    const linked = types.find((type) => type.annotation("GithubLink"));
    return {
      id: `routes:${module}`,
      kind: "routes",
      className: null,
      title: fileName(module) || "Routes",
      route: null,
      module,
      declaredAt: null,
      autoVisibility: false,
      ...(linked ? githubOf(discovery, linked) : { githubLink: null, githubBranch: null }),
      demos: types
        .map((type) => readView(discovery, type))
        .toSorted(byMenuOrderThenRoute)
        .map(({ demo }) => demo),
    };
  });
}

interface View {
  demo: Demo;
  order: number;
}

function readView(discovery: Discovery, type: JavaType): View {
  const menu = discovery.own(type, "Menu");
  const written = discovery.string(menu, "title") || pageTitle(discovery, type);
  const names = { title: written ?? type.name, label: written || splitIntoWords(type.name) };
  const order = discovery.constant(menu, "order");
  return {
    demo: describeDemo(discovery, type, names, [
      plainSource({ path: type.file.path }, type.location),
    ]),
    order: typeof order === "number" ? order : Number.MAX_VALUE,
  };
}

function byMenuOrderThenRoute(a: View, b: View): number {
  return a.order - b.order || compareText(a.demo.route ?? "", b.demo.route ?? "");
}
