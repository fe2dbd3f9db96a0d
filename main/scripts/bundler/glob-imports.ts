import { readdirSync } from "node:fs";
import { posix, sep } from "node:path";
import picomatch from "picomatch";
import { folderOf } from "../../../shared/files/paths";
import type { ModuleFile } from "./module-file";
import type { Workshop } from "./workshop";

const FROM_ROOT = /^(\/|Frontend\/)/;

export interface Match {
  /** As `import.meta.glob` names it. */
  key: string;
  /** Relative to the importer. */
  specifier: string;
}

/** The files beside a script that patterns match, as for Vite: no hidden ones, and not itself. */
export function matchesOf(
  { files, resolver }: Workshop,
  from: ModuleFile,
  patterns: readonly string[],
): Match[] {
  const folder = folderOf(from.path);
  const root = from.package ? "" : resolver.frontendOf(from.path);
  const whole = (pattern: string): string => {
    if (pattern.startsWith("**")) return pattern;
    const base = (FROM_ROOT.test(pattern) ? root : folder).replace(/[^\w/.-]/g, "\\$&");
    return posix.join(base, pattern.replace(FROM_ROOT, ""));
  };
  const wanted = patterns.filter((each) => !each.startsWith("!"));
  const unwanted = patterns.flatMap((each) => (each.startsWith("!") ? whole(each.slice(1)) : []));
  const isMatch = picomatch(wanted.map(whole), { ignore: ["**/node_modules/**", ...unwanted] });
  const paths = from.package ? filesIn(from.package.folder) : files.paths;
  const areRelative = wanted.every((each) => each.startsWith("."));
  return paths
    .filter((path) => path !== from.path && isMatch(path))
    .sort()
    .map((path) => {
      const specifier = posix.relative(`/${folder}`, `/${path}`).replace(/^(?!\.\.\/)/, "./");
      return {
        specifier,
        key: areRelative ? specifier : `/${posix.relative(`/${root}`, `/${path}`)}`,
      };
    });
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) =>
      `${parentPath}/${name}`.slice(folder.length + 1).replaceAll(sep, "/"),
    );
}
