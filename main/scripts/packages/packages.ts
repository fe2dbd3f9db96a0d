import { toFailure, UserError } from "../../../shared/errors/user-error";
import type { Progress } from "../../../shared/repositories/repository";
import { notStored, registryName } from "./package-errors";
import { PackageStore, type StoredPackage } from "./package-store";
import type { Listing, Registry } from "./registry";
import { fitting, isOneVersion, standIns, wantedFrom, type Wanted } from "./versions";

export interface PackageOptions {
  home: string;
  offline: boolean;
  /** Where the user's npm settings are found. */
  env: NodeJS.ProcessEnv;
  onProgress: (progress: Progress) => void;
}

export interface Obtained extends StoredPackage {
  /** Says so if this is not a version that was asked for. */
  note?: string;
  /** The package whose archive holds this one, as one of its `bundleDependencies`. */
  inside?: Obtained;
}

/** A mirror may list versions that it does not serve. */
const MOST_TRIES = 4;
const NOT_SERVED = new Set(["package-missing", "package-forbidden"]);
const NO_ANSWER = /^(package-offline|registry-(unreachable|certificate|failed))$/;

function once<T>(known: Map<string, Promise<T>>, key: string, work: () => Promise<T>): Promise<T> {
  const result = known.get(key) ?? work();
  known.set(key, result);
  return result;
}

/** Gives packages from the store, and downloads those that it lacks. One serves one bundle. */
export class Packages {
  private readonly store: PackageStore;
  private registry: Promise<Registry> | undefined;
  private readonly obtained = new Map<string, Promise<Obtained>>();
  private readonly listings = new Map<string, Promise<Listing>>();
  private readonly downloads = new Map<string, Promise<StoredPackage>>();
  private readonly origins = new Map<string, Promise<boolean | undefined>>();
  private readonly underWay = new Set<string>();
  private bytes = 0;

  constructor(private readonly options: PackageOptions) {
    this.store = new PackageStore(options.home);
  }

  get isDownloading(): boolean {
    return this.underWay.size > 0;
  }

  obtain(name: string, specifier: string): Promise<Obtained> {
    return once(this.obtained, `${name} ${specifier}`, async () => {
      const wanted = wantedFrom(name, specifier);
      const stored = this.store.versions(wanted.name);
      const first = (versions: string[]): StoredPackage | undefined =>
        versions.map((version) => this.store.find(wanted.name, version)).find(Boolean);
      const isTag = /^[a-z]{2}/i.test(wanted.range);
      const fit = first(fitting(stored, wanted.range));
      // What a range means is for the registry to say, whatever happens to be stored.
      if (fit && isOneVersion(wanted.range)) return fit;
      try {
        return await this.fromRegistry(wanted);
      } catch (error) {
        if (!NO_ANSWER.test(toFailure(error).code)) throw error;
        if (fit) return fit;
        const near = first(isTag ? fitting(stored, "*") : standIns(stored, wanted.range));
        if (!near) throw error;
        return inPlaceOf(wanted, near, "is not stored and cannot be downloaded now");
      }
    });
  }

  /** Whether the registry gives these very files to someone with no login. Undefined if it cannot be asked. */
  isPublic(stored: StoredPackage): Promise<boolean | undefined> {
    const { name, version, folder } = stored;
    const what = `${name} ${version}`;
    return once(this.origins, what, async () => {
      if (this.store.isKnownPublic(stored)) return true;
      try {
        const registry = (await this.open(what)).anonymous();
        const archive = await this.reporting(what, async () =>
          registry.archive(name, version, await registry.listing(name), () => {}),
        );
        const { holdsAllOf } = await import("./unpack");
        if (!(await holdsAllOf(what, archive, folder))) return false;
        this.store.markPublic(stored);
        return true;
      } catch (error) {
        return NO_ANSWER.test(toFailure(error).code) ? undefined : false;
      }
    });
  }

  private async open(what: string): Promise<Registry> {
    if (this.options.offline) throw notStored(what);
    return (this.registry ??= import("./registry").then(({ Registry }) =>
      Registry.open(this.options.env),
    ));
  }

  private async fromRegistry(wanted: Wanted): Promise<Obtained> {
    const { name } = wanted;
    const registry = await this.open(`${name} ${wanted.range}`);
    const listing = await once(this.listings, name, () =>
      this.reporting(name, () => registry.listing(name)),
    );
    const tags = listing["dist-tags"];
    const range = (Object.hasOwn(tags, wanted.range) && tags[wanted.range]) || wanted.range;
    const versions = Object.keys(listing.versions);
    const fits = fitting(versions, range, tags.latest);
    let refusal: unknown;
    for (const version of [...fits, ...standIns(versions, range)].slice(0, MOST_TRIES)) {
      try {
        const got = await this.download(registry, name, version, listing);
        return fits.includes(version) ? got : inPlaceOf(wanted, got, "is not in the registry");
      } catch (error) {
        if (!NOT_SERVED.has(toFailure(error).code)) throw error;
        refusal ??= error;
      }
    }
    if (refusal instanceof Error) throw refusal;
    const [newest] = fitting(versions, "*");
    throw new UserError(
      "package-version-missing",
      `The registry ${registryName(registry.addressFor(name))} has no version ${wanted.range} of ${name}, nor a later one that is compatible. ${newest ? `Its newest is ${newest}. ` : ""}Name a version that it has, or use another registry.`,
    );
  }

  private download(
    registry: Registry,
    name: string,
    version: string,
    listing: Listing,
  ): Promise<StoredPackage> {
    const what = `${name} ${version}`;
    return once(this.downloads, what, async () => {
      const count = (bytes: number): void => {
        this.bytes += bytes;
        this.report(what);
      };
      return (
        this.store.find(name, version) ??
        this.reporting(what, async () => {
          const archive = await registry.archive(name, version, listing, count);
          const stored = await this.store.add(name, version, archive);
          if (!registry.mayUseLogin(name, version, listing)) this.store.markPublic(stored);
          return stored;
        })
      );
    });
  }

  private async reporting<T>(what: string, work: () => Promise<T>): Promise<T> {
    this.underWay.add(what);
    this.report(what);
    try {
      return await work();
    } finally {
      this.underWay.delete(what);
      if (!this.isDownloading)
        this.options.onProgress({ phase: "Bundling scripts", percent: null });
    }
  }

  /** Imports tell which packages are needed as they are read, so there is no total to count to. */
  private report(what: string): void {
    const megabytes = Math.floor(this.bytes / 1e6);
    const size = megabytes > 0 ? ` (${megabytes} MB so far)` : "";
    this.options.onProgress({ phase: `Downloading ${what}${size}`, percent: null });
  }
}

function inPlaceOf({ name, range }: Wanted, taken: StoredPackage, reason: string): Obtained {
  return { ...taken, note: `${name} ${range} ${reason}, so ${taken.version} runs in its place.` };
}
