import registryFetch from "npm-registry-fetch";
import ssri from "ssri";
import * as v from "valibot";
import { UserError } from "../../../shared/errors/user-error";
import { readNpmSettings, type NpmSettings } from "./npm-settings";
import { badArchive, registryFailure } from "./package-errors";

const ARCHIVE_MEGABYTES = 200;
const PUBLIC_REGISTRY = /^https?:\/\/registry\.npmjs\.org\//;

/** The library's types lack this export. */
const { getAuth } = registryFetch as unknown as {
  getAuth: (address: string, options: object) => Record<"token" | "auth" | "cert", string | null>;
};
const LOGIN = /^(.*:)?(_auth(Token)?|_?password|username|token|otp|cert(file)?|key(file)?)$/;

function withoutUser(address: string): string {
  return address.replace(/^(https?:\/\/)[^/]*@/, "$1");
}

const ReleaseSchema = v.looseObject({
  dist: v.looseObject({
    tarball: v.pipe(v.string(), v.regex(/^https?:\/\//)),
    integrity: v.optional(v.string()),
    shasum: v.optional(v.string()),
  }),
});
const ListingSchema = v.looseObject({
  "dist-tags": v.optional(v.record(v.string(), v.string()), {}),
  versions: v.optional(v.record(v.string(), v.unknown()), {}),
});

export type Listing = v.InferOutput<typeof ListingSchema>;

/** The user's npm registry. It is asked for version lists and archives, and for nothing else. */
export class Registry {
  private constructor(
    private readonly settings: NpmSettings,
    private readonly isAnonymous = false,
  ) {}

  static async open(env: NodeJS.ProcessEnv): Promise<Registry> {
    return new Registry(await readNpmSettings(env));
  }

  /** The same registries, as someone with no login sees them. */
  anonymous(): Registry {
    const kept = Object.entries(this.settings).filter(([key]) => !LOGIN.test(key));
    const settings = kept.map(([key, value]) => [
      key,
      key.endsWith("registry") && typeof value === "string" ? withoutUser(value) : value,
    ]);
    return new Registry(Object.fromEntries(settings) as NpmSettings, true);
  }

  /** False only if no request for this package can have had a login. */
  mayUseLogin(name: string, version: string, listing: Listing): boolean {
    const tarball = v.safeParse(ReleaseSchema, listing.versions[version]);
    const addresses = [this.addressFor(name), tarball.success ? tarball.output.dist.tarball : ""];
    const { cert } = this.settings;
    return addresses.some((address) => {
      if (!URL.canParse(address) || withoutUser(address) !== address) return true;
      const login = getAuth(address, this.options(name));
      return Boolean(cert || login.token || login.auth || login.cert);
    });
  }

  addressFor(name: string): string {
    return registryFetch.pickRegistry(name, this.settings);
  }

  async listing(name: string): Promise<Listing> {
    try {
      const answer: unknown = await registryFetch.json(`/${name.replace("/", "%2f")}`, {
        ...this.options(name),
        headers: { accept: "application/vnd.npm.install-v1+json, application/json;q=0.8" },
      });
      const listing = v.safeParse(ListingSchema, answer);
      if (!listing.success) throw new SyntaxError("This is no list of versions.");
      return listing.output;
    } catch (error) {
      throw registryFailure(`package ${name}`, this.addressFor(name), error);
    }
  }

  /** The archive, once it has the checksum that the listing gives. */
  async archive(
    name: string,
    version: string,
    listing: Listing,
    onBytes: (count: number) => void,
  ): Promise<Buffer> {
    const what = `${name} ${version}`;
    const release = v.safeParse(ReleaseSchema, listing.versions[version]);
    if (!release.success) throw badArchive(what, "has no web address in the registry");
    const { tarball, integrity, shasum } = release.output.dist;
    const checksum = integrity ?? (shasum && ssri.fromHex(shasum, "sha1")?.toString());
    if (!checksum) throw badArchive(what, "has no checksum in the registry");
    const bytes = await this.download(name, tarball, onBytes).catch((error: unknown) => {
      throw registryFailure(what, this.addressFor(name), error);
    });
    if (ssri.checkData(bytes, checksum)) return bytes;
    throw new UserError(
      "package-checksum",
      `The download of ${what} does not match its checksum, so it was thrown away. Try again; if it goes on, your registry or proxy is changing the file.`,
    );
  }

  private async download(
    name: string,
    address: string,
    onBytes: (count: number) => void,
  ): Promise<Buffer> {
    // As npm does: a mirror's listings may still name the public registry.
    const url = address.replace(PUBLIC_REGISTRY, () => this.addressFor(name).replace(/\/?$/, "/"));
    const response = await registryFetch(
      this.isAnonymous ? withoutUser(url) : url,
      this.options(name),
    );
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of response.body as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      onBytes(chunk.length);
      size += chunk.length;
      if (size > ARCHIVE_MEGABYTES * 2 ** 20) {
        throw badArchive(name, `is over the limit of ${ARCHIVE_MEGABYTES} MB`);
      }
    }
    return Buffer.concat(chunks);
  }

  private options(name: string): registryFetch.Options {
    return {
      ...this.settings,
      spec: name,
      // The package store is the cache, and somebody is waiting: npm would retry for over a minute.
      cache: undefined,
      offline: false,
      retry: { retries: 1, minTimeout: 200, maxTimeout: 200 },
      userAgent: "demo-browser",
    };
  }
}
