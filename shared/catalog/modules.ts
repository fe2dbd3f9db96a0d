import {
  child,
  childrenNamed,
  childText,
  inheritedText,
  interpolate,
  type PomChain,
} from "../build-files/pom";
import { fileName } from "../files/paths";
import { versionParts } from "../pipeline/condition";
import type { Sources } from "./repository";
import type { RepositoryFiles } from "./repository-files";
import type { Addon, Catalog, Group, Module } from "./types";

/** What the build files say about the modules that hold demos, and about the add-on. */
export async function readBuild(
  sources: Sources,
  groups: readonly Group[],
): Promise<Pick<Catalog, "addon" | "modules">> {
  const folders = new Set(
    groups.flatMap((group) => [group, ...group.demos].map(({ module }) => module)),
  );
  const modules = await Promise.all(
    [...folders].map((folder) => readModule(sources.files, folder)),
  );
  return { addon: describeAddon(await addonChain(sources, groups)), modules };
}

export async function readModule({ builds }: RepositoryFiles, folder: string): Promise<Module> {
  const chain = await builds.poms.chain(folder);
  return {
    folder,
    name: childText(chain[0], "artifactId") ?? fileName(folder),
    vaadinVersion: (await builds.vaadinVersion(folder)) ?? null,
    profiles: versionProfiles(chain),
  };
}

function isVersion(text: string | undefined): text is string {
  return versionParts(text ?? "").length > 0;
}

function versionProfiles(chain: PomChain): Module["profiles"] {
  return chain
    .flatMap((pom) => childrenNamed(child(pom, "profiles"), "profile"))
    .flatMap((profile) => {
      const id = childText(profile, "id");
      const vaadinVersion = interpolate(
        chain,
        childText(profile, "properties", "vaadin.version") ?? "",
      );
      return id && isVersion(vaadinVersion) ? [{ id, vaadinVersion }] : [];
    });
}

/** The root pom, unless it only gathers modules and one of those is the add-on. */
async function addonChain({ files, java }: Sources, groups: readonly Group[]): Promise<PomChain> {
  const { poms } = files.builds;
  const root = await poms.chain("");
  if (root.length > 0 && childText(root[0], "packaging") !== "pom") return root;
  const tabbed = groups.filter(({ kind }) => kind === "tabbed").map(({ module }) => module);
  const listed = childrenNamed(child(root[0], "modules")).map((module) => module.text.trim());
  const libraries = new Set(
    java.paths
      .map((path) => java.roots.of(path))
      .flatMap((root) => (root?.module && !root.isTest ? root.module : [])),
  );
  const applications = new Set(
    groups
      .flatMap(({ demos }) => demos)
      .filter(({ declaredAt }) => java.roots.isMain(declaredAt.path))
      .map(({ module }) => module),
  );
  const candidates = [...tabbed.slice(0, 1), ...listed].filter(
    (folder) => libraries.has(folder) && !applications.has(folder),
  );
  // Among many modules with plain views, none stands for the repository.
  const [library] = tabbed.length > 0 || candidates.length === 1 ? candidates : [];
  return library === undefined ? root : poms.chain(library);
}

function describeAddon(chain: PomChain): Addon | null {
  const [pom] = chain;
  const own = (name: string): string | null => {
    const text = childText(pom, name);
    return text ? interpolate(chain, text) : null;
  };
  const ownOrParents = (name: string): string | null =>
    own(name) ?? inheritedText(chain, "parent", name) ?? null;
  const name = own("name") ?? own("artifactId");
  if (name === null) return null;
  return {
    name,
    version: ownOrParents("version"),
    licence: inheritedText(chain, "licenses", "license", "name") ?? null,
    groupId: ownOrParents("groupId"),
    artifactId: own("artifactId"),
  };
}
