import type { Machine } from "../language/values/machine";
import { Unknown } from "../language/values/value";
import { fetchResource, isDownload } from "../flow/api/downloads";
import { resourcesOf } from "../flow/core/resources";
import { SERVER, type NodeChange, type ScriptCall } from "../protocol/update";

const ADDRESS = new RegExp(`(?:\\.?/)?(${SERVER}[\\d-]+/[\\w%.~-]*)`, "g");

/** The element that has one of these only goes there when the reader acts. */
const ON_DEMAND = /^(href|target)$/;

/**
 * A browser fetches a stream resource as soon as it is told of it. A frame has no server to ask,
 * so it is told an address that holds the content.
 */
export class ServedResources {
  private readonly urls = new Map<string, string>();

  constructor(
    private readonly machine: Machine,
    /** Each file is a request of its own. */
    private readonly run: (work: () => void) => void,
  ) {}

  /** Gives copies, since an update's values are those that the elements hold. */
  filledIn<Part extends NodeChange | ScriptCall>(parts: Part[]): Part[] {
    if (resourcesOf(this.machine).size === 0) return parts;
    return parts.map((part) => this.replaced(part, "") as Part);
  }

  private replaced(value: unknown, key: string): unknown {
    if (typeof value === "string")
      return ON_DEMAND.test(key)
        ? value
        : value.replace(ADDRESS, (_, address: string) => this.urlOf(address));
    if (Array.isArray(value)) return value.map((each) => this.replaced(each, ""));
    if (typeof value !== "object" || value === null || key === "card") return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, each]) => [name, this.replaced(each, name)]),
    );
  }

  private urlOf(address: string): string {
    const { resource = null } = resourcesOf(this.machine).get(address) ?? {};
    const isFetched = resource instanceof Unknown || isDownload(this.machine, resource);
    if (isFetched && !this.urls.has(address))
      this.run(() => this.urls.set(address, fetchResource(this.machine, address)?.url ?? address));
    return this.urls.get(address) ?? address;
  }
}
