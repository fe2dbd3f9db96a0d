import { compareText } from "../text/compare-text";
import { constantValue } from "../java/constants";
import type { JavaIndex } from "../java/java-index";
import { hasModifier, type JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { argumentsOf } from "../java/syntax";
import { addDemoCalls, extendsTabbedDemo, isTabbedDemoName } from "./add-demo-calls";
import { addedDemo } from "./added-demo";
import { githubOf, pageTitle } from "./describe-demo";
import type { Discovery } from "./discovery";
import { routeOf } from "./routes";
import type { Group } from "./types";

/** Adds each group's class and each demo's class to `claimed`, so that no routes group repeats it. */
export function findTabbedGroups(discovery: Discovery, claimed: Set<JavaType>): Group[] {
  const { java } = discovery;
  const candidates = candidateTypes(java).filter((type) => !isTabbedDemoName(type.name));
  const bases = new Set(candidates.flatMap((type) => lineage(java, type).slice(1)));
  return candidates.flatMap((type) => {
    const calls = addDemoCalls(java, type);
    const isAbstract = hasModifier(type.head, "abstract");
    if (calls.length === 0 && (isAbstract || !extendsTabbedDemo(java, type))) return [];
    claimed.add(type);
    if (bases.has(type) && (isAbstract || calls.length === 0)) return [];
    return {
      id: type.qualifiedName,
      kind: "tabbed",
      className: type.qualifiedName,
      title: pageTitle(discovery, type) ?? type.name,
      route: routeOf(discovery, type),
      module: java.roots.moduleOf(type.file.path),
      declaredAt: type.location,
      autoVisibility: hasAutoVisibility(java, type),
      ...githubOf(discovery, type),
      demos: calls.flatMap((call) => addedDemo(discovery, call, claimed) ?? []),
    };
  });
}

/** Classes in files that name TabbedDemo or addDemo, and in those that extend such a group. */
function candidateTypes(java: JavaIndex): JavaType[] {
  const paths = new Set(java.mentioning(/TabbedDemo/, { part: "Tabbed" }));
  if (paths.size === 0) return [];
  for (const path of java.mentioning(/addDemo\b/)) paths.add(path);
  const types: JavaType[] = [];
  for (const path of paths) {
    for (const type of java.file(path)?.allTypes() ?? []) {
      types.push(type);
      if (!extendsTabbedDemo(java, type)) continue;
      for (const extender of java.mayExtend(type.name)) paths.add(extender);
    }
  }
  return types.toSorted((a, b) => compareText(a.file.path, b.file.path));
}

function hasAutoVisibility(java: JavaIndex, type: JavaType): boolean {
  for (const owner of lineage(java, type)) {
    const call = owner.calls("setAutoVisibility").at(-1);
    const argument = call && argumentsOf(call)[0];
    if (argument) return constantValue(java, argument, owner) === true;
  }
  return false;
}
