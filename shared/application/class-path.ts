import { activeSections, child, childrenNamed, childText } from "../build-files/pom";
import type { Repository } from "../catalog/repository";
import { groupBy } from "../collections/group-by";
import { remembered } from "../collections/remembered";
import { fileName, folderOf, joinInside } from "../files/paths";
import { Layers } from "./layers";

const IMPORT = /^\s*import\s+(?:static\s+)?((?:[a-z_][\w$]*\.)+[A-Z][\w$]*)/gm;
const MAIN_SOURCES = /^(.+?)\/src\/main\//;
const GRADLE_PROJECT = /\bproject\s*\(\s*(?:path\s*[:=]\s*)?["']:?([\w:.-]+)["']/g;

/** What a module's application can load, in the order in which it looks. */
export class ClassPath {
  readonly resources: Layers;

  /** `modules` are the demo's own, the siblings that it depends on, and then its libraries. */
  constructor(
    private readonly repository: Repository,
    readonly modules: readonly string[],
  ) {
    this.resources = this.layers(["src/test/resources", "src/main/resources"]);
  }

  /** Some folders of every module. Only the first module's tests are on the class path. */
  layers(folders: readonly string[]): Layers {
    const places = this.modules.flatMap((module, index) =>
      folders
        .filter((folder) => index === 0 || !folder.startsWith("src/test/"))
        .map((folder) => (module ? `${module}/${folder}` : folder)),
    );
    return new Layers(this.repository.files, places);
  }

  /** Its sources in which a text occurs: the nearest module's first, and tests before main. */
  sourcesWith(words: RegExp): string[] {
    const { java } = this.repository;
    const rank = (path: string): number => {
      const { module = "", isTest = false } = java.roots.of(path) ?? {};
      const index = this.modules.indexOf(module);
      return index < 0 || (index > 0 && isTest) ? -1 : 2 * index + Number(!isTest);
    };
    return java
      .mentioning(words)
      .filter((path) => rank(path) >= 0)
      .sort((a, b) => rank(a) - rank(b));
  }
}

export async function classPathOf(repository: Repository, module: string): Promise<ClassPath> {
  const libraries = repository.libraries?.modules ?? [];
  const modules = new Set([module]);
  for (const each of modules) {
    const needed = [
      ...(await declaredBy(repository, each)),
      ...importedBy(repository, each, module),
    ];
    for (const sibling of needed) if (!libraries.includes(sibling)) modules.add(sibling);
  }
  return new ClassPath(repository, [...modules, ...libraries]);
}

/** The siblings that a module's build file names. */
async function declaredBy({ files }: Repository, module: string): Promise<string[]> {
  const others = files.named("pom.xml").map(folderOf);
  const scripts = ["build.gradle", "build.gradle.kts"]
    .map((name) => joinInside(module, name) ?? "")
    .filter((path) => files.has(path));
  const texts = await Promise.all(scripts.map((path) => files.text(path).catch(() => "")));
  const projects = Array.from(texts.join().matchAll(GRADLE_PROJECT), ([, name = ""]) =>
    name.replaceAll(":", "/"),
  );
  // With no build file to tell, any module may be meant.
  if (scripts.length === 0 && !others.includes(module))
    return [...new Set(files.paths.flatMap((path) => MAIN_SOURCES.exec(path)?.[1] ?? []))];
  if (others.every((other) => other === module)) return projects;

  const chain = await files.builds.poms.chain(module);
  const group = childText(chain[0], "groupId") ?? childText(chain[0], "parent", "groupId");
  const artifacts = activeSections(chain)
    .flatMap((section) => childrenNamed(child(section, "dependencies"), "dependency"))
    .filter(
      (each) => childText(each, "groupId") === group || childText(each, "groupId")?.[0] === "$",
    )
    .map((each) => childText(each, "artifactId"));
  const siblings: string[] = [];
  for (const artifact of artifacts) {
    // A folder is mostly named as its artifact is, which spares reading the other poms.
    const named = others.filter((other) => fileName(other) === artifact);
    for (const other of named.length > 0 ? named : others) {
      const [pom] = await files.builds.poms.chain(other);
      if (childText(pom, "artifactId") === artifact) siblings.push(other);
    }
  }
  return [...projects, ...siblings];
}

const sourcesByModule = new WeakMap<Repository, Map<string, string[]>>();

/** An author may depend on a released copy of a sibling, or build with something that we do not read. */
function importedBy(repository: Repository, module: string, first: string): Set<string> {
  const { java } = repository;
  const sources = remembered(sourcesByModule, repository, () =>
    groupBy(java.paths, (path) => java.roots.moduleOf(path)),
  );
  const imported = new Set<string>();
  for (const path of sources.size > 1 ? (sources.get(module) ?? []) : []) {
    if (module !== first && java.roots.of(path)?.isTest) continue;
    for (const [, name = ""] of (java.text(path) ?? "").matchAll(IMPORT)) {
      const found = java.pathOf(name, path);
      if (found) imported.add(java.roots.moduleOf(found));
    }
  }
  return imported;
}
