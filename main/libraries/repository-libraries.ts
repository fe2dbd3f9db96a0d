import type { Subject } from "../../shared/application/reach";
import { allDemos } from "../../shared/catalog/find-demo";
import type { Repository } from "../../shared/catalog/repository";
import { remembered } from "../../shared/collections/remembered";
import { warningAt } from "../../shared/errors/problem";
import { toFailure, UserError } from "../../shared/errors/user-error";
import type { Library, LibraryProblem } from "../../shared/maven/library";
import { libraryReach, type FindHolder } from "../../shared/maven/library-reach";
import { mountLibraries } from "../../shared/maven/mount";
import { namedRepositories } from "../../shared/maven/projects";
import type { LibraryAccess } from "./access";
import { atHandIn, needsOfDemo } from "./at-hand";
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
  private readonly reached = new Map<string, Promise<LibraryProblem[]>>();
  private readonly mounts = new Map<string, Mounted>();
  private readonly links: LinkedRepository[] = [];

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
    return mountLibraries(
      this.repository,
      this.libraries,
      java,
      atHandIn(this.repository).hasTable,
    );
  }

  get libraries(): Library[] {
    return [...new Set([...this.mounts.values()].flatMap(({ libraries }) => libraries))];
  }

  /** Gets and mounts what a demo reaches. What cannot be had is a problem, and the rest goes on. */
  reach(subject: Subject): Promise<LibraryProblem[]> {
    return remembered(this.reached, `${subject.help} ${subject.demo.id}`, async () => {
      const needs = await needsOfDemo(this.repository, subject);
      if (!needs[0]) return [];
      const { module } = subject.demo;
      try {
        const dependencies = await remembered(this.dependencies, module, () =>
          this.resolve(module),
        );
        const atHand = atHandIn(this.repository);
        const reach = await libraryReach(needs, atHand, this.finder(dependencies));
        const before = this.mounts.get(module);
        const java = new Map([...(before?.java ?? []), ...reach.java]);
        if (java.size > (before?.java.size ?? 0)) {
          const libraries = [
            ...new Set([...(before?.libraries ?? []), ...reach.libraries.keys()]),
          ].sort((a, b) => dependencies.rank(a) - dependencies.rank(b));
          const repository = mountLibraries(this.repository, libraries, java, atHand.hasTable);
          this.mounts.set(module, { repository, java, libraries });
        }
        const notes = [...reach.libraries].flatMap(([each, at]) => dependencies.notesOn(each, at));
        return onceEach([...reach.problems, ...notes]);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        return [warningAt(needs[0].at, error.code, error.message)];
      }
    });
  }

  /** Reaches for every demo and help. */
  async reachAll(): Promise<LibraryProblem[]> {
    const problems: LibraryProblem[] = [];
    for (const { group, demo } of allDemos(this.repository.catalog)) {
      for (const help of demo.help ? [false, true] : [false]) {
        problems.push(...(await this.reach({ group, demo, help })));
      }
    }
    return onceEach(problems);
  }

  close(): void {
    for (const link of this.links.splice(0)) link.close();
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
      this.links.push(link);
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
