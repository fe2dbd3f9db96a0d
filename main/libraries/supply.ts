import urls from "mvn-artifact-url";
import { remembered } from "../../shared/collections/remembered";
import { coordinatesOf, dependencyOn } from "../../shared/maven/artifact";
import { EffectivePoms, type NamedRepository } from "../../shared/maven/effective-poms";
import type { Library } from "../../shared/maven/library";
import { resolve, type Resolved } from "../../shared/maven/resolve";
import type { Remote } from "../../shared/maven/settings";
import { Artifacts, type ArtifactOptions } from "./artifacts";
import { openLibrary } from "./open-library";
import { UserMaven } from "./user-maven";

/** What one list of Maven repositories has given. It outlives a save, as nothing in it changes. */
export class Supply {
  readonly artifacts: Artifacts;
  readonly poms: EffectivePoms;
  private readonly libraries = new Map<string, Promise<Library>>();
  private readonly classes = new Map<string, Promise<ReadonlySet<string>>>();
  private readonly platforms = new Map<string, Promise<Resolved[]>>();

  constructor(user: UserMaven, remotes: readonly Remote[], options: ArtifactOptions) {
    this.artifacts = new Artifacts(user, remotes, options);
    this.poms = new EffectivePoms(this.artifacts);
  }

  library(artifact: Resolved): Promise<Library> {
    return remembered(this.libraries, keyOf(artifact), () => openLibrary(artifact, this.artifacts));
  }

  /** A jar's top-level classes, and its packages with a dot at their end. */
  classesOf(artifact: Resolved): Promise<ReadonlySet<string>> {
    return remembered(this.classes, keyOf(artifact), async () => {
      const classes = (await this.artifacts.listing(artifact))
        .filter((name) => name.endsWith(".class") && !name.includes("$"))
        .map((name) => name.slice(0, -".class".length).replaceAll("/", "."));
      return new Set([...classes, ...classes.map((name) => name.replace(/[^.]*$/, ""))]);
    });
  }

  /** The class path of Vaadin's free components, for a build that does not give it. */
  platform(version: string): Promise<Resolved[]> {
    const dependencies = [dependencyOn({ group: "com.vaadin", name: "vaadin-core", version })];
    const pom = { dependencies, managed: new Map() };
    return remembered(this.platforms, version, () =>
      resolve({ pom, prefers: "nearest", sourceModules: () => undefined }, this.poms),
    );
  }
}

export interface SupplyOptions extends Omit<ArtifactOptions, "offline"> {
  /** Where the user's Maven settings and caches are found. */
  env: NodeJS.ProcessEnv;
}

/** Chooses the Maven repositories for a build, and keeps what each choice has given. */
export class Supplies {
  private readonly supplies = new Map<string, Supply>();

  constructor(readonly options: SupplyOptions) {}

  /** `waiting` are the build's own repositories, to which the user has not said yes. */
  async for(
    named: readonly NamedRepository[],
    access: { offline: boolean; repositories: readonly string[] },
  ): Promise<{ supply: Supply; waiting: (more: readonly NamedRepository[]) => string[] }> {
    const user = new UserMaven(this.options.env);
    const { repositories } = access;
    const offline = access.offline || user.settings.isOffline;
    const central = await centralAddress();
    const { remotes } = user.settings.remotes(central, named, repositories);
    return {
      supply: remembered(
        this.supplies,
        JSON.stringify([remotes, offline]),
        () => new Supply(user, remotes, { ...this.options, offline }),
      ),
      waiting: (more) => user.settings.remotes(central, [...named, ...more], repositories).waiting,
    };
  }
}

async function centralAddress(): Promise<string> {
  // Node gives a CommonJS module's whole exports as its default, and Vite gives their `default`.
  const artifactUrl = (urls as { default?: typeof urls }).default ?? urls;
  const url = await artifactUrl({ groupId: "g", artifactId: "a", version: "1" });
  return url.slice(0, url.indexOf("/g/a/") + 1);
}

function keyOf(artifact: Resolved): string {
  return `${coordinatesOf(artifact)}:${artifact.classifier}`;
}
