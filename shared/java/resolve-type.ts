import { LIMITS } from "../files/limits";
import type { JavaFile } from "./java-file";
import type { JavaIndex } from "./java-index";
import type { JavaType } from "./java-type";

/** The repository's class that a name means inside `scope`; undefined for any other class. */
export function resolveType(index: JavaIndex, name: string, scope: JavaType): JavaType | undefined {
  return resolveWith(index, name, scope.file, scope);
}

/** The type, then its superclasses for as long as they are the repository's. */
export function lineage(index: JavaIndex, type: JavaType): JavaType[] {
  const chain = new Set([type]);
  for (const ancestor of chain) {
    const next = chain.size <= LIMITS.nesting && superclassOf(index, ancestor);
    if (next) chain.add(next);
  }
  return [...chain];
}

const superclasses = new WeakMap<JavaType, JavaType | undefined>();

export function superclassOf(index: JavaIndex, type: JavaType): JavaType | undefined {
  if (!superclasses.has(type)) {
    // Set first, so that a class that extends itself or its own member ends the search.
    superclasses.set(type, undefined);
    const name = type.superclassName;
    if (name) superclasses.set(type, resolveWith(index, name, type.file, type.outer));
  }
  return superclasses.get(type);
}

/** The qualified names that a top-level name can stand for in a file, likeliest first. */
export function candidateNames(name: string, file: JavaFile): string[] {
  const imported = file.imports.single.get(name);
  if (imported) return [imported];
  const own = file.packageName === "" ? name : `${file.packageName}.${name}`;
  return [own, ...file.imports.wildcards.map((prefix) => `${prefix}.${name}`)];
}

function resolveWith(
  index: JavaIndex,
  name: string,
  file: JavaFile,
  scope: JavaType | null,
): JavaType | undefined {
  const [first = "", ...rest] = name.split(".");
  let type = resolveSimple(index, first, file, scope);
  if (!type) return rest.length > 0 ? index.find(name, file.path) : undefined;
  for (const inner of rest) type = type && memberType(index, type, inner);
  return type;
}

function resolveSimple(
  index: JavaIndex,
  name: string,
  file: JavaFile,
  scope: JavaType | null,
): JavaType | undefined {
  for (let outer = scope; outer; outer = outer.outer) {
    const member = memberType(index, outer, name);
    if (member) return member;
  }
  const sameFile = file.types.find((type) => type.name === name);
  if (sameFile) return sameFile;
  for (const candidate of candidateNames(name, file)) {
    const found = index.find(candidate, file.path);
    if (found) return found;
  }
  return file.imports.single.has(name) ? undefined : index.findSecondary(name, file);
}

function memberType(index: JavaIndex, owner: JavaType, name: string): JavaType | undefined {
  for (const type of lineage(index, owner)) {
    const member = type.nestedNamed(name);
    if (member) return member;
  }
  return undefined;
}
