import * as v from "valibot";
import { Discovery } from "../catalog/discovery";
import type { Repository } from "../catalog/repository";
import type { Location } from "../errors/problem";
import { joinInside } from "../files/paths";
import type { JavaType } from "../java/java-type";
import { parts } from "../java/syntax";
import type { DeclaredPackage, PackageAssets } from "../scripts/types";
import type { ClassPath } from "./class-path";

const Manifest = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ dependencies: v.record(v.string(), v.string()) }),
);

export interface NpmPackage extends DeclaredPackage {
  at: Location;
  assets: PackageAssets[];
}

/** Flow installs every package on the class path, whether or not a view uses its class. */
export async function npmPackagesOf(
  repository: Repository,
  classPath: ClassPath,
): Promise<NpmPackage[]> {
  const { java, files } = repository;
  const discovery = new Discovery(repository);
  const annotated = classPath
    .sourcesWith(/NpmPackage/)
    .flatMap((path) => java.file(path)?.allTypes() ?? [])
    .flatMap((owner) => declaredOn(discovery, owner));
  // Flow writes the annotations' packages into package.json, so only its others say anything.
  const path = joinInside(classPath.modules[0] ?? "", "package.json") ?? "";
  const manifest = v.safeParse(
    Manifest,
    files.has(path) ? await files.text(path).catch(() => "") : "",
  );
  const listed = Object.entries(manifest.success ? manifest.output.dependencies : {})
    .filter(([name]) => !annotated.some((each) => each.name === name))
    .map(([name, version]) => ({ name, version, at: { path, line: 1 }, assets: [] }));
  return [...annotated, ...listed];
}

function declaredOn(discovery: Discovery, owner: JavaType): NpmPackage[] {
  return owner.annotations.flatMap((annotation) => {
    const name = annotation.name === "NpmPackage" && discovery.string({ annotation, owner });
    if (!name) return [];
    const version = discovery.string({ annotation, owner }, "version") ?? "latest";
    const at = owner.at(annotation.node);
    const rules = annotation.attribute("assets");
    const nodes =
      rules?.type === "element_value_array_initializer" ? parts(rules) : [rules ?? []].flat();
    const assets = nodes.flatMap((node) => {
      const [pattern, folder = ""] = discovery.stringOf(node, owner)?.split(":") ?? [];
      const to = joinInside("assets", folder.trim());
      return pattern && to ? { package: name, pattern: pattern.trim(), to, at } : [];
    });
    return { name, version, at, assets };
  });
}

/** The package that an import such as `@scope/name/file.js` would come from. */
export function packageNameOf(specifier: string): string {
  const name = specifier.replace(/^~/, "");
  return name.split("/", name.startsWith("@") ? 2 : 1).join("/");
}
