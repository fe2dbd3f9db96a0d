import { allDemos } from "../../shared/catalog/find-demo";
import type { Catalog, Demo } from "../../shared/catalog/types";
import { moduleAt } from "../../shared/catalog/variables";
import { builtWith } from "../../shared/scripts/drawn-with";
import type { ExportedScripts } from "../../shared/scripts/exported-scripts";
import { needsScripts } from "../../shared/scripts/types";

/** Picks those of a repository's demos that a page is to hold. */
export type DemoChoice = (demos: Demo[]) => Demo[];

export function catalogOf(whole: Catalog, choose: DemoChoice | undefined): Catalog {
  if (!choose) return whole;
  const chosen = new Set(choose(allDemos(whole).map(({ demo }) => demo)));
  const groups = whole.groups
    .map((group) => ({ ...group, demos: group.demos.filter((demo) => chosen.has(demo)) }))
    .filter(({ demos }) => demos.length > 0);
  // A page of chosen demos stays small, so it has no second set of components for a profile.
  const modules = whole.modules.map((module) => ({ ...module, profiles: [] }));
  return { ...whole, groups, modules };
}

/** What a table by the ids of demos says about those of a catalog. */
export function ofDemos<T>(byId: Record<string, T>, catalog: Catalog): Record<string, T> {
  const ids = new Set(allDemos(catalog).map(({ demo }) => demo.id));
  return Object.fromEntries(Object.entries(byId).filter(([id]) => ids.has(id)));
}

/** Leaves in each plan only what the catalog's demos load, and repeats it for a profile's components. */
export function scriptsOf(all: ExportedScripts, catalog: Catalog): ExportedScripts {
  const demos = ofDemos(all.demos, catalog);
  const plans = all.plans.flatMap(({ assets, ...plan }) => {
    const users = Object.values(demos).filter(({ module }) => module === plan.module);
    if (!users.some(needsScripts)) return [];
    const used = new Set(users.flatMap(({ entries }) => entries.map(({ id }) => id)));
    const entries = plan.entries.filter(({ id }) => used.has(id));
    const spare = entries.map((entry) => ({ ...entry, isSpare: true as const }));
    return builtWith(moduleAt(catalog, plan.module)).map((vaadin) => ({
      ...plan,
      vaadin,
      entries: vaadin === plan.vaadin ? entries : spare,
      ...(assets && users.some(({ packageAssets }) => packageAssets) && { assets }),
    }));
  });
  return { ...all, demos, plans };
}
