import { mentionsOf } from "../application/mentions";
import { allDemos } from "../catalog/find-demo";
import type { Repository } from "../catalog/repository";
import { groupBy } from "../collections/group-by";
import { libraryOf } from "../maven/library";

const OWN_SCRIPT =
  /(?:^|\/)src\/main\/(?:resources\/.*)?frontend\/(?!generated\/).*\.(?:[cm]?[jt]sx?|css)$/;
const BUNDLED = /\.(?:min|bundle|d)\.\w+$/;
const OF_APPLICATION =
  /@(?:[\w.]+\.)?(?:Route|SpringBootApplication)\b|\bimplements\b[^{;]*\bAppShellConfigurator\b/;

/**
 * Each module's main Java. It is an add-on's, unless it holds a demo, a view or the start of an
 * application. The API pages, the overview, the editor and an export all go by this.
 */
function mainSources({ java, catalog }: Repository): {
  addOns: Map<string, string[]>;
  ofApplications: string[];
} {
  const demoFiles = new Set(allDemos(catalog).map(({ demo }) => demo.declaredAt.path));
  const isOfApplication = (path: string): boolean =>
    demoFiles.has(path) ||
    // The first look is quick, and the second leaves comments out.
    (OF_APPLICATION.test(java.text(path) ?? "") &&
      OF_APPLICATION.test(mentionsOf(java, path).code));
  const main = java.paths.filter((path) => java.roots.isMain(path) && !libraryOf(path));
  const modules = [...groupBy(main, (path) => java.roots.moduleOf(path))];
  const addOns = new Map(modules.filter(([, paths]) => !paths.some(isOfApplication)));
  const ofApplications = modules
    .flatMap(([module, paths]) => (addOns.has(module) ? [] : paths))
    .filter((path) => !demoFiles.has(path));
  return { addOns, ofApplications };
}

/** The Java that goes into the add-on's jars, by module. */
export function addOnModules(repository: Repository): Map<string, string[]> {
  return mainSources(repository).addOns;
}

/** The add-on's Java, and those components of an application that have a tag of their own. */
export function addOnSources(repository: Repository): string[] {
  const { addOns, ofApplications } = mainSources(repository);
  const hasTag = (path: string): boolean => /^@Tag\b/m.test(repository.java.text(path) ?? "");
  return [...[...addOns.values()].flat(), ...ofApplications.filter(hasTag)];
}

/** The add-on's own classes, scripts and style sheets. */
export function addOnFiles(repository: Repository): string[] {
  return [
    ...addOnSources(repository),
    ...repository.files.paths.filter((path) => OWN_SCRIPT.test(path) && !BUNDLED.test(path)),
  ];
}
