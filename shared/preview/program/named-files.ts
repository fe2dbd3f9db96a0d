import type { RepositoryFiles } from "../../catalog/repository-files";
import { fileName } from "../../files/paths";

/** A file that Vaadin would serve, or that is on the class path. */
export interface Resource {
  path: string;
  module: string;
  /** Its addresses, as `addressKey` spells them. */
  keys: string[];
}

const RESOURCE =
  /^(?:(.*?)\/)??(?:src\/(?:test|main)\/(resources|webapp|frontend)|(frontend))\/(.+)$/;
const SERVED = /^(?:META-INF\/resources|META-INF(?=\/frontend\/)|static|public)\/(.+)/;

const listed = new WeakMap<RepositoryFiles, Resource[]>();

function resourceAt(path: string): Resource[] {
  const [, module = "", root = "frontend", , name] = RESOURCE.exec(path) ?? [];
  if (name === undefined) return [];
  const inResources = root === "resources";
  const served = inResources
    ? SERVED.exec(name)?.[1]
    : root === "webapp"
      ? name
      : `frontend/${name}`;
  const keys = [served, served?.replace(/^frontend\//, ""), inResources && `classpath:${name}`];
  return [{ path, module, keys: [...new Set(keys)].filter((key) => typeof key === "string") }];
}

/**
 * The resources that code with these strings could ask for, likeliest first: those that it names,
 * then those whose name it could put together, as in `"flags/" + code + ".png"`.
 */
export function namedResources(
  files: RepositoryFiles,
  modules: readonly string[],
  strings: readonly string[],
): Resource[] {
  const all = listed.get(files) ?? files.paths.flatMap(resourceAt);
  listed.set(files, all);
  const words = new Set(
    strings.flatMap((text) => [fileName(text), ...text.split(/[\s"'()<>=,;:?#\\/]+/)]),
  );
  const starts = strings
    .map((text) => text.replace(/(%|\{).*/s, "").replace(/^(\w+:\/\/|\.?\/)/, ""))
    .filter((text) => text.length > 2 && text.length < 200 && !/\s/.test(text));
  const partial = starts.filter((text) => /[/_-]/.test(text));
  const rank = ({ path, keys }: Resource): number => {
    const name = fileName(path);
    if (words.has(name)) return 0;
    // A resource bundle is named without its locale.
    if (words.has(name.replace(/(_[a-z]{2}(_[A-Z]{2})?)?\.\w+$/, ""))) return 1;
    const names = keys.map((key) => key.replace(/^classpath:/, ""));
    return names.some((key) => partial.some((start) => key.startsWith(start))) ? 2 : -1;
  };
  return modules
    .flatMap((module) => all.filter((resource) => resource.module === module))
    .map((resource) => ({ resource, rank: rank(resource) }))
    .filter(({ rank }) => rank >= 0)
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ resource }) => resource);
}
