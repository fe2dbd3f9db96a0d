import type { Problem } from "../errors/problem";
import type { Licence } from "../scripts/types";

/** The paths of libraries' files start with this, and no path of a repository's file does. */
export const LIBRARY_PREFIX = "<library>/";

export interface Archive {
  names: readonly string[];
  read(name: string): Uint8Array;
}

/** A Maven artifact that is at hand. It is mounted as one more module of the repository. */
export interface Library {
  /** Such as `com.google.guava:guava:33.5.0-jre`. */
  coordinates: string;
  /** `<library>/group/name/version`, with `src/main/java` and `src/main/resources` in it. */
  module: string;
  /** The text of a top-level class's file, without comments and with each line in its place. */
  java(className: string): string | undefined;
  /** That text with its comments, if it comes from a sources jar. */
  commented?(className: string): string | undefined;
  /** What its jar holds besides classes, and where that jar lies on this machine. */
  resources: (Archive & { jar: string }) | undefined;
  licence: Licence;
  isPublic(): Promise<boolean>;
}

/** Its place is the line of the repository that needs the library. */
export interface LibraryProblem extends Problem {
  /** The message without the ways out, for which the window has buttons. */
  cause?: string | undefined;
  /** The `group:name` for which a repository of the user's library could stand. */
  artifact?: string | undefined;
  /** The Maven repositories that the build names, and that the user could allow. */
  repositories?: string[] | undefined;
}

/** The coordinates of the library that a path leads into. */
export function libraryOf(path: string): string | undefined {
  return path.startsWith(LIBRARY_PREFIX)
    ? path.slice(LIBRARY_PREFIX.length).split("/", 3).join(":")
    : undefined;
}

export function sourcePath({ module }: Library, className: string): string {
  return `${module}/src/main/java/${className.replaceAll(".", "/")}.java`;
}

export function resourcesFolder({ module }: Pick<Library, "module">): string {
  return `${module}/src/main/resources/`;
}
