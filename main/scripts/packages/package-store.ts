import * as fs from "node:fs";
import * as path from "node:path";
import * as v from "valibot";
import { storeFolders } from "./store-folders";
import { badArchive, storeFailure } from "./package-errors";

const Ranges = v.fallback(v.record(v.string(), v.string()), {});
const Text = v.fallback(v.optional(v.string()), undefined);
/** Old packages give an object. */
const LicenceName = v.union([
  v.string(),
  v.pipe(
    v.object({ type: v.string() }),
    v.transform(({ type }) => type),
  ),
]);
const ManifestSchema = v.object({
  main: Text,
  module: Text,
  style: Text,
  version: Text,
  private: v.optional(v.unknown()),
  license: v.fallback(v.optional(LicenceName), undefined),
  licenses: v.fallback(v.array(LicenceName), []),
  exports: v.optional(v.unknown()),
  imports: v.optional(v.unknown()),
  sideEffects: v.optional(v.unknown()),
  browser: v.fallback(
    v.optional(
      v.union([v.string(), v.record(v.string(), v.union([v.string(), v.literal(false)]))]),
    ),
    undefined,
  ),
  dependencies: Ranges,
  optionalDependencies: Ranges,
  peerDependencies: Ranges,
});

export type Manifest = v.InferOutput<typeof ManifestSchema>;

export interface StoredPackage {
  name: string;
  version: string;
  folder: string;
  manifest: Manifest;
}

const ABANDONED_MILLISECONDS = 60 * 60 * 1000;

export function readManifest(folder: string): Manifest | undefined {
  try {
    const text = new TextDecoder().decode(fs.readFileSync(path.join(folder, "package.json")));
    return v.parse(ManifestSchema, JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Each version of a package, unpacked once. A version is either there whole, or not there. */
export class PackageStore {
  private readonly folders;

  constructor(home: string) {
    this.folders = storeFolders(home);
  }

  versions(name: string): string[] {
    try {
      return fs.readdirSync(this.folderOf(name));
    } catch {
      return [];
    }
  }

  find(name: string, version: string): StoredPackage | undefined {
    const folder = path.join(this.folderOf(name), version);
    const manifest = readManifest(folder);
    return manifest && { name, version, folder, manifest };
  }

  async add(name: string, version: string, archive: Buffer): Promise<StoredPackage> {
    const what = `${name} ${version}`;
    const { unpack } = await import("./unpack");
    let scratch: string | undefined;
    try {
      scratch = this.newScratch();
      await unpack(what, archive, scratch);
      const manifest = readManifest(scratch);
      if (!manifest) throw badArchive(what, "has no readable package.json");
      const folder = path.join(this.folderOf(name), version);
      fs.mkdirSync(path.dirname(folder), { recursive: true });
      if (!this.find(name, version)) {
        fs.rmSync(this.markOf(name, version), { force: true });
        fs.rmSync(folder, { recursive: true, force: true });
        fs.renameSync(scratch, folder);
      }
      return { name, version, folder, manifest };
    } catch (error) {
      // Another process may have stored it in the meantime.
      const stored = this.find(name, version);
      if (stored) return stored;
      throw storeFailure(what, this.folders.packages, error);
    } finally {
      if (scratch) fs.rmSync(scratch, { recursive: true, force: true });
    }
  }

  isKnownPublic({ name, version }: StoredPackage): boolean {
    return fs.existsSync(this.markOf(name, version));
  }

  markPublic({ name, version }: StoredPackage): void {
    try {
      fs.mkdirSync(this.folders.public, { recursive: true });
      fs.writeFileSync(this.markOf(name, version), "");
    } catch {
      // The next export asks the registry again.
    }
  }

  private markOf(name: string, version: string): string {
    return path.join(this.folders.public, `${path.basename(this.folderOf(name))}@${version}`);
  }

  /** Capitals are spelled out, as some old packages differ in nothing else. */
  private folderOf(name: string): string {
    const spelled = name.replace("/", "+").replace(/[A-Z]/g, (capital) => `!${capital}`);
    return path.join(this.folders.packages, spelled);
  }

  /** Also clears away what a killed process left. */
  private newScratch(): string {
    const { scratch } = this.folders;
    fs.mkdirSync(scratch, { recursive: true });
    for (const name of fs.readdirSync(scratch)) {
      const left = path.join(scratch, name);
      const changed = fs.statSync(left, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
      if (Date.now() - changed > ABANDONED_MILLISECONDS) {
        fs.rmSync(left, { recursive: true, force: true });
      }
    }
    return fs.mkdtempSync(path.join(scratch, "unpacking-"));
  }
}
