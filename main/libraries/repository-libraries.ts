import { allDemos, type DemoInGroup } from "../../shared/catalog/find-demo";
import type { Repository } from "../../shared/catalog/repository";
import { remembered } from "../../shared/collections/remembered";
import { warningAt, type Problem } from "../../shared/errors/problem";
import { toFailure, UserError } from "../../shared/errors/user-error";
import type { DemoLibraries } from "../../shared/maven/calls";
import type { Library, LibraryProblem } from "../../shared/maven/library";
import { libraryReach, type FindHolder, type LibraryReach } from "../../shared/maven/library-reach";
import { mountLibraries } from "../../shared/maven/mount";
import { namedRepositories } from "../../shared/maven/projects";
import type { Licence } from "../../shared/scripts/types";
import type { LibraryAccess } from "./access";
import { atHandIn, hasTable, needsOfDemo } from "./at-hand";
import { Dependencies } from "./dependencies";
import { LinkedRepository } from "./linked-library";
import type { Supplies } from "./supply";

interface Mounted {
  repository: Repository;
  java: Map<string, string>;
  libraries: Library[];
}

/** The libraries that one state of a repository's demos have reached so far. */
export class RepositoryLibraries {
  private readonly dependencies = new Map<string, Promise<Dependencies>>();
  private readonly reached = new Map<string, Promise<DemoLibraries>>();
  private readonly mounts = new Map<string, Mounted>();

  /** `include` is for an export, which takes a private library only if that names it. */
  constructor(
    private readonly repository: Repository,
    private readonly access: LibraryAccess,
    private readonly supplies: Supplies,
    private readonly include?: readonly string[],
  ) {}

  /** The repository, with all that a module's demos have reached. */
  mounted(module: string): Repository {
    return this.mounts.get(module)?.repository ?? this.repository;
  }

  /** The repository, with what all its modules' demos have reached. */
  mountedWhole(): Repository {
    const java = new Map([...this.mounts.values()].flatMap((each) => [...each.java]));
    const libraries = new Set([...this.mounts.values()].flatMap((each) => each.libraries));
    return java.size > 0
      ? mountLibraries(this.repository, [...libraries], java, hasTable)
      : this.repository;
  }

  /** Gets and mounts what a demo reaches. What cannot be had is a problem, and the rest goes on. */
  reach(found: DemoInGroup): Promise<DemoLibraries> {
    return remembered(this.reached, found.demo.id, async () => {
      const needs = await needsOfDemo(this.repository, found);
      if (!needs[0]) return { licences: [], problems: [] };
      const { module } = found.demo;
      try {
        const dependencies = await remembered(this.dependencies, module, () =>
          this.resolve(module),
        );
        const atHand = atHandIn(this.repository);
        const reach = await libraryReach(needs, atHand, this.finder(dependencies));
        this.mount(module, reach, dependencies);
        const notes = [...reach.libraries].flatMap(([each, at]) => dependencies.notesOn(each, at));
        return {
          licences: Array.from(reach.libraries.keys(), ({ licence }) => licence),
          problems: onceEach([...reach.problems, ...notes]),
        };
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        return { licences: [], problems: [warningAt(needs[0].at, error.code, error.message)] };
      }
    });
  }

  async reachAll(): Promise<Problem[]> {
    const problems: LibraryProblem[] = [];
    for (const found of allDemos(this.repository.catalog)) {
      problems.push(...(await this.reach(found)).problems);
    }
    return onceEach(problems).map(({ code, message, ...at }) => warningAt(at, code, message));
  }

  /** The dependency that declares a class, for its Javadoc. Nothing of it is mounted. */
  async holderOf(module: string, className: string): Promise<Library | undefined> {
    const dependencies = await remembered(this.dependencies, module, () => this.resolve(module));
    // Javadoc is no reason to fetch a Vaadin that the build does not ask for.
    if (!dependencies.classPath.some(({ group }) => group === "com.vaadin")) return undefined;
    const need = { className, isGuess: true, at: { path: "", line: 1 } };
    const holder = await this.finder(dependencies)(need);
    return Array.isArray(holder) ? undefined : holder;
  }

  /** By the id of each demo that has reached a library. */
  async licences(): Promise<Record<string, Licence[]>> {
    const all = [...this.reached].map(async ([id, each]) => [id, (await each).licences] as const);
    return Object.fromEntries((await Promise.all(all)).filter(([, some]) => some.length > 0));
  }

  private mount(module: string, reach: LibraryReach, dependencies: Dependencies): void {
    const before = this.mounts.get(module);
    const java = new Map([...(before?.java ?? []), ...reach.java]);
    if (java.size === (before?.java.size ?? 0)) return;
    const libraries = [...new Set([...(before?.libraries ?? []), ...reach.libraries.keys()])].sort(
      (a, b) => dependencies.rank(a) - dependencies.rank(b),
    );
    const repository = mountLibraries(this.repository, libraries, java, hasTable);
    this.mounts.set(module, { repository, java, libraries });
  }

  private async resolve(module: string): Promise<Dependencies> {
    const { builds } = this.repository.files;
    const { supply, waiting } = await this.supplies.for(
      await namedRepositories(builds, module),
      this.access,
    );
    const links: LinkedRepository[] = [];
    for (const [name, source] of Object.entries(this.access.links)) {
      const opened = LinkedRepository.open(name, source, supply.poms, this.supplies.options.home);
      const link = await opened.catch((error: unknown) => {
        const message = `The repository that stands for ${name} cannot be read. ${toFailure(error).message}`;
        throw new UserError("library-link", message);
      });
      links.push(link);
    }
    return Dependencies.of({ builds, module, supply, links, waiting });
  }

  private finder(dependencies: Dependencies): FindHolder {
    return async (need) => {
      const holder = await dependencies.holderOf(need);
      if (Array.isArray(holder) || !this.include) return holder;
      const name = holder.coordinates.replace(/:[^:]*$/, "");
      const isNamed = this.include.some((each) => each === name || each === holder.coordinates);
      if (isNamed || (await holder.isPublic())) return holder;
      const message = `${holder.coordinates} is left out of the export, as it came with a login or is not known to be public. To publish it, add --include ${name}.`;
      return [warningAt(need.at, "library-private", message)];
    };
  }
}

/** Many lines may need one library. The first stands for them all. */
function onceEach(problems: readonly LibraryProblem[]): LibraryProblem[] {
  const seen = new Set<string>();
  return problems.filter(({ message }) => !seen.has(message) && seen.add(message));
}
