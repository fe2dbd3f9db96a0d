import type { Site } from "./machine";

/**
 * A library's sources lie among the repository's, under a folder that no repository has:
 * `<library>/group/artifact/version/src/main/java/com/x/Y.java`. So each is a module of its own.
 */
export const LIBRARY_FOLDER = "<library>/";

export function isLibraryPath(path: string): boolean {
  return path.startsWith(LIBRARY_FOLDER);
}

/** A reader can open only the repository's lines, so a library's count as the line that called it. */
export function repositorySites(trace: readonly Site[]): Site[] {
  return trace.filter(({ path }) => !isLibraryPath(path));
}
