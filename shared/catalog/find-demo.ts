import { UserError } from "../errors/user-error";
import type { Catalog, Demo, Group } from "./types";

export interface DemoInGroup {
  group: Group;
  demo: Demo;
}

export function allDemos(catalog: Catalog): DemoInGroup[] {
  return catalog.groups.flatMap((group) => group.demos.map((demo) => ({ group, demo })));
}

export function findDemo(catalog: Catalog, id: string | null): DemoInGroup | undefined {
  for (const group of catalog.groups) {
    const demo = group.demos.find((candidate) => candidate.id === id);
    if (demo) return { group, demo };
  }
  return undefined;
}

export function requireDemo(catalog: Catalog, id: string): DemoInGroup {
  const found = findDemo(catalog, id);
  if (found) return found;
  throw new UserError("demo-missing", `There is no demo ${id} here. Choose another.`);
}

/** The demo that a file or a folder belongs to. A group's file leads to its first demo. */
export function demoAtPath(catalog: Catalog, path: string): Demo | undefined {
  const all = allDemos(catalog);
  const found =
    all.find(({ demo }) => demo.declaredAt.path === path) ??
    all.find(({ demo }) => demo.sources.some((source) => source.path === path)) ??
    all.find(({ group }) => group.declaredAt?.path === path) ??
    all.find(({ demo }) => demo.declaredAt.path.startsWith(`${path}/`));
  return found?.demo;
}
