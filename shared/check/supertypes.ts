import type { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { candidateNames, lineage, resolveType } from "../java/resolve-type";
import { simpleName } from "../java/syntax";

/** The interfaces from outside the repository that a class has, each with the type that names it. */
export function interfacesOf(java: JavaIndex, type: JavaType): { name: string; owner: JavaType }[] {
  const owners = new Set(lineage(java, type));
  const found = [];
  for (const owner of owners) {
    for (const name of owner.interfaceNames) {
      const own = resolveType(java, name, owner);
      if (own) owners.add(own);
      else found.push({ name: simpleName(name), owner });
    }
  }
  return found;
}

/** Whether a name, as written in a class, comes from a package with this prefix. */
export function comesFrom(prefix: string, name: string, { file }: JavaType): boolean {
  return [name, ...candidateNames(name, file)].some((each) => each.startsWith(prefix));
}

/** True only where the source settles it: a library's class may be a layout. */
export function isNoRouterLayout(java: JavaIndex, type: JavaType): boolean {
  const top = lineage(java, type).at(-1) ?? type;
  const supertypes = [
    ...(top.superclassName ? [{ name: top.superclassName, owner: top }] : []),
    ...interfacesOf(java, type),
  ];
  return supertypes.every(
    ({ name, owner }) =>
      !/^(Router|App|MasterDetail)Layout$/.test(simpleName(name)) && isPlatforms(name, owner),
  );
}

/** Whether a class from outside the repository can only be Flow's or the JDK's. */
export function isPlatforms(name: string, { file }: JavaType): boolean {
  const imported = name.includes(".") ? name : file.imports.single.get(name);
  const origins = imported ? [imported] : file.imports.wildcards;
  return origins.length > 0 && origins.every((each) => /^(com\.vaadin\.flow|java)\./.test(each));
}
