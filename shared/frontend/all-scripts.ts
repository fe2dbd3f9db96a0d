import { allDemos } from "../catalog/find-demo";
import type { Repository } from "../catalog/repository";
import type { ExportedScripts } from "../scripts/exported-scripts";
import { needsScripts } from "../scripts/types";
import { scriptFinder } from "./find-scripts";

/** What each demo needs, and a plan for each module in which one needs scripts. */
export async function allScripts(repository: Repository): Promise<ExportedScripts> {
  const finder = scriptFinder(repository);
  const demos = await Promise.all(
    allDemos(repository.catalog).map(
      async (each) => [each.demo.id, await finder.of(each)] as const,
    ),
  );
  const modules = new Set(demos.flatMap(([, each]) => (needsScripts(each) ? [each.module] : [])));
  const plans = await Promise.all([...modules].map((module) => finder.plan(module)));
  return { demos: Object.fromEntries(demos), plans, bundles: null };
}
