import { createHash } from "node:crypto";
import { zipSync } from "fflate";
import { closeRepository } from "../../shared/catalog/load-repository";
import type { Repository } from "../../shared/catalog/repository";
import { remembered } from "../../shared/collections/remembered";
import { joinInside } from "../../shared/files/paths";
import { coordinatesOf, nameOf, type ArtifactName } from "../../shared/maven/artifact";
import { withoutComments } from "../../shared/maven/class-names";
import type { EffectivePom, EffectivePoms } from "../../shared/maven/effective-poms";
import type { Library } from "../../shared/maven/library";
import { Projects } from "../../shared/maven/projects";
import type { Resolved } from "../../shared/maven/resolve";
import { readRepository } from "../engine/read-repository";
import type { FileSourceSpec } from "../files/file-source-spec";
import { resourcesIn } from "./library-files";
import { LibraryStore } from "./library-store";
import { licenceOf, moduleOf } from "./open-library";

/** A repository that the user has put in the place of a dependency. Its other modules come with it. */
export class LinkedRepository {
  private readonly libraries = new Map<string, Library>();
  /** Of each module, the jar with its resources. */
  private readonly jars = new Map<string, string>();
  private licence = "";

  private constructor(
    private readonly name: string,
    private readonly repository: Repository,
    private readonly projects: Projects,
    private readonly home: string,
  ) {}

  /** `name` is the dependency's `group:name`. */
  static async open(
    name: string,
    source: FileSourceSpec,
    poms: EffectivePoms,
    home: string,
  ): Promise<LinkedRepository> {
    const repository = await readRepository(source);
    try {
      const projects = await Projects.read(repository.files.builds, poms);
      const link = new LinkedRepository(name, repository, projects, home);
      await link.readAll();
      return link;
    } finally {
      closeRepository(repository);
    }
  }

  pomOf(artifact: ArtifactName): Promise<EffectivePom> | undefined {
    const folder = this.folderOf(artifact);
    return folder === undefined ? undefined : this.projects.pomOf(folder);
  }

  libraryOf(artifact: Resolved): Library | undefined {
    const folder = this.folderOf(artifact);
    if (folder === undefined) return undefined;
    return remembered(this.libraries, folder, () => this.read(artifact, folder));
  }

  /** A fork or a Gradle build may not have the dependency's name: then it is the largest module. */
  private folderOf(artifact: ArtifactName): string | undefined {
    const named = this.projects.folderOf(artifact);
    if (named !== undefined || nameOf(artifact) !== this.name) return named;
    const modules = this.mainSources().map(({ module }) => module);
    const size = (module: string): number => modules.filter((each) => each === module).length;
    const all = [...new Set(modules)].toSorted((a, b) => size(b) - size(a));
    return all.find((module) => `/${module}`.endsWith(`/${artifact.name}`)) ?? all[0] ?? "";
  }

  private mainSources(): { module: string; path: string }[] {
    const { java } = this.repository;
    return java.paths
      .filter((path) => java.roots.isMain(path))
      .map((path) => ({ module: java.roots.moduleOf(path), path }));
  }

  /** Nothing tells when a link is no longer used, so its files are not kept open. */
  private async readAll(): Promise<void> {
    const { files } = this.repository;
    const licence = files.paths.find((path) => /^LICEN[CS]E[^/]*$/i.test(path));
    if (licence) this.licence = await files.text(licence).catch(() => "");
    for (const folder of new Set(this.mainSources().map(({ module }) => module))) {
      await files.builds.gradle(folder);
      this.jars.set(folder, await this.packResources(folder));
    }
  }

  private read(artifact: Resolved, folder: string): Library {
    const { java } = this.repository;
    const jar = this.jars.get(folder);
    const module = moduleOf({ ...artifact, version: "linked" });
    const texts = new Map(
      this.mainSources()
        .filter((each) => each.module === folder)
        .map(({ path }) => [java.roots.classNameOf(path), withoutComments(java.text(path) ?? "")]),
    );
    return {
      coordinates: coordinatesOf({ ...artifact, version: "linked" }),
      module,
      java: (className) => texts.get(className),
      resources: jar === undefined ? undefined : resourcesIn(module, jar),
      licence: licenceOf(artifact, [this.licence]),
      isPublic: () => Promise.resolve(false),
    };
  }

  /** As the build would: other threads then read it as they read any library. */
  private async packResources(folder: string): Promise<string> {
    const { files } = this.repository;
    const usual = joinInside(folder, "src/main/resources") ?? "";
    const folders = [{ usual, actual: usual }, ...files.mounts].filter((each) =>
      `${each.usual}/`.startsWith(`${usual}/`),
    );
    const entries = new Map<string, Uint8Array>();
    for (const { usual: target, actual } of folders) {
      for (const path of files.paths.filter((each) => each.startsWith(`${actual}/`))) {
        const bytes = await files.bytes(path).catch(() => undefined);
        if (bytes) entries.set((target + path.slice(actual.length)).slice(usual.length + 1), bytes);
      }
    }
    const jar = zipSync(Object.fromEntries(entries), { level: 0, mtime: new Date(2000, 0) });
    const store = new LibraryStore(this.home, { url: "linked", login: {}, proxy: undefined });
    const name = `${createHash("sha256").update(jar).digest("hex").slice(0, 24)}.jar`;
    return store.find(name) ?? store.add(name, jar);
  }
}
