import semver from "semver";
import { UserError } from "../../../shared/errors/user-error";
import { isBuiltIn, PLATFORM_PACKAGES } from "../../../shared/scripts/platform-packages";
import type { ScriptPlan } from "../../../shared/scripts/types";
import { readManifest } from "../packages/package-store";
import type { Obtained, Packages } from "../packages/packages";
import { onDisk } from "./module-file";
import { requirePublishable, type Publishing } from "./publishing";

/** How far below a package or the repository an undeclared one is looked for. */
const SEARCH_DEPTH = 3;

function own(ranges: Readonly<Record<string, string>>, name: string): string | undefined {
  return Object.hasOwn(ranges, name) ? ranges[name] : undefined;
}

/** A package that was asked for, and the version that it came to. */
export type Choice = [name: string, range: string, version: string];

/** Tells which version of a package an import means, as npm's folders would. */
export class Dependencies {
  private readonly declared: Readonly<Record<string, string>>;
  private readonly bundled = new Map<string, Obtained>();
  private readonly chosen = new Map<string, Choice>();

  constructor(
    private readonly plan: ScriptPlan,
    private readonly packages: Packages,
    private readonly publishing?: Publishing,
  ) {
    this.declared = Object.fromEntries(plan.packages.map(({ name, version }) => [name, version]));
  }

  get choices(): Choice[] {
    return [...this.chosen.values()];
  }

  /** Whether npm installs it, by the importer's word or the repository's. */
  declares(name: string, importer: Obtained | null): boolean {
    const { dependencies, optionalDependencies, peerDependencies } = importer?.manifest ?? {};
    const all = { ...dependencies, ...optionalDependencies, ...peerDependencies, ...this.declared };
    return own(all, name) !== undefined;
  }

  async find(name: string, importer: Obtained | null): Promise<Obtained> {
    if (importer?.name === name) return importer;
    const inside = this.inArchive(name, importer ?? undefined);
    if (inside) return inside;
    const range = await this.rangeOf(name, importer);
    if (range === undefined) {
      const message = `The package ${name} is imported, and no @NpmPackage of this repository declares it. Declare it; if another jar does, this needs Live mode.`;
      throw new UserError("package-undeclared", message);
    }
    const found = await this.packages.obtain(name, range);
    this.chosen.set(`${name} ${range}`, [name, range, found.version]);
    if (this.publishing) await requirePublishable(found, this.publishing, this.packages);
    return found;
  }

  /** `bundleDependencies` come in the archive of the package that needs them. */
  private inArchive(name: string, holder: Obtained | undefined): Obtained | undefined {
    if (!holder) return undefined;
    const folder = onDisk(holder, `node_modules/${name}`);
    const manifest = folder !== null && readManifest(folder);
    if (!manifest) return this.inArchive(name, holder.inside);
    const version = `${manifest.version}+in.${holder.name.replace("/", ".")}.${holder.version}`;
    const found = this.bundled.get(folder) ?? { name, version, folder, manifest, inside: holder };
    this.bundled.set(folder, found);
    return found;
  }

  private async rangeOf(name: string, importer: Obtained | null): Promise<string | undefined> {
    // Flow writes an override for each package that is declared, so there is one copy of it.
    const declared = own(this.declared, name);
    if (declared !== undefined) return declared;
    const {
      dependencies = {},
      optionalDependencies = {},
      peerDependencies = {},
    } = importer?.manifest ?? {};
    const needed = own(dependencies, name) ?? own(optionalDependencies, name);
    const peer = own(peerDependencies, name);
    // The platform's exact versions are not known here, so its copy serves only where it fits.
    const platform = own(PLATFORM_PACKAGES[this.plan.vaadin], name);
    const lowest = platform !== undefined && semver.minVersion(platform);
    if (lowest && (!needed || peer || semver.satisfies(lowest, needed, true))) return platform;
    return (
      needed ??
      (peer ? undefined : await this.hoisted(name, dependencies)) ??
      (await this.hoisted(name, this.declared, peer ? 1 : SEARCH_DEPTH)) ??
      peer
    );
  }

  /** npm puts the dependencies of dependencies where any code can import them. */
  private async hoisted(
    name: string,
    below: Readonly<Record<string, string>>,
    deepest = SEARCH_DEPTH,
  ): Promise<string | undefined> {
    let level = Object.entries(below).filter(([other]) => !isBuiltIn(other));
    let failed: PromiseRejectedResult | undefined;
    for (let depth = 0; depth < deepest; depth++) {
      const obtained = await Promise.allSettled(
        level.map(([other, range]) => this.packages.obtain(other, range)),
      );
      const found = obtained.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
      level = found
        .flatMap(({ manifest }) => Object.entries(manifest.dependencies))
        .filter(([other]) => !isBuiltIn(other));
      const range = level.find(([other]) => other === name)?.[1];
      if (range !== undefined) return range;
      if (depth > 0) continue;
      failed = obtained.find((each) => each.status === "rejected");
      if (failed && found.length === 0) throw failed.reason;
    }
    // The package that could not be had may be the one that brings it.
    if (failed && below === this.declared && deepest === SEARCH_DEPTH) throw failed.reason;
    return undefined;
  }
}
