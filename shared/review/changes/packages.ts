import * as v from "valibot";
import type { Repository } from "../../catalog/repository";

/** The npm packages that a repository asks for: by name, each file's version. */
export type Packages = Map<string, Map<string, string>>;

const Versions = v.optional(v.record(v.string(), v.string()), {});
const Manifest = v.pipe(v.string(), v.parseJson(), v.object({ dependencies: Versions }));

/** Vaadin installs what any class asks for, whether or not a demo uses that class. */
export async function readPackages({ java, files }: Repository): Promise<Packages> {
  const packages: Packages = new Map();
  const add = (name: string, path: string, version: string): void =>
    void packages.set(name, (packages.get(name) ?? new Map<string, string>()).set(path, version));
  for (const path of java.mentioning(/@NpmPackage/, { part: "@NpmPackage" })) {
    for (const [, written = ""] of (java.text(path) ?? "").matchAll(
      /@NpmPackage\s*\(([^()]*)\)/g,
    )) {
      const name = /value\s*=\s*"([^"]+)"/.exec(written)?.[1];
      if (name) add(name, path, /version\s*=\s*([^,\s]+)/.exec(written)?.[1] ?? "");
    }
  }
  // Vaadin writes the annotations' packages into package.json, so only its others say anything.
  const annotated = new Set(packages.keys());
  for (const path of files.named("package.json")) {
    const manifest = v.safeParse(Manifest, await files.text(path).catch(() => ""));
    for (const [name, version] of Object.entries(
      manifest.success ? manifest.output.dependencies : {},
    ))
      if (!annotated.has(name)) add(name, path, version);
  }
  return packages;
}

/** The package that an import such as `@scope/name/file.js` would come from. */
export function packageNameOf(address: string): string {
  if (!address.includes("/")) return address;
  return address.split("/", address.startsWith("@") ? 2 : 1).join("/");
}
