import * as fs from "node:fs";
import * as path from "node:path";
import { joinInside } from "../../../shared/files/paths";
import type { Obtained } from "../packages/packages";

/** A file that can go into a bundle: one of a stored package, or else one of the repository. */
export interface ModuleFile {
  package: Obtained | null;
  path: string;
}

/** For people and for the bundle, so it holds no path of this computer. */
export function nameOf(file: ModuleFile): string {
  return file.package ? `${file.package.name}@${file.package.version}/${file.path}` : file.path;
}

/** Null for a path that leaves the package. The store holds no links. */
export function onDisk({ folder }: Obtained, inside: string): string | null {
  const joined = joinInside(inside);
  return joined === null || joined.includes("\0") ? null : path.join(folder, joined);
}

const filesByPackage = new WeakMap<Obtained, Map<string, boolean>>();

/** A stored package never changes, and its modules import the same few files again and again. */
export function isPackageFile(stored: Obtained, inside: string): boolean {
  const known = filesByPackage.get(stored) ?? new Map<string, boolean>();
  filesByPackage.set(stored, known);
  if (!known.has(inside)) known.set(inside, isFile(onDisk(stored, inside)));
  return known.get(inside) === true;
}

function isFile(file: string | null): boolean {
  try {
    return file !== null && fs.statSync(file, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const segments = specifier.split("/");
  const count = specifier.startsWith("@") ? 2 : 1;
  return { name: segments.slice(0, count).join("/"), subpath: segments.slice(count).join("/") };
}
