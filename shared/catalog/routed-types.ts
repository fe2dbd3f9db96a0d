import type { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { superclassOf } from "../java/resolve-type";
import { compareText } from "../text/compare-text";
import { routeAnnotation } from "./routes";

const ROUTE = /Route\b(?<=@(?:[\w.]{1,200}\.)?(?:Instrumented)?Route)/;

/** Every class that has a `@Route`, or inherits one. */
export function routedTypes(java: JavaIndex): JavaType[] {
  const routed = new Set(
    java.mentioning(ROUTE, { part: "Route" }).flatMap((path) => {
      const file = java.file(path);
      // Most files have one route, on the top-level class, and need no walk through members.
      const topLevel = file?.types.filter(routeAnnotation) ?? [];
      const mentions = file?.text.split(ROUTE).length ?? 1;
      return topLevel.length === mentions - 1
        ? topLevel
        : (file?.allTypes().filter(routeAnnotation) ?? []);
    }),
  );
  for (const base of routed) {
    for (const type of subclassesOf(java, base)) routed.add(type);
  }
  return [...routed].toSorted((a, b) => compareText(a.file.path, b.file.path));
}

/** The classes, nested ones too, that carry an annotation of this name themselves. */
export function annotatedTypes(java: JavaIndex, name: string, within = ""): JavaType[] {
  return java
    .mentioning(new RegExp(String.raw`@(?:com\.vaadin\.flow\.router\.)?${name}\b`), {
      within,
      part: name,
    })
    .flatMap((path) => java.file(path)?.allTypes() ?? [])
    .filter((type) => type.annotation(name));
}

function subclassesOf(java: JavaIndex, base: JavaType): JavaType[] {
  const extendsIt = (type: JavaType): boolean => superclassOf(java, type) === base;
  const paths = java.mayExtend(base.name).filter((path) => maySee(java.text(path) ?? "", base));
  return [...new Set(paths)].flatMap((path) => {
    const file = java.file(path);
    const topLevel = file?.types.filter(({ superclassName }) =>
      superclassName?.endsWith(base.name),
    );
    const isAll = topLevel?.length === paths.lastIndexOf(path) - paths.indexOf(path) + 1;
    return (isAll ? topLevel : file?.allTypes())?.filter(extendsIt) ?? [];
  });
}

/** Rules out the subclasses of a namesake, without parsing them. */
function maySee(text: string, { file: { packageName }, qualifiedName }: JavaType): boolean {
  const [top] = qualifiedName.slice(packageName.length + 1).split(".");
  return (
    packageName === "" || [";", ".*", `.${top}`].some((end) => text.includes(packageName + end))
  );
}
