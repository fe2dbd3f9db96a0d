import type { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import type { RepositoryFiles } from "./repository-files";
import type { Catalog, Demo, Group } from "./types";

/** What discovery reads from. */
export interface Sources {
  files: RepositoryFiles;
  java: JavaIndex;
}

/** A repository as the worker holds it. */
export interface Repository extends Sources {
  catalog: Catalog;
  /** The Maven libraries whose files are among `files` and `java`. */
  libraries?: {
    /** In the class path's order. */
    modules: readonly string[];
    /** Where their resources lie, for the bundler. */
    jars: readonly { module: string; jar: string }[];
    /** Whether a built-in table stands for the class of a library's source. */
    hasTable(path: string): boolean;
    /** The sources that a library's source may load by a name from that library's settings. */
    loadedBy(path: string): string[];
  };
}

export function demoType({ java }: Sources, demo: Demo): JavaType | undefined {
  return typeIn(java, demo.declaredAt.path, demo.className);
}

export function groupType({ java }: Sources, group: Group): JavaType | undefined {
  return group.declaredAt ? typeIn(java, group.declaredAt.path, group.className) : undefined;
}

function typeIn(java: JavaIndex, path: string, className: string | null): JavaType | undefined {
  const file = java.file(path);
  const named = (type: JavaType): boolean => type.qualifiedName === className;
  return file?.types.find(named) ?? file?.allTypes().find(named);
}
