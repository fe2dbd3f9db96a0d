import type { Builds } from "../build-files/builds";
import type { GradleDependency } from "../build-files/gradle-dependencies";
import { childText, interpolate } from "../build-files/pom";
import { remembered } from "../collections/remembered";
import { dependencyOn, nameOf, type ArtifactName, type Dependency } from "./artifact";
import {
  repositoriesOf,
  type EffectivePom,
  type EffectivePoms,
  type NamedRepository,
} from "./effective-poms";

/** Gradle names a sibling by its folder, so this stands where its group would. */
const GRADLE_PROJECT = "<project>";

/** The modules of one repository, as Maven's resolver needs them. */
export class Projects {
  private readonly poms = new Map<string, Promise<EffectivePom>>();

  private constructor(
    private readonly builds: Builds,
    private readonly effective: EffectivePoms,
    /** The folders of the modules, by `group:name`. */
    private readonly folders: ReadonlyMap<string, string>,
  ) {}

  static async read(builds: Builds, effective: EffectivePoms): Promise<Projects> {
    const folders = new Map<string, string>();
    // A pom below `src` is a resource, such as an archetype's template.
    for (const module of builds.modules.filter((folder) => !/(^|\/)src\//.test(folder))) {
      const chain = await builds.poms.chain(module);
      const [group = "", name = ""] = ["groupId", "artifactId"].map((part) =>
        interpolate(chain, childText(chain[0], part) ?? childText(chain[0], "parent", part) ?? ""),
      );
      folders.set(nameOf(name ? { group, name } : { group: GRADLE_PROJECT, name: module }), module);
    }
    return new Projects(builds, effective, folders);
  }

  /** The folder of the module that makes an artifact. */
  folderOf({ group, name }: ArtifactName): string | undefined {
    const exact = this.folders.get(nameOf({ group, name }));
    if (exact !== undefined || group !== GRADLE_PROJECT) return exact;
    return [...this.folders.values()].find((folder) => folder.endsWith(`/${name}`));
  }

  async isGradle(module: string): Promise<boolean> {
    const chain = await this.builds.poms.chain(module);
    return chain.length === 0 && this.builds.gradle(module) !== undefined;
  }

  pomOf(module: string): Promise<EffectivePom> {
    return remembered(this.poms, module, async () => {
      const gradle = (await this.isGradle(module)) && (await this.builds.gradle(module));
      if (!gradle) return this.effective.ofChain(await this.builds.poms.chain(module));
      const all = gradle.dependencies.map(fromGradle);
      const isImport = ({ scope }: Dependency): boolean => scope === "import";
      const declared = await this.effective.withManagement(
        all.filter((each) => !isImport(each)),
        all.filter(isImport),
      );
      return { ...declared, repositories: [], licences: [], movedTo: undefined };
    });
  }
}

/** The repositories that a module's build files name. This needs no download. */
export async function namedRepositories(
  builds: Builds,
  module: string,
): Promise<NamedRepository[]> {
  const inGradle = (await builds.gradle(module))?.repositories ?? [];
  return [
    ...repositoriesOf(await builds.poms.chain(module)),
    ...inGradle.map((url) => ({ id: "", url })),
  ];
}

function fromGradle({ notation, kind, isPassedOn, exclusions }: GradleDependency): Dependency {
  const scope = kind === "platform" ? "import" : isPassedOn ? "compile" : "test";
  if (kind === "project") {
    const name = notation.replace(/^:/, "").replaceAll(":", "/");
    return dependencyOn({ group: GRADLE_PROJECT, name, scope });
  }
  const [group = "", name = "", version = "", classifier = ""] = notation.split(":");
  return dependencyOn({
    group,
    name,
    version: version.replace(/!!$/, ""),
    classifier,
    scope,
    type: kind === "platform" ? "pom" : "jar",
    exclusions: exclusions
      .map((each) => each.split(":"))
      .map(([excluded = "*", module = "*"]) => ({ group: excluded, name: module })),
  });
}
