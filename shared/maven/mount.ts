import type { Builds } from "../build-files/builds";
import type { Repository } from "../catalog/repository";
import { RepositoryFiles } from "../catalog/repository-files";
import { fileMissing, type FileSource } from "../files/file-source";
import { decodeDeclared } from "../pipeline/decode-declared";
import { libraryOf, resourcesFolder, sourcePath, type Archive, type Library } from "./library";
import { loadedByName } from "./loaded-by-name";

type Resources = Pick<Library, "module"> & { resources: Archive | undefined };

/** A file source that also holds some libraries' resources. */
export function withResources(source: FileSource, libraries: readonly Resources[]): FileSource {
  return {
    get ignored() {
      return source.ignored ?? [];
    },
    list: async () => [...(await source.list()), ...libraries.flatMap(resourcePaths)].sort(),
    read: async (path) => {
      if (!libraryOf(path)) return source.read(path);
      const holder = libraries.find((each) => path.startsWith(resourcesFolder(each)));
      if (!holder?.resources) throw fileMissing(path);
      return holder.resources.read(path.slice(resourcesFolder(holder).length));
    },
    close: () => source.close(),
  };
}

function resourcePaths(library: Resources): string[] {
  return library.resources?.names.map((name) => resourcesFolder(library) + name) ?? [];
}

class MountedFiles extends RepositoryFiles {
  override readonly builds: Builds;

  constructor(
    private readonly own: RepositoryFiles,
    libraries: readonly Library[],
    private readonly java: ReadonlyMap<string, string>,
  ) {
    const source = {
      ignored: own.ignored,
      list: async () => own.paths,
      read: (path: string) => own.bytes(path),
      close: () => {},
    };
    const paths = [...own.paths, ...java.keys(), ...libraries.flatMap(resourcePaths)];
    super(withResources(source, libraries), paths.sort());
    this.builds = own.builds;
    this.mounts.push(...own.mounts);
  }

  override async text(path: string): Promise<string> {
    if (!libraryOf(path)) return this.own.text(path);
    return this.java.get(path) ?? decodeDeclared(await this.bytes(path), path).text;
  }
}

/** The repository with each library as one more module. It needs no closing of its own. */
export function mountLibraries(
  repository: Repository,
  libraries: readonly Library[],
  java: ReadonlyMap<string, string>,
  hasTable: (className: string) => boolean,
): Repository {
  const mounted = {
    modules: libraries.map(({ module }) => module),
    jars: libraries.flatMap(({ module, resources }) =>
      resources ? { module, jar: resources.jar } : [],
    ),
    loadedBy: (path: string) =>
      libraries
        .filter(({ module }) => path.startsWith(`${module}/`))
        .flatMap((each) =>
          loadedByName(each, java.get(path) ?? "").map((it) => sourcePath(each, it)),
        )
        .filter((loaded) => java.has(loaded)),
    hasTable: (path: string) => java.has(path) && hasTable(repository.java.roots.classNameOf(path)),
  };
  return {
    ...repository,
    files: new MountedFiles(repository.files, libraries, java),
    java: repository.java.with(java),
    libraries: mounted,
  };
}
