import { setTimeout } from "node:timers/promises";
import { requireDemo } from "../../shared/catalog/find-demo";
import type { Repository } from "../../shared/catalog/repository";
import { remembered } from "../../shared/collections/remembered";
import type { LibrariesAnswer } from "../../shared/maven/calls";
import type { LibraryAccess } from "./access";
import type { Downloads } from "./downloads";
import type { RepositoryLibraries } from "./repository-libraries";

/** Stored libraries come sooner than this, and cards that were drawn meanwhile would only flicker. */
const PATIENCE_MILLISECONDS = 1500;

interface Shown {
  key: string;
  libraries: RepositoryLibraries | undefined;
  underWay: Promise<unknown>;
  /** What was last given out for each demo. */
  given: Map<string, Repository>;
}

/** The worker's libraries, for the repositories that the window shows. It loads next to nothing. */
export class ShownLibraries {
  private readonly shown = new WeakMap<Repository, Shown>();
  private downloads: Promise<Downloads> | undefined;

  constructor(private readonly home: string) {}

  /** `access` is null without consent, which also takes away what was mounted. */
  reach(
    repository: Repository,
    demoId: string,
    access: LibraryAccess | null,
    retry: boolean,
  ): Promise<Omit<LibrariesAnswer, "choices">> {
    const shown = this.stateOf(repository);
    const found = requireDemo(repository.catalog, demoId);
    const work = async (): Promise<Omit<LibrariesAnswer, "choices">> => {
      const downloads = access && (await this.loadDownloads());
      const key = JSON.stringify([access, downloads?.epoch(retry)]);
      if (key !== shown.key) {
        shown.key = key;
        shown.libraries = access ? downloads?.librariesOf(repository, access) : undefined;
      }
      const reached = (await shown.libraries?.reach(found)) ?? { licences: [], problems: [] };
      const now = this.mounted(repository, found.demo.module);
      return { ...reached, isStale: (shown.given.get(demoId) ?? now) !== now };
    };
    const answer = work();
    shown.underWay = answer.catch(() => {});
    return answer;
  }

  /** The repository as a demo sees it. It does not wait for downloads. */
  async forDemo(repository: Repository, demoId: string): Promise<Repository> {
    const shown = this.stateOf(repository);
    await Promise.race([shown.underWay, setTimeout(PATIENCE_MILLISECONDS, null, { ref: false })]);
    const mounted = this.mounted(repository, requireDemo(repository.catalog, demoId).demo.module);
    shown.given.set(demoId, mounted);
    return mounted;
  }

  mounted(repository: Repository, module: string): Repository {
    return this.stateOf(repository).libraries?.mounted(module) ?? repository;
  }

  /** Undefined without consent. */
  async allowed(repository: Repository): Promise<RepositoryLibraries | undefined> {
    const shown = this.stateOf(repository);
    await shown.underWay;
    return shown.libraries;
  }

  /** The classes that a demo would look for in libraries. */
  async needs(repository: Repository, demoId: string): Promise<string[]> {
    const { hasTable, needsOfDemo } = await import("./at-hand");
    const needs = await needsOfDemo(repository, requireDemo(repository.catalog, demoId));
    // Most calls that may be to a default method are not, so those are no reason to ask.
    const names = needs
      .filter(({ className, isGuess }) => !isGuess || !hasTable(className))
      .map(({ className, isGuess }) => (isGuess ? className.replace(/.*\./, "") : className));
    return [...new Set(names)];
  }

  async cancel(): Promise<void> {
    (await this.downloads)?.cancel();
  }

  private loadDownloads(): Promise<Downloads> {
    return (this.downloads ??= import("./downloads").then(
      ({ Downloads }) => new Downloads(this.home),
    ));
  }

  private stateOf(repository: Repository): Shown {
    return remembered(this.shown, repository, () => ({
      key: "",
      libraries: undefined,
      underWay: Promise.resolve(),
      given: new Map(),
    }));
  }
}
