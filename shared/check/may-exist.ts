import { childrenNamed, child, childText, interpolate } from "../build-files/pom";
import type { Repository } from "../catalog/repository";
import { groupBy } from "../collections/group-by";
import { remembered } from "../collections/remembered";
import { folderOf } from "../files/paths";
import { simpleName } from "../java/syntax";

/** Words of a build that makes classes which are in no source folder. */
const GENERATES =
  /generated?-?(test-)?sources|codegen|generator|annotationProcessor(?!.*lombok|Paths)|protobuf|jooq|querydsl|mapstruct|immutables|auto-value|jaxb|antlr|javacc|avro|templating|record-builder|java-templates/i;
/** The usual names of what an annotation processor writes. */
const GENERATED = /^Q[A-Z]|_|(Impl|Builder)$/;
const OTHER_LANGUAGE = /\.(kt|groovy|scala)$/;

function packageOf(className: string): string {
  return className.slice(0, Math.max(0, className.lastIndexOf(".")));
}

/** Such as `org.example`. */
function domainOf(name: string): string {
  return name.split(".", 2).join(".");
}

/** `group:artifact` of what a module takes from outside the repository. */
async function dependenciesOf({ files }: Repository, module: string): Promise<string[]> {
  const { builds } = files;
  const siblings = new Set<string | undefined>();
  for (const each of builds.modules)
    siblings.add(childText((await builds.poms.chain(each))[0], "artifactId"));
  const chain = await builds.poms.chain(module);
  const declared = chain
    .flatMap((pom) => [pom, ...childrenNamed(child(pom, "profiles"))])
    .flatMap((section) => childrenNamed(child(section, "dependencies")))
    .filter((each) => !siblings.has(childText(each, "artifactId")))
    .map((each) => `${childText(each, "groupId")}:${childText(each, "artifactId")}`);
  const ofGradle = (await builds.gradle(module))?.dependencies ?? [];
  return [
    ...declared.map((each) => interpolate(chain, each)),
    ...ofGradle.flatMap(({ kind, notation }) => (kind === "library" ? notation : [])),
  ];
}

/**
 * Tells whether a class that the repository has no source of may exist all the same. It may, unless
 * its package is the repository's own, and nothing in the build could add to that package.
 */
export async function mayExistIn(
  repository: Repository,
  module: string,
): Promise<(className: string) => boolean> {
  const { files, java } = repository;
  if ((await files.builds.mentioning(GENERATES)).includes(module)) return () => true;
  const packages = java.paths.map((path) => packageOf(java.roots.classNameOf(path)));
  const own = new Set(packages);
  const [[usual] = []] = [...groupBy(packages, domainOf)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const mixed = files.paths.filter((path) => OTHER_LANGUAGE.test(path)).map(folderOf);
  const dependencies = await dependenciesOf(repository, module);
  // A library that is imported from a package of its own need not be looked for in another.
  const isImportedElsewhere = (group: string): boolean =>
    java.paths.some((path) =>
      Array.from(java.text(path)?.matchAll(/^import ([a-z\d_.]+)\.[A-Z*]/gm) ?? []).some(
        ([, name = ""]) => `${name}.`.startsWith(`${group}.`) && !own.has(name),
      ),
    );
  const mayShare = (name: string, dependency: string): boolean => {
    const [group = "", artifact = ""] = dependency.split(":");
    const words = artifact.toLowerCase().replace(/vaadin|flow|add-?on|demo|[^a-z\d]/g, "");
    const isAlike = words.length > 2 && name.split(".").includes(words);
    return (
      `${group}.`.startsWith(`${name}.`) ||
      (group !== "com.vaadin" && isAlike) ||
      (`${name}.`.startsWith(`${group}.`) && !isImportedElsewhere(group))
    );
  };
  const open = new Map<string, boolean>();
  const isOpen = (name: string): boolean =>
    !own.has(name) ||
    name.startsWith("com.vaadin.flow.") ||
    // A class may be put into a library's package, to reach what the library hides.
    (domainOf(name) !== usual && isImportedElsewhere(domainOf(name))) ||
    mixed.some((folder) => folder.replaceAll("/", ".").endsWith(name)) ||
    dependencies.some((each) => mayShare(name, each));
  return (className) => {
    const [name, simple] = [packageOf(className), simpleName(className)];
    const path = `${className.replaceAll(".", "/")}.java`;
    const isUnread = [...files.named(`${simple}.java`), ...files.ignored].some(
      (each) => each.endsWith(path) && java.text(each) === undefined,
    );
    return isUnread || GENERATED.test(simple) || remembered(open, name, () => isOpen(name));
  };
}
