import type { Licence } from "../scripts/types";

/** The paths of libraries' files start with this, and no path of a repository's file does. */
export const LIBRARY_PREFIX = "<library>/";

/** A Maven artifact that is at hand. It is laid out as one more module of the repository. */
export interface Library {
  /** Such as `com.google.guava:guava:33.5.0-jre`. */
  id: string;
  /** `<library>/group/artifact/version`. Its files are under `src/main/java` and `src/main/resources` in there. */
  module: string;
  /** Each starts with `module`. */
  paths: readonly string[];
  /** The text of one of its Java files, without comments and with each line in its place. */
  java(path: string): string;
  bytes(path: string): Promise<Uint8Array>;
  licence: Licence;
  /** It is not known to be public, so an export holds it only if `--include` names it. */
  isPrivate: boolean;
}

export interface LibraryProblem {
  code: string;
  /** Names the cause and the way out. */
  message: string;
  /** The `group:artifact` that a repository of the user's library could stand in for. */
  artifact?: string;
  /** The address of a repository that the build names, and that the user could allow. */
  repository?: string;
}

export interface FoundLibraries {
  libraries: Library[];
  /** The classes about which only a download can tell. */
  wanted: string[];
  problems: LibraryProblem[];
}

/** The dependencies of a repository's modules. */
export interface Libraries {
  /** Finds the libraries that hold some classes, which are given by their qualified names. */
  holding(module: string, classes: readonly string[]): Promise<FoundLibraries>;
}

/** The id of the library that a path leads into. */
export function libraryOf(path: string): string | undefined {
  return path.startsWith(LIBRARY_PREFIX)
    ? path.slice(LIBRARY_PREFIX.length).split("/", 3).join(":")
    : undefined;
}
