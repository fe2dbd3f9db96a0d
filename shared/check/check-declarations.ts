import { allDemos } from "../catalog/find-demo";
import { relatedFiles } from "../application/related";
import type { Repository } from "../catalog/repository";
import type { DemoSource } from "../catalog/types";
import { moduleAt, offeredVersions, variablesFor } from "../catalog/variables";
import type { Variables } from "../pipeline/types";
import { errorAt, tidyProblems, type Problem } from "../errors/problem";
import type { SourceReader } from "../reader/source-reader";
import { toFailure } from "../errors/user-error";
import { HighlightCheck } from "./check-highlights";
import { refusedRoutes } from "./check-routes";
import { checkSource, undefinedVariable } from "./check-source";

/** The problems in demos' sources, highlights, routes and resources. */
export async function declarationProblems(
  repository: Repository,
  reader: SourceReader,
  own: Variables,
  pause: () => Promise<void>,
): Promise<Problem[]> {
  const { catalog, files } = repository;
  const found = [catalog.problems, refusedRoutes(repository)];
  const highlights = new HighlightCheck(repository, reader);
  const loaded = new Set<string>();
  const checked = new Set<string>();
  for (const { group, demo } of allDemos(catalog)) {
    await pause();
    const module = moduleAt(catalog, demo.module);
    const versions = new Set([...offeredVersions(module), ...(own.vaadin ? [own.vaadin] : [])]);
    const variants = [...versions].map((vaadin) => variablesFor(module, { ...own, vaadin }));
    const related = await relatedFiles(repository, group, demo);
    found.push(related.problems);
    for (const { path, kind } of related.files) {
      if (kind !== "class" && kind !== "asset") loaded.add(path);
    }
    for (const source of demo.sources) {
      found.push(undefinedVariable(source.condition ?? "", source.declaredAt, variants[0] ?? {}));
      if (!checked.has(source.path)) found.push(await checkFile(repository, source, variants));
      checked.add(source.path);
    }
    // Outside a TabbedDemo, a view makes its own viewer, for files that cannot be known.
    if (group.kind === "tabbed") found.push(await highlights.deadTriggers(group, demo, variants));
  }
  // Reading a file is what shows a fault in its encoding.
  for (const path of loaded) await files.text(path).catch(() => {});
  return tidyProblems([...found.flat(), ...highlights.unusedFragments()]);
}

async function checkFile(
  { files, java }: Repository,
  source: DemoSource,
  variants: readonly Variables[],
): Promise<Problem[]> {
  if (source.missing) return [];
  try {
    return checkSource(java.text(source.path) ?? (await files.text(source.path)), source, variants);
  } catch (error) {
    const { code, message } = toFailure(error);
    return [errorAt({ path: source.path, line: 1 }, code, message)];
  }
}
