import { compareText } from "../text/compare-text";
import { groupBy } from "../collections/group-by";
import { hasModifier, type JavaType } from "../java/java-type";
import { fileName } from "../files/paths";
import { plainSource } from "./demo-sources";
import { describeDemo, githubOf, pageTitle } from "./describe-demo";
import type { Discovery } from "./discovery";
import { splitIntoWords } from "./labels";
import { menuLinks, type MenuLink } from "./menu-links";
import { routedTypes } from "./routed-types";
import { onlyForwards } from "./routes";
import type { Demo, Group } from "./types";

/** Every routed view that no tabbed group has claimed, a group a module. */
export function findRoutesGroups(discovery: Discovery, claimed: ReadonlySet<JavaType>): Group[] {
  const views = routedTypes(discovery.java).filter(
    (type) => !claimed.has(type) && !hasModifier(type.head, "abstract") && !onlyForwards(type),
  );

  return [...groupBy(views, (type) => discovery.java.roots.moduleOf(type.file.path))].map(
    ([module, types]) => {
      const linked = types.find((type) => type.annotation("GithubLink"));
      const links = menuLinks(discovery, types);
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
          .map((type) => readView(discovery, type, links.get(type)))
          .toSorted(byMenuThenRoute)
          .map(({ demo }) => demo),
      };
    },
  );
}

interface View {
  demo: Demo;
  order: number;
  position: number;
}

function readView(discovery: Discovery, type: JavaType, link: MenuLink | undefined): View {
  const menu = discovery.inherited(type, "Menu");
  const written = discovery.string(menu, "title") || pageTitle(discovery, type);
  const label = link?.text ?? (written?.trim() || splitIntoWords(type.name));
  const names = { title: written ?? type.name, label };
  const order = discovery.constant(menu, "order");
  return {
    demo: describeDemo(discovery, type, names, [
      plainSource({ path: type.file.path }, type.location),
    ]),
    order: typeof order === "number" ? order : Number.MAX_VALUE,
    position: link?.position ?? Number.MAX_VALUE,
  };
}

function byMenuThenRoute(a: View, b: View): number {
  return (
    a.order - b.order ||
    a.position - b.position ||
    compareText(a.demo.route ?? "", b.demo.route ?? "")
  );
}
