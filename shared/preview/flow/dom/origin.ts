import type { Machine, Site } from "../../language/values/machine";

const MOST_SITES = 60;
/** Calls that only read. `getStyle` and its like lead to a change. */
const READS =
  /^(get(?!Style|Element|ClassList|ThemeList)|is[A-Z]|has[A-Z]|to[A-Z]|equals$|hashCode$)/;

/** The statements that create and configure an element. */
export class Origin {
  readonly sites: Site[] = [];

  /** Notes the running statement, and says whether it was new. */
  notice(machine: Machine, method: string): boolean {
    if (this.sites.length >= MOST_SITES || READS.test(method)) return false;
    const trace = machine.trace();
    // What an add-on makes for a demo also belongs to the demo's line that asked for it.
    const sites =
      method === "new"
        ? trace.filter((site, index) => trace.findIndex(({ path }) => path === site.path) === index)
        : trace.slice(0, 1);
    return this.add(sites);
  }

  add(sites: readonly Site[]): boolean {
    const fresh = sites.filter(
      ({ path, line }) => !this.sites.some((site) => site.line === line && site.path === path),
    );
    this.sites.push(...fresh);
    return fresh.length > 0;
  }
}
