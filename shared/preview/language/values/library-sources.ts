import type { Machine } from "./machine";

/**
 * A library's sources lie among the repository's, under a folder that no repository has:
 * `<library>/group/artifact/version/src/main/java/com/x/Y.java`. So each is a module of its own.
 */
export const LIBRARY_FOLDER = "<library>/";

export function isLibraryPath(path: string): boolean {
  return path.startsWith(LIBRARY_FOLDER);
}

/** Whether the code that is calling a table is a library's. */
export function isAskedByLibrary(machine: Machine): boolean {
  return machine.calls()[0]?.owner.isFromLibrary ?? false;
}
