import { readFileSync } from "node:fs";
import { exports, imports, type Package } from "resolve.exports";
import { joinInside } from "../../../shared/files/paths";
import { spellingsOf } from "../../../shared/application/frontend-folders";
import { readManifest, type Manifest } from "../packages/package-store";
import type { Obtained } from "../packages/packages";
import { isPackageFile, onDisk } from "./module-file";

export type ImportKind = "import" | "require" | "style";

function conditions(kind: ImportKind): Parameters<typeof exports>[2] {
  const own = kind === "style" ? ["sass", "style", "import"] : [kind];
  return { unsafe: true, conditions: [...own, "browser", "module", "production", "default"] };
}

const MODULE_SYNTAX =
  /(?:^|[\s;}])(?:import[\s{*"']|export\s*[{*]|export\s+(?:default|class|function|const|let|var|async)\b)/;

function entryPoints(
  manifest: Manifest,
  kind: ImportKind,
  isModule: (path: string) => boolean,
): string[] {
  const { browser, module, main, style } = manifest;
  const forBrowser = (typeof browser === "string" ? browser : browser?.["."]) || undefined;
  // As for Vite: a browser build wins, unless it is no module and there is one.
  const wins = kind === "import" && forBrowser && module && isModule(forBrowser);
  const order = {
    style: [style, main],
    import: wins ? [forBrowser] : [module, forBrowser, main],
    require: [forBrowser, main, module],
  }[kind];
  return order.filter((each) => each !== undefined);
}

function spelled(stored: Obtained, path: string | null): string | undefined {
  return path === null ? undefined : spellingsOf(path).find((each) => isPackageFile(stored, each));
}

/** A path inside a package, which may lack its extension or name a folder. */
export function fileInPackage(
  stored: Obtained,
  path: string,
  kind: ImportKind,
): string | undefined {
  const inside = joinInside(path);
  if (inside === null) return undefined;
  const found = inside === "" ? undefined : spelled(stored, inside);
  if (found !== undefined && !found.startsWith(`${inside}/`)) return found;
  const manifest = inside === "" ? stored.manifest : readManifest(onDisk(stored, inside) ?? "");
  const isModule = (entry: string): boolean => {
    const file = spelled(stored, joinInside(inside, entry));
    return (
      file !== undefined && MODULE_SYNTAX.test(readFileSync(onDisk(stored, file) ?? "", "utf8"))
    );
  };
  const named = (manifest ? entryPoints(manifest, kind, isModule) : []).map((main) =>
    spelled(stored, joinInside(inside, main)),
  );
  return named.find(Boolean) ?? spelled(stored, inside);
}

function mapped(map: () => string[] | void): string[] {
  try {
    return map() ?? [];
  } catch {
    return [];
  }
}

/** A file that the package does not export is still found, as older bundlers allowed that. */
export function exportedFile(
  stored: Obtained,
  subpath: string,
  kind: ImportKind,
): string | undefined {
  const manifest = { ...stored.manifest, name: stored.name } as Package;
  const targets = mapped(() => exports(manifest, subpath ? `./${subpath}` : ".", conditions(kind)));
  for (const path of [...targets, subpath]) {
    const file = fileInPackage(stored, path, kind);
    if (file) return file;
  }
  return undefined;
}

/** What a package's `#name` import stands for. */
export function privateImport(
  stored: Obtained,
  name: string,
  kind: ImportKind,
): string | undefined {
  const manifest = { ...stored.manifest, name: stored.name } as Package;
  return mapped(() => imports(manifest, name, conditions(kind)))[0];
}

/** What the package wants in a browser in place of a file of its own or of another package. */
export function browserSubstitute(stored: Obtained, name: string): string | false | undefined {
  const { browser } = stored.manifest;
  if (typeof browser !== "object") return undefined;
  const key = [name, name.replace(/\.js$/, ""), name.replace(/^\.\//, "")].find((each) =>
    Object.hasOwn(browser, each),
  );
  return key === undefined ? undefined : browser[key];
}
