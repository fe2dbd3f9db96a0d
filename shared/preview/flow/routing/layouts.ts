import { annotationOf, JavaClass, type JavaAnnotation } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { UI } from "../core/names";
import { turnOf } from "../core/turn";
import type { Route } from "./routes";
import { splitPath } from "./templates";

/** Flow's routing annotations are inherited. */
function inherited(type: JavaClass, name: string): JavaAnnotation[] {
  const lists = type.ancestry.map(({ annotations }) =>
    annotations.filter((each) => each.name === name),
  );
  return lists.find((list) => list.length > 0) ?? [];
}

function layoutIn(
  annotation: JavaAnnotation | undefined,
  attribute: string,
): JavaClass | undefined {
  const layout = annotation?.get(attribute);
  return layout instanceof JavaClass && layout.name !== UI ? layout : undefined;
}

/** The layouts that `@ParentLayout` puts around a class, the innermost first. */
export function parentsOf(type: JavaClass): JavaClass[] {
  const layouts = new Set([type]);
  for (const each of layouts) {
    const parent = layoutIn(inherited(each, "ParentLayout")[0], "value");
    if (parent) layouts.add(parent);
  }
  return [...layouts].slice(1);
}

/** The `@Layout` with the longest path that a route starts with. */
function automaticLayout(machine: Machine, { path }: Route): JavaClass | undefined {
  const segments = splitPath(path);
  return turnOf(machine)
    .program.startUp.filter(({ role }) => role === "layout")
    .map(({ className }) => {
      const type = machine.classNamed(className);
      const prefix = annotationOf(type, "Layout")?.get("value");
      return { type, prefix: splitPath(typeof prefix === "string" ? prefix : "") };
    })
    .filter(({ prefix }) => prefix.every((segment, index) => segments[index] === segment))
    .toSorted((a, b) => b.prefix.length - a.prefix.length)[0]?.type;
}

/** A route's layouts, the innermost first. Follows `RouteUtil.getParentLayouts` of Flow 24.9. */
export function layoutsOf(machine: Machine, route: Route): readonly JavaClass[] {
  const { layouts, className } = route;
  if (typeof layouts !== "number") return layouts;
  const type = machine.classNamed(className);
  const annotation = [...inherited(type, "Route"), ...inherited(type, "RouteAlias")][layouts];
  const first =
    layoutIn(annotation, "layout") ??
    (annotation?.get("autoLayout") === false ? undefined : automaticLayout(machine, route));
  return first && first !== type ? [first, ...parentsOf(first)] : [];
}
