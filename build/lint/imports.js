import * as fs from "node:fs";
import * as path from "node:path";

const SOURCE_FOLDERS = ["main", "preload", "renderer", "shared"];
const RELATIVE_IMPORT = /^(?:import|export|\} from)\b[^"\n]*"(\.[^"]*)";|\bimport\("(\.[^"]*)"\)/gm;

/**
 * Whether the rules for folders hold for a file. Tests use real parts from anywhere.
 * @param {string} file Relative to the project, with "/", as all paths here are.
 */
export function isSource(file) {
  return (
    SOURCE_FOLDERS.includes(file.split("/")[0] ?? "") &&
    /\.tsx?$/.test(file) &&
    !/\.test\.ts$|\/testing\//.test(file)
  );
}

/**
 * @param {string} file
 * @param {string} specifier
 */
export function resolveImport(file, specifier) {
  return path.posix.join(path.posix.dirname(file), specifier);
}

/**
 * Every import of one source file by another. The linter hands a rule one file at a time, so the
 * others are scanned here, which their formatting makes reliable.
 * @param {string} root
 * @returns {{ from: string, to: string }[]}
 */
export function projectImports(root) {
  return SOURCE_FOLDERS.filter((folder) => fs.existsSync(path.join(root, folder)))
    .flatMap((folder) =>
      fs
        .readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" })
        .map((name) => `${folder}/${name.replaceAll(path.sep, "/")}`),
    )
    .filter(isSource)
    .flatMap((from) =>
      Array.from(
        fs.readFileSync(path.join(root, from), "utf8").matchAll(RELATIVE_IMPORT),
        (match) => ({
          from,
          to: resolveImport(from, match[1] ?? match[2] ?? ""),
        }),
      ),
    );
}
