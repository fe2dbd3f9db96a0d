import { addOnModules } from "../api/add-on-files";
import { applicationOf } from "../application/application";
import { mentionsOf } from "../application/mentions";
import { allDemos } from "../catalog/find-demo";
import type { Repository } from "../catalog/repository";
import { groupBy } from "../collections/group-by";
import { hasModifier, type JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { field, parts, type SyntaxNode } from "../java/syntax";
import type { Starter } from "./calls";

const COMPONENTS = "com.vaadin.flow.component.";
const PUBLIC_TYPE = /\bpublic\s+(?:[\w-]+\s+){0,3}@?(?:class|interface|enum|record)\s/;

/**
 * The files of the add-on's public classes that a module's edited demos can use, the most used first.
 * A part of the add-on counts only if the demos use a component of it, so a back end is never published.
 */
export async function publicClassFiles(repository: Repository, module: string): Promise<string[]> {
  const { java, catalog } = repository;
  const application = await applicationOf(repository, module);
  const used = allDemos(catalog)
    .filter(({ demo }) => demo.module === module)
    .flatMap((each) => application.javaOf({ ...each, help: false }).own);
  const uses = groupBy(used, (path) => path);
  return [...addOnModules(repository).values()]
    .filter((paths) =>
      paths.some((path) => uses.has(path) && java.text(path)?.includes(COMPONENTS)),
    )
    .flat()
    .filter((path) => PUBLIC_TYPE.test(mentionsOf(java, path).code))
    .toSorted((a, b) => (uses.get(b)?.length ?? 0) - (uses.get(a)?.length ?? 0));
}

/** How to make the add-on's component: the one that most demos name, of those that plain values can make. */
export async function starterOf(repository: Repository, module: string): Promise<Starter | null> {
  const { java, catalog } = repository;
  const named = allDemos(catalog).flatMap(({ demo }) => [
    ...mentionsOf(java, demo.declaredAt.path).files.keys(),
  ]);
  const count = (path: string): number => named.filter((each) => each === path).length;
  for (const path of (await publicClassFiles(repository, module)).sort(
    (a, b) => count(b) - count(a),
  )) {
    const type = java.file(path)?.types.find(({ head }) => hasModifier(head, "public"));
    const starter = type && isComponent(repository, type) && creationOf(type);
    if (starter) return starter;
  }
  return null;
}

function isComponent({ java }: Repository, type: JavaType): boolean {
  const top = lineage(java, type).at(-1);
  if (!top?.superclassName || hasModifier(type.head, "abstract")) return false;
  const { imported, prefixes } = mentionsOf(java, top.file.path);
  const names = imported.get(top.superclassName) ?? [top.superclassName, ...prefixes];
  return [names].flat().some((name) => name.startsWith(COMPONENTS) && !name.endsWith("Event"));
}

function creationOf(type: JavaType): Starter | undefined {
  const constructors = type.members.filter((member) => member.type === "constructor_declaration");
  const choices = constructors
    .filter((each) => hasModifier(each, "public"))
    .map((each) => parts(field(each, "parameters")).flatMap((it) => argumentFor(it, type.name)))
    .filter((values) => !values.includes(null));
  // With a text, most components have something to show.
  const rank = (values: unknown[]): number =>
    values.join() === `"${type.name}"` ? -1 : values.length;
  const values = constructors.length === 0 ? [] : choices.toSorted((a, b) => rank(a) - rank(b))[0];
  const generics = parts(field(type.head, "type_parameters"));
  if (!values || generics.some((each) => /\bextends\b/.test(each.text))) return undefined;
  const written = generics.length > 0 ? `<${generics.map(() => "String").join(", ")}>` : "";
  return {
    className: type.qualifiedName,
    type: type.name + written,
    creation: `new ${type.name}${written && "<>"}(${values.join(", ")})`,
  };
}

/** Null for a parameter that no plain value fits. */
function argumentFor(parameter: SyntaxNode, label: string): (string | null)[] {
  if (parameter.type === "spread_parameter") return [];
  const type = field(parameter, "type")?.text ?? "";
  if (type === "String") return [`"${label}"`];
  if (type === "boolean") return ["false"];
  if (/^(int|long|double|float)$/.test(type)) return ["1"];
  return [/^(List|Collection)</.test(type) ? "java.util.List.of()" : null];
}
