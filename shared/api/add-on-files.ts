import { allDemos } from "../catalog/find-demo";
import type { Repository } from "../catalog/repository";

const OWN_SCRIPT =
  /(?:^|\/)src\/main\/(?:resources\/.*)?frontend\/(?!generated\/).*\.(?:[cm]?[jt]sx?|css)$/;
const BUNDLED = /\.(?:min|bundle|d)\.\w+$/;

/**
 * The Java that goes into the add-on's jars. A module whose main sources hold a demo is an
 * application, of which only the components with a tag of their own count.
 */
export function addOnSources({ java, catalog }: Repository): string[] {
  const demoFiles = new Set(allDemos(catalog).map(({ demo }) => demo.declaredAt.path));
  const isMain = (path: string): boolean => java.roots.of(path)?.isTest === false;
  const applications = new Set(
    [...demoFiles].filter(isMain).map((path) => java.roots.moduleOf(path)),
  );
  return java.paths.filter(
    (path) =>
      isMain(path) &&
      !demoFiles.has(path) &&
      (!applications.has(java.roots.moduleOf(path)) || /^@Tag\b/m.test(java.text(path) ?? "")),
  );
}

/** The add-on's own classes, scripts and style sheets. */
export function addOnFiles(repository: Repository): string[] {
  return [
    ...addOnSources(repository),
    ...repository.files.paths.filter((path) => OWN_SCRIPT.test(path) && !BUNDLED.test(path)),
  ];
}
