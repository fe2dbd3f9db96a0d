import * as fs from "node:fs";
import * as path from "node:path";
import { parseSync } from "vite";

const SOURCE_FOLDERS = ["main", "preload", "renderer", "shared"];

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
 * others are parsed here.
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
      specifiersIn(path.join(root, from))
        .filter((specifier) => specifier.startsWith("."))
        .map((specifier) => ({ from, to: resolveImport(from, specifier) })),
    );
}

/**
 * @param {string} file
 * @returns {string[]}
 */
function specifiersIn(file) {
  const text = fs.readFileSync(file, "utf8");
  const { staticImports, staticExports, dynamicImports } = parseSync(file, text).module;
  return [
    ...[...staticImports, ...staticExports.flatMap(({ entries }) => entries)].map(
      ({ moduleRequest }) => moduleRequest?.value ?? "",
    ),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => text.slice(start + 1, end - 1)),
  ];
}
