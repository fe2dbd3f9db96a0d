import type { XmlElement } from "@rgrove/parse-xml";
import {
  activeSections,
  child,
  childrenNamed,
  childText,
  interpolate,
  type PomChain,
} from "../build-files/pom";
import { remembered } from "../collections/remembered";
import { toFailure, UserError, type Failure } from "../errors/user-error";
import {
  coordinatesOf,
  dependencyOn,
  keyOf,
  type Artifact,
  type ArtifactName,
  type Dependency,
} from "./artifact";
import { nearest } from "./versions";

/** Each rejects with a UserError that says why it has no answer. */
export interface PomSource {
  pom(artifact: Artifact): Promise<XmlElement>;
  versions(artifact: ArtifactName): Promise<string[]>;
}

export interface NamedRepository {
  id: string;
  url: string;
}

/** What a pom says once its parents, properties and imports are filled in. */
export interface EffectivePom {
  dependencies: Dependency[];
  managed: ReadonlyMap<string, Dependency>;
  repositories: NamedRepository[];
  licences: { name: string; url: string }[];
  movedTo: Partial<Artifact> | undefined;
  /** Why a parent or an import is missing from it, or is not the version that it names. */
  failures: Failure[];
}

type Declared = Pick<EffectivePom, "dependencies" | "managed" | "failures">;

const DEEPEST = 30;
const MOST_TRIES = 4;

/** Builds effective poms as Maven's model builder does, each once. */
export class EffectivePoms {
  private readonly written = new Map<string, Promise<XmlElement>>();
  private readonly effective = new Map<string, EffectivePom>();

  constructor(readonly source: PomSource) {}

  /** `importers` are the poms that wait for this one. */
  async of(artifact: Artifact, importers: readonly string[] = []): Promise<EffectivePom> {
    const id = coordinatesOf(artifact);
    if (importers.includes(id) || importers.length > DEEPEST)
      throw circle("imports", [...importers, id]);
    // Not a promise is kept, as two that import each other would then wait for ever.
    const pom =
      this.effective.get(id) ??
      (await this.ofChain([await this.read(artifact)], [...importers, id]));
    this.effective.set(id, pom);
    return pom;
  }

  /** The version itself or, where no repository has it, the nearest one that can be had. */
  async available(artifact: Artifact): Promise<string> {
    try {
      await this.read(artifact);
      return artifact.version;
    } catch (error) {
      if (toFailure(error).code !== "library-missing") throw error;
      const versions = await this.source.versions(artifact).catch(() => []);
      // A mirror may list versions that it does not serve.
      for (const version of nearest(versions, artifact.version).slice(0, MOST_TRIES)) {
        if (await this.read({ ...artifact, version }).catch(() => undefined)) return version;
      }
      throw error;
    }
  }

  /** For a pom and those of its parents that are at hand. */
  async ofChain(start: PomChain, importers: readonly string[] = []): Promise<EffectivePom> {
    const chain = [...start];
    const failures: Failure[] = [];
    await this.addParents(chain).catch((error: unknown) => failures.push(toFailure(error)));
    const text = (element: XmlElement | undefined, name: string): string =>
      interpolate(chain, childText(element, name) ?? "");
    const declared = await this.withManagement(
      dependenciesAt(chain, "dependencies"),
      dependenciesAt(chain, "dependencyManagement", "dependencies"),
      importers,
    );
    const licences = chain.map((pom) => child(pom, "licenses")).find(Boolean);
    const moved = child(chain[0], "distributionManagement", "relocation");
    const parts = { group: "groupId", name: "artifactId", version: "version" };
    return {
      ...declared,
      repositories: repositoriesOf(chain),
      licences: childrenNamed(licences).map((each) => ({
        name: text(each, "name"),
        url: text(each, "url"),
      })),
      movedTo:
        moved &&
        Object.fromEntries(
          Object.entries(parts).flatMap(([part, tag]) =>
            text(moved, tag) ? [[part, text(moved, tag)]] : [],
          ),
        ),
      failures: [...failures, ...declared.failures],
    };
  }

  /** Imports the BOMs among `entries`, and fills in what the dependencies leave out. */
  async withManagement(
    dependencies: readonly Dependency[],
    entries: readonly Dependency[],
    importers: readonly string[] = [],
  ): Promise<Declared> {
    const isImport = ({ scope, type }: Dependency): boolean => scope === "import" && type === "pom";
    const boms = await Promise.allSettled(
      entries.filter(isImport).map(async (bom) => {
        const version = await this.available(bom);
        const pom = await this.of({ ...bom, version }, importers);
        return { ...pom, failures: [...pom.failures, ...inPlaceOf(bom, version)] };
      }),
    );
    const managed = new Map(entries.filter((e) => !isImport(e)).map((e) => [keyOf(e), e]));
    const failures: Failure[] = [];
    for (const bom of boms) {
      if (bom.status === "rejected") failures.push(toFailure(bom.reason));
      if (bom.status === "rejected") continue;
      failures.push(...bom.value.failures);
      for (const [key, entry] of bom.value.managed) if (!managed.has(key)) managed.set(key, entry);
    }
    const filled = dependencies.map((own) => {
      const { version, scope, exclusions } = managed.get(keyOf(own)) ?? own;
      return {
        ...own,
        version: own.version || version,
        scope: own.scope || scope || "compile",
        exclusions: own.exclusions.length > 0 ? own.exclusions : exclusions,
      };
    });
    return { dependencies: filled, managed, failures };
  }

  private async addParents(chain: XmlElement[]): Promise<void> {
    const seen: string[] = [];
    for (let parent; (parent = child(chain.at(-1), "parent"));) {
      const artifact = dependencyIn(chain, parent);
      const id = coordinatesOf(artifact);
      if (seen.includes(id) || seen.length > DEEPEST) throw circle("parents", [...seen, id]);
      seen.push(id);
      chain.push(await this.read(artifact));
    }
  }

  private read(artifact: Artifact): Promise<XmlElement> {
    return remembered(this.written, coordinatesOf(artifact), () => this.source.pom(artifact));
  }
}

export function inPlaceOf(wanted: Artifact, version: string): Failure[] {
  const message = `No repository that was asked has ${coordinatesOf(wanted)}, so ${version} runs in its place.`;
  return version === wanted.version ? [] : [{ code: "library-replaced", message }];
}

export function repositoriesOf(chain: PomChain): NamedRepository[] {
  return activeSections(chain)
    .flatMap((section) => childrenNamed(child(section, "repositories")))
    .map((each) => ({
      id: childText(each, "id") ?? "",
      url: interpolate(chain, childText(each, "url") ?? ""),
    }));
}

/** A child's come before its parent's, and a profile's replace those of its pom in their place. */
function dependenciesAt(chain: PomChain, ...place: string[]): Dependency[] {
  const merged = new Map<string, Dependency>();
  for (const pom of chain) {
    const own = activeSections([pom])
      .toReversed()
      .flatMap((section) => childrenNamed(child(section, ...place), "dependency"))
      .map((element) => dependencyIn(chain, element));
    for (const [key, dependency] of new Map(own.map((each) => [keyOf(each), each]))) {
      if (!merged.has(key)) merged.set(key, dependency);
    }
  }
  return [...merged.values()];
}

function dependencyIn(chain: PomChain, element: XmlElement): Dependency {
  const text = (name: string, owner = element): string =>
    interpolate(chain, childText(owner, name) ?? "");
  const nameIn = (owner: XmlElement): ArtifactName => ({
    group: text("groupId", owner),
    name: text("artifactId", owner),
  });
  const type = text("type") || "jar";
  return dependencyOn({
    ...nameIn(element),
    version: text("version"),
    type,
    classifier: text("classifier") || (type === "test-jar" ? "tests" : ""),
    scope: text("scope"),
    optional: text("optional") === "true",
    exclusions: childrenNamed(child(element, "exclusions")).map(nameIn),
  });
}

function circle(kind: string, poms: readonly string[]): UserError {
  return new UserError(
    "library-circle",
    `These poms are each other's ${kind}, without end: ${poms.slice(-4).join(" → ")}. Tell their publisher, or name another version.`,
  );
}
