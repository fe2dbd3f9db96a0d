import { toFailure, UserError } from "../../../shared/errors/user-error";
import type { Progress } from "../../../shared/repositories/repository";
import { notStored, registryName } from "./package-errors";
import { PackageStore, type StoredPackage } from "./package-store";
import type { Listing, Registry } from "./registry";
import { fitting, nearest, wantedFrom, type Wanted } from "./versions";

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
}

/** A mirror may list versions that it does not serve. */
const MOST_TRIES = 4;
const NOT_SERVED = new Set(["package-missing", "package-forbidden"]);
const NO_NETWORK = new Set(["package-offline", "registry-unreachable"]);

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
      const fit = first(fitting(stored, wanted.range).slice(0, 2));
      if (fit) return fit;
      try {
        return await this.fromRegistry(wanted);
      } catch (error) {
        const isTag = /^[a-z]{2}/i.test(wanted.range);
        const near = first(isTag ? fitting(stored, "*") : nearest(stored, wanted.range));
        if (!near || !NO_NETWORK.has(toFailure(error).code)) throw error;
        return inPlaceOf(wanted, near, "is not stored and cannot be downloaded now");
      }
    });
  }

  private async fromRegistry(wanted: Wanted): Promise<Obtained> {
    const { name } = wanted;
    if (this.options.offline) throw notStored(`${name} ${wanted.range}`);
    const registry = await (this.registry ??= import("./registry").then(({ Registry }) =>
      Registry.open(this.options.env),
    ));
    const listing = await once(this.listings, name, () =>
      this.reporting(name, () => registry.listing(name)),
    );
    const tags = listing["dist-tags"];
    const range = (Object.hasOwn(tags, wanted.range) && tags[wanted.range]) || wanted.range;
    const versions = Object.keys(listing.versions);
    const fits = fitting(versions, range, tags.latest);
    let refusal: unknown;
    for (const version of [...fits, ...nearest(versions, range)].slice(0, MOST_TRIES)) {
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
      `The registry ${registryName(registry.addressFor(name))} has no version ${wanted.range} of ${name}, nor another of the same major. ${newest ? `Its newest is ${newest}. ` : ""}Name a version that it has, or use another registry.`,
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
        this.reporting(what, async () =>
          this.store.add(name, version, await registry.archive(name, version, listing, count)),
        )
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
