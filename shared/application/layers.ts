import type { RepositoryFiles } from "../catalog/repository-files";
import { remembered } from "../collections/remembered";
import { joinInside } from "../files/paths";
import { HOLE, matches, startOf } from "./name-pattern";

/** A file, with the name by which the application finds it. */
export interface Resource {
  name: string;
  path: string;
}

interface Listing {
  sorted: string[];
  /** The files that git ignores, by the place at which the build takes them. */
  ignored: Map<string, string>;
}

const listings = new WeakMap<RepositoryFiles, Listing>();

/** The files of a folder that the build has moved are also listed at their usual place. */
function listingOf(files: RepositoryFiles): Listing {
  const placed = (paths: readonly string[]): [place: string, path: string][] =>
    [{ usual: "", actual: "" }, ...files.mounts].flatMap(({ usual, actual }) => {
      const [from, to] = [actual && `${actual}/`, usual && `${usual}/`];
      const inside = paths.filter((path) => path.startsWith(from));
      return inside.map((path): [string, string] => [to + path.slice(from.length), path]);
    });
  return remembered(listings, files, () => ({
    sorted: placed([...files.paths, ...files.ignored])
      .map(([place]) => place)
      .sort(),
    ignored: new Map(placed(files.ignored)),
  }));
}

function startingWith(sorted: readonly string[], start: string): string[] {
  let [from, to] = [0, sorted.length];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if ((sorted[middle] ?? "") < start) from = middle + 1;
    else to = middle;
  }
  while (sorted[to]?.startsWith(start)) to++;
  return sorted.slice(from, to);
}

/** Folders that are laid over each other. Of the files of one name, the first folder's wins. A build takes no notice of git, so ignored files are found too. */
export class Layers {
  private readonly listing: Listing;
  private readonly filled: string[];

  constructor(
    private readonly files: RepositoryFiles,
    private readonly folders: readonly string[],
  ) {
    this.listing = listingOf(files);
    this.filled = folders.filter(
      (folder) => startingWith(this.listing.sorted, `${folder}/`).length > 0,
    );
  }

  find(name: string): string | undefined {
    return this.all(name)[0];
  }

  /** The files of this name in every folder. */
  all(name: string): string[] {
    return placesIn(this.filled, name).flatMap(
      (place) => this.files.served(place) ?? this.listing.ignored.get(place) ?? [],
    );
  }

  /** The name of a file that lies in one of the folders. */
  nameOf(path: string): string | undefined {
    const moved = this.files.mounts
      .filter(({ actual }) => path.startsWith(`${actual}/`))
      .map(({ usual, actual }) => usual + path.slice(actual.length));
    return [...moved, path].flatMap((place) =>
      this.filled.flatMap((folder) =>
        place.startsWith(`${folder}/`) ? place.slice(folder.length + 1) : [],
      ),
    )[0];
  }

  /** The folders that have files, where they really lie. */
  get actualFolders(): string[] {
    return this.filled.flatMap((folder) => [
      ...this.files.mounts
        .filter(({ usual }) => `${folder}/`.startsWith(`${usual}/`))
        .flatMap(({ usual, actual }) => joinInside(actual, folder.slice(usual.length)) ?? []),
      folder,
    ]);
  }

  /** Where a file of this name could lie. */
  places(name: string): string[] {
    return placesIn(this.folders, name);
  }

  matching(pattern: string): Resource[] {
    const names = pattern.includes(HOLE)
      ? this.filled.flatMap((folder) =>
          startingWith(this.listing.sorted, `${folder}/${startOf(pattern)}`)
            .map((place) => place.slice(folder.length + 1))
            .filter((name) => matches(pattern, name) && !isHiddenIn(name, pattern)),
        )
      : [pattern];
    return [...new Set(names)].flatMap((name) => {
      const path = this.find(name);
      return path === undefined ? [] : { name, path };
    });
  }
}

/** No name leads out of its folder. */
function placesIn(folders: readonly string[], name: string): string[] {
  const inside = joinInside(name);
  return inside ? folders.map((folder) => `${folder}/${inside}`) : [];
}

/** As in a shell, a hole stands for no dotfile. */
function isHiddenIn(name: string, pattern: string): boolean {
  return `/${name}`.includes("/.", startOf(pattern).length);
}
