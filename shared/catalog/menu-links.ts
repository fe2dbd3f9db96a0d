import { constantValue } from "../java/constants";
import type { JavaType } from "../java/java-type";
import { lineage, resolveType } from "../java/resolve-type";
import { argumentsOf, classLiteralName, type SyntaxNode } from "../java/syntax";
import type { Discovery } from "./discovery";
import { calleeOf, LINK, linkText } from "./link-text";
import { namedClassFiles } from "./named-classes";
import { annotatedTypes } from "./routed-types";
import { aliasesOf, inheritedRoute, layoutsOf, routeOf, trimPath } from "./routes";

export interface MenuLink {
  /** Absent where the text is worked out as the program runs. */
  text: string | undefined;
  position: number;
}

const LINKS_BY_PATH = /^[^*\n]*(new\s+(\w*NavItem|Anchor)|\.setPath)\s*\(/m;
const CLASS_LITERAL = /\.class\b(?<=([\w$]+)\.class)/g;
/** These name a view without linking to it. */
const NO_LINK =
  /^(navigate|forwardTo|rerouteTo|equals|is[A-Z]|has[A-Z]|getUrl|getLogger|getBean|check)/;
const CALLS = ["method_invocation", "object_creation_expression", "enum_constant"];

/** The link to each of a module's views in the menus of their layouts. */
export function menuLinks(discovery: Discovery, views: JavaType[]): Map<JavaType, MenuLink> {
  const links = new Map<JavaType, MenuLink>();
  const owners = menuOwners(discovery, views);
  const byRoute = new Map(
    (owners.length > 0 ? views : []).flatMap((view) =>
      [routeOf(discovery, view), ...aliasesOf(discovery, view)].map((route) => [route, view]),
    ),
  );
  let position = 0;
  for (const owner of owners) {
    const viewAt = (
      call: SyntaxNode,
      argument: SyntaxNode,
      index: number,
    ): JavaType | undefined => {
      const name = classLiteralName(argument);
      if (name) return resolveType(discovery.java, name, owner);
      const callee = calleeOf(call);
      const isPath =
        callee === "Anchor" || callee === "setPath"
          ? index === 0
          : LINK.test(callee) && index === 1;
      const path = isPath && constantValue(discovery.java, argument, owner);
      return typeof path === "string" ? byRoute.get(trimPath(path)) : undefined;
    };
    for (const call of owner.node.descendantsOfType(CALLS)) {
      if (NO_LINK.test(calleeOf(call))) continue;
      for (const [index, argument] of argumentsOf(call).entries()) {
        const view = viewAt(call, argument, index);
        if (!view || links.get(view)?.text !== undefined) continue;
        // A logo that leads home has no text, and gives way to the menu's own link.
        const text = linkText(discovery.java, owner, call, index);
        if (text !== undefined || !links.has(view)) links.set(view, { text, position: position++ });
      }
    }
  }
  return links;
}

/** The layouts, their superclasses, and the classes that they name, such as a `SideMenu`. */
function menuOwners(discovery: Discovery, views: readonly JavaType[]): JavaType[] {
  const { java } = discovery;
  const module = java.roots.moduleOf(views[0]?.file.path ?? "");
  const layouts = new Set([
    ...views.flatMap((view) => {
      const route = inheritedRoute(discovery, view);
      return route ? layoutsOf(discovery, view, route).toReversed() : [];
    }),
    ...annotatedTypes(java, "Layout", module).filter(
      ({ file }) => java.roots.moduleOf(file.path) === module,
    ),
  ]);
  const names = new Set(views.map(({ name }) => name));
  const mayHoldMenu = (text = ""): boolean =>
    [...text.matchAll(CLASS_LITERAL)].some(([, name = ""]) => names.has(name)) ||
    LINKS_BY_PATH.test(text);
  const own = [...layouts].flatMap((layout) => lineage(java, layout));
  const viewFiles = new Set(views.map(({ file }) => file.path));
  const named = own
    .flatMap((layout) => namedClassFiles(java, layout))
    .filter(
      (path) =>
        !viewFiles.has(path) &&
        java.roots.moduleOf(path) === module &&
        mayHoldMenu(java.text(path)),
    )
    .flatMap((path) => java.file(path)?.types ?? []);
  return [...new Set([...own, ...named])].filter(({ file }) => mayHoldMenu(file.text));
}
