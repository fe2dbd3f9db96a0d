import { applicationOf } from "../../application/application";
import { mentionsOf } from "../../application/mentions";
import { packageNameOf, type NpmPackage } from "../../application/npm-packages";
import { subjectsOf } from "../../application/reach";
import type { DemoInGroup } from "../../catalog/find-demo";
import type { Repository } from "../../catalog/repository";
import { allUses } from "../../frontend/all-uses";
import { scriptFinder } from "../../frontend/find-scripts";
import { namedProperties } from "../../preview/program/properties";
import type { Look } from "../../scripts/types";

/**
 * How much of a file counts for a demo. Of `code`, all but what no reader could tell; of `data`,
 * every byte; of the layout that lists its `tabs`, all but the other demos' tabs; of a view that it
 * only has a `link` to, the annotations; of `settings`, the keys that it names; and of a `language`
 * that it shows nothing of, only whether it is there.
 */
export type Part = "code" | "data" | "tabs" | "link" | "settings" | "language";

/** All that a demo runs or loads, as the model of its application tells. */
export interface Footprint {
  files: Map<string, Part>;
  /** By the path of a settings file, the keys of it that the demo names, with their values. */
  settings: Map<string, string>;
  packages: NpmPackage[];
  look: Look;
  /** The modules on its class path. */
  modules: readonly string[];
}

export async function footprintOf(
  repository: Repository,
  subject: DemoInGroup,
): Promise<Footprint> {
  const { group, demo } = subject;
  const application = await applicationOf(repository, demo.module);
  const all = await Promise.all(subjectsOf(subject).map((each) => application.usesOf(each)));
  const { uses, specifiers } = await allUses(repository, subject);
  const files = new Map<string, Part>();
  const add = (paths: readonly string[], part: Part): void => {
    for (const path of paths) if (!files.has(path)) files.set(path, part);
  };

  const tabs = group.kind === "tabbed" ? group.declaredAt?.path : undefined;
  const own = all.flatMap(({ reach }) => reach.own);
  const running = [...own, ...all.flatMap(({ reach }) => reach.around)];
  add(
    own.filter((path) => path !== tabs),
    "code",
  );
  const settings = new Map<string, string>();
  for (const { path, kind } of uses) {
    const hasKeys = kind === "settings" && !path.endsWith(".sql");
    add(
      [path],
      hasKeys ? "settings" : kind === "script" || kind === "stylesheet" ? "code" : "data",
    );
    if (!hasKeys) continue;
    const named = await Promise.all(
      all.map(({ keys }) => namedProperties(repository.files, [path], keys)),
    );
    settings.set(path, named.map((each) => [...each].join("\n")).join(""));
  }
  add(tabs ? [tabs] : [], "tabs");
  add(running, "code");
  add(
    all.flatMap(({ setUp }) => setUp),
    "code",
  );
  add(
    all.flatMap(({ reach }) => reach.all),
    "link",
  );
  add(
    application.languages().map(({ path }) => path),
    "language",
  );

  const imported = new Set([
    ...specifiers.map(packageNameOf),
    ...all.flatMap(({ theme }) =>
      theme.flatMap(({ assets }) => assets.map((each) => each.package)),
    ),
  ]);
  const packages = application.packages.filter(
    ({ name, at, assets }) => imported.has(name) || (assets.length > 0 && files.has(at.path)),
  );
  const { look } = await scriptFinder(repository).of(subject);
  return { files, settings, packages, look, modules: application.classPath.modules };
}

/** The files that may hold a package's version: the one that declares it, and those of its constants. */
export function versionFiles({ java }: Repository, { at }: NpmPackage): string[] {
  return [
    at.path,
    ...(java.text(at.path) === undefined ? [] : mentionsOf(java, at.path).files.keys()),
  ];
}
