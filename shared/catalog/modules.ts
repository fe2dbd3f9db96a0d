import { moduleOf } from "../java/source-root";
import { fileName, folderOf, joinInside } from "../files/paths";
import { versionParts } from "../pipeline/condition";
import { warningAt, type Problem } from "../errors/problem";
import { toFailure } from "../errors/user-error";
import {
  child,
  childrenNamed,
  childText,
  inheritedText,
  interpolate,
  Poms,
  type PomChain,
} from "./pom";
import type { RepositoryFiles } from "./repository-files";
import type { Addon, Catalog, Group, Module } from "./types";

/** What the build files say about the modules that hold demos, and about the add-on. */
export async function readBuild(
  files: RepositoryFiles,
  groups: readonly Group[],
  problems: Problem[],
): Promise<Pick<Catalog, "addon" | "modules">> {
  const poms = new Poms(files, problems);
  const folders = new Set(
    groups.flatMap((group) => [group, ...group.demos].map(({ module }) => module)),
  );
  const modules = await Promise.all(
    [...folders].map((folder) => readModule(files, folder, problems, poms)),
  );
  return { addon: describeAddon(await addonChain(files, poms, groups)), modules };
}

export async function readModule(
  files: RepositoryFiles,
  folder: string,
  problems: Problem[],
  poms: Poms = new Poms(files, problems),
): Promise<Module> {
  const chain = await poms.chain(folder);
  const declared =
    inheritedText(chain, "properties", "vaadin.version") ??
    (await gradleVersion(files, folder, problems));
  return {
    folder,
    name: childText(chain[0], "artifactId") ?? fileName(folder),
    vaadinVersion: isVersion(declared) ? declared : null,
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

async function gradleVersion(
  files: RepositoryFiles,
  folder: string,
  problems: Problem[],
): Promise<string | undefined> {
  const path = joinInside(folder, "gradle.properties") ?? "";
  const text = !files.has(path)
    ? ""
    : await files.text(path).catch((error: unknown) => {
        const { code, message } = toFailure(error);
        problems.push(warningAt({ path, line: 1 }, code, message));
        return "";
      });
  const settings = text
    .replace(/\\\n[ \t]*/g, "")
    .matchAll(/^[ \t]*vaadin[._-]?version[ \t=:]+["']?([^\s"']+)/gim);
  const version = [...settings].at(-1)?.[1];
  return version ?? (folder === "" ? undefined : gradleVersion(files, folderOf(folder), problems));
}

/** The root pom, unless it only gathers modules and one of those is the add-on. */
async function addonChain(
  files: RepositoryFiles,
  poms: Poms,
  groups: readonly Group[],
): Promise<PomChain> {
  const root = await poms.chain("");
  const tabbed = groups.find((group) => group.kind === "tabbed");
  if (!tabbed || (root.length > 0 && childText(root[0], "packaging") !== "pom")) return root;
  const listed = childrenNamed(child(root[0], "modules")).map((module) => module.text.trim());
  const libraries = new Set(
    files.paths.filter((path) => path.includes("/src/main/java/")).map(moduleOf),
  );
  const library = [tabbed.module, ...listed].find((folder) => libraries.has(folder));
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
