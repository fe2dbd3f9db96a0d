import type { Builds } from "../../shared/build-files/builds";
import { remembered } from "../../shared/collections/remembered";
import { warningAt, type Location } from "../../shared/errors/problem";
import { toFailure, type Failure } from "../../shared/errors/user-error";
import { keyOf, nameOf, type ArtifactName } from "../../shared/maven/artifact";
import type { EffectivePom, NamedRepository } from "../../shared/maven/effective-poms";
import type { Library, LibraryProblem } from "../../shared/maven/library";
import { likelyHolders, likeness } from "../../shared/maven/likely-holders";
import type { Need } from "../../shared/maven/needs";
import { Projects } from "../../shared/maven/projects";
import { resolve, type Resolved } from "../../shared/maven/resolve";
import { versionParts } from "../../shared/pipeline/condition";
import type { LinkedRepository } from "./linked-library";
import type { Supply } from "./supply";

/** The releases that the tables follow, for a build whose own cannot be had. */
const PLATFORMS = { 24: "24.9.14", 25: "25.2.5" };
const LOOKS_AT_ONCE = 12;
const MOST_CAUSES = 3;
const REPLACED = "library-replaced";
/** The user can mend these by choosing where the library comes from. */
const ELSEWHERE = new Set(["library-missing", "library-no-sources", "library-login", REPLACED]);

export interface ModuleBuild {
  builds: Builds;
  module: string;
  supply: Supply;
  links: readonly LinkedRepository[];
  waiting: (more: readonly NamedRepository[]) => string[];
}

type Cause = Failure & { artifact?: ArtifactName };

/** One module's resolved dependencies, which can say who holds a class. */
export class Dependencies {
  private readonly artifactsByLibrary = new Map<Library, Resolved>();
  private readonly visible = new Map<Resolved, Set<string>>();

  private constructor(
    private readonly build: ModuleBuild,
    private readonly pom: EffectivePom,
    /** Without the repository's own modules. */
    readonly classPath: readonly Resolved[],
  ) {}

  static async of(build: ModuleBuild): Promise<Dependencies> {
    const { builds, module, supply, links } = build;
    const projects = await Projects.read(builds, supply.poms);
    const sourceModules = (artifact: ArtifactName): Promise<EffectivePom> | undefined => {
      const folder = projects.folderOf(artifact);
      if (folder !== undefined) return projects.pomOf(folder);
      return links.map((link) => link.pomOf(artifact)).find(Boolean);
    };
    const pom = await projects.pomOf(module);
    const prefers = (await projects.isGradle(module)) ? "newest" : "nearest";
    const all = await resolve({ pom, prefers, sourceModules }, supply.poms);
    const others = all.filter((each) => projects.folderOf(each) === undefined);
    return new Dependencies(build, pom, others);
  }

  /** Where a library stands on the class path. */
  rank(library: Library): number {
    const index = this.classPath.findIndex((each) => each === this.artifactsByLibrary.get(library));
    return index < 0 ? this.classPath.length : index;
  }

  /** Says so if a library is not the version that the build asks for. */
  notesOn(library: Library, at: Location): LibraryProblem[] {
    const artifact = this.artifactsByLibrary.get(library);
    const isManaged =
      artifact && this.pom.managed.get(keyOf(artifact))?.version === artifact.version;
    return [...(artifact?.failures ?? []), ...(isManaged ? this.pom.failures : [])]
      .filter(({ code }) => code === REPLACED)
      .map((failure) => this.problem({ at }, failure));
  }

  async holderOf(need: Need): Promise<Library | LibraryProblem[]> {
    const { className, from } = need;
    const causes: Cause[] = [];
    const classPath = await this.classPathFor(className);
    const candidates = likelyHolders(this.seenBy(from, classPath), className);
    const holder = await this.search(need, candidates, causes);
    try {
      if (holder) return await this.open(holder);
    } catch (error) {
      return [this.problem(need, { ...toFailure(error), ...(holder && { artifact: holder }) })];
    }
    // A library names classes of its optional dependencies, and may never use them.
    if (from) return causes.filter(isLikely(className)).map((it) => this.problem(need, it));
    const unread = likelyHolders(classPath, className).flatMap((artifact) =>
      artifact.failures.map((failure) => ({ ...failure, artifact })),
    );
    // With a BOM missing, that is why a dependency has no version.
    const all: Cause[] = [...this.pom.failures, ...unread, ...causes]
      .filter(({ code }) => code !== REPLACED)
      .filter(({ code }) => code !== "library-name" || this.pom.failures.length === 0);
    const likely = all.filter(isLikely(className));
    const told = likely.length > 0 || need.isGuess ? likely : all;
    if (told.length > 0 || need.isGuess) {
      return told.slice(0, MOST_CAUSES).map((cause) => this.problem(need, cause));
    }
    const message = `No dependency of this module has the class ${className}. Add its library to the build.`;
    return [warningAt(need.at, "library-class-missing", message)];
  }

  private async open(artifact: Resolved): Promise<Library> {
    const library = this.linked(artifact) ?? (await this.build.supply.library(artifact));
    this.artifactsByLibrary.set(library, artifact);
    return library;
  }

  private linked(artifact: Resolved): Library | undefined {
    return this.build.links.map((link) => link.libraryOf(artifact)).find(Boolean);
  }

  /** The likeliest is mostly right, so it is looked into alone. */
  private async search(
    { className, isGuess }: Need,
    candidates: readonly Resolved[],
    causes: Cause[],
  ): Promise<Resolved | undefined> {
    const packageName = className.replace(/[^.]*$/, "");
    const look = async (artifact: Resolved): Promise<"class" | "package" | undefined> => {
      const linked = this.linked(artifact);
      if (linked) return linked.java(className) === undefined ? undefined : "class";
      const classes = await this.build.supply.classesOf(artifact).catch((error: unknown) => {
        causes.push({ ...toFailure(error), artifact });
      });
      return classes?.has(className) ? "class" : classes?.has(packageName) ? "package" : undefined;
    };
    const jars = candidates.filter(({ type, pom }) => pom && /jar$|^bundle$/.test(type));
    for (let start = 0, size = 1; start < jars.length; start += size, size = LOOKS_AT_ONCE) {
      const found = await Promise.all(jars.slice(start, start + size).map(look));
      if (found.includes("class")) return jars[start + found.indexOf("class")];
      if (isGuess && start > 0 && found.includes("package")) break;
    }
    return undefined;
  }

  /** Vaadin's own classes are at hand even where the build does not lead to them. */
  private async classPathFor(className: string): Promise<readonly Resolved[]> {
    const hasFlow = (all: readonly Resolved[]): boolean =>
      all.some((each) => nameOf(each) === "com.vaadin:flow-server" && each.pom);
    if (!className.startsWith("com.vaadin.") || hasFlow(this.classPath)) return this.classPath;
    const { builds, module, supply } = this.build;
    const named = await builds.vaadinVersion(module);
    const [major = 24] = versionParts(named ?? "");
    const own = named === undefined ? [] : await supply.platform(named);
    const platform = hasFlow(own) ? own : await supply.platform(PLATFORMS[major >= 25 ? 25 : 24]);
    return [...this.classPath, ...platform];
  }

  /** A library was compiled against its own dependencies alone. */
  private seenBy(from: Library | undefined, classPath: readonly Resolved[]): readonly Resolved[] {
    const start = from && this.artifactsByLibrary.get(from);
    if (!start) return classPath;
    const visible = remembered(this.visible, start, () => {
      const byName = new Map(classPath.map((each) => [nameOf(each), each]));
      // A published pom leaves out the Vaadin that it was compiled against.
      const vaadin = classPath.filter(({ group }) => group === "com.vaadin");
      const names = new Set([...(start.pom?.dependencies ?? []), ...vaadin].map(nameOf));
      for (const name of names) {
        for (const each of byName.get(name)?.pom?.dependencies ?? []) names.add(nameOf(each));
      }
      return names;
    });
    return classPath.filter((each) => visible.has(nameOf(each)));
  }

  private problem({ at }: Pick<Need, "at">, { code, message, artifact }: Cause): LibraryProblem {
    if (!ELSEWHERE.has(code)) return warningAt(at, code, message);
    const repositories = this.build.waiting([
      ...this.pom.repositories,
      ...this.classPath.flatMap(({ pom, depth }) => (depth === 1 && pom?.repositories) || []),
    ]);
    const ways = [
      repositories.length > 0 &&
        `allow a repository that the build names (--repository ${repositories.join(", or ")})`,
      artifact &&
        `point it at a repository that holds its source (--library ${nameOf(artifact)}=REPO)`,
      code !== "library-login" && "name another version in the build",
    ].filter(Boolean);
    const wayOut = ways.length > 0 ? ` You can ${ways.join(", or ")}.` : "";
    return {
      ...warningAt(at, code, message + wayOut),
      cause: message,
      artifact: artifact && nameOf(artifact),
      repositories,
    };
  }
}

function isLikely(className: string): (cause: Cause) => boolean {
  return ({ artifact }) => artifact !== undefined && likeness(artifact, className) >= 1;
}
