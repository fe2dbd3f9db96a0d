import semver from "semver";
import { UserError } from "../../../shared/errors/user-error";
import { isBuiltIn, PLATFORM_PACKAGES } from "../../../shared/scripts/platform-packages";
import type { ScriptPlan } from "../../../shared/scripts/types";
import type { Obtained, Packages } from "../packages/packages";

/** How far below a package or the repository an undeclared one is looked for. */
const SEARCH_DEPTH = 3;

function own(ranges: Readonly<Record<string, string>>, name: string): string | undefined {
  return Object.hasOwn(ranges, name) ? ranges[name] : undefined;
}

/** Tells which version of a package an import means, as npm's folders would. */
export class Dependencies {
  private readonly declared: Readonly<Record<string, string>>;

  constructor(
    private readonly plan: ScriptPlan,
    private readonly packages: Packages,
  ) {
    this.declared = Object.fromEntries(plan.packages.map(({ name, version }) => [name, version]));
  }

  declares(name: string, importer: Obtained | null): boolean {
    return own(importer?.manifest.dependencies ?? this.declared, name) !== undefined;
  }

  async find(name: string, importer: Obtained | null): Promise<Obtained> {
    if (importer?.name === name) return importer;
    const top = own(this.declared, name) ?? own(PLATFORM_PACKAGES[this.plan.vaadin], name);
    const {
      dependencies = {},
      optionalDependencies = {},
      peerDependencies = {},
    } = importer?.manifest ?? {};
    const needed = own(dependencies, name) ?? own(optionalDependencies, name);
    const peer = own(peerDependencies, name);
    // One copy serves both where it can, and always for a peer.
    const lowest = top !== undefined && semver.validRange(top) && semver.minVersion(top);
    const shares = !needed || peer || (lowest && semver.satisfies(lowest, needed, true));
    const range =
      (shares ? top : undefined) ??
      needed ??
      (peer ? undefined : await this.hoisted(name, dependencies)) ??
      (await this.hoisted(name, this.declared, peer ? 1 : SEARCH_DEPTH)) ??
      peer;
    if (range !== undefined) return this.packages.obtain(name, range);
    const message = `The package ${name} is imported, and no @NpmPackage of this repository declares it. Declare it; if another jar does, this needs Live mode.`;
    throw new UserError("package-undeclared", message);
  }

  /** npm puts the dependencies of dependencies where any code can import them. */
  private async hoisted(
    name: string,
    below: Readonly<Record<string, string>>,
    deepest = SEARCH_DEPTH,
  ): Promise<string | undefined> {
    let level = Object.entries(below).filter(([other]) => !isBuiltIn(other));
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
      // The package that could not be had may be the one that brings it.
      const failed = obtained.find((each) => each.status === "rejected");
      if (failed && depth === 0 && found.length === 0) throw failed.reason;
    }
    return undefined;
  }
}
