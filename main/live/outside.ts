// A working tree is built in a copy, so a path that crosses the tree's edge has to be redirected.
import { existsSync } from "node:fs";
import * as path from "node:path";
import { XmlText, type XmlElement } from "@rgrove/parse-xml";
import { child } from "../../shared/build-files/pom";
import type { Plan } from "./plan/plan";
import { copyOf, element, ensure, pomText } from "./plan/pom-editing";

export interface Copied {
  original: string;
  copy: string;
}

function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** A command's word, with `../settings.xml` leading out of the original, and `/the/original/x` into the copy. */
export function redirectWord(word: string, module: string, { original, copy }: Copied): string {
  const [, option = "", value = ""] = /^(-[^=]+=)?(.*)$/s.exec(word) ?? [];
  if (!path.isAbsolute(value) && !/^\.\.[\\/]/.test(value)) return word;
  const meant = path.resolve(original, module, value);
  const isCopied = isInside(original, meant);
  const place = isCopied ? path.join(copy, path.relative(original, meant)) : meant;
  const isRightAlready = place === path.resolve(copy, module, value);
  return isRightAlready || !existsSync(place) ? word : option + place;
}

/** The pom with the path from the copy to its parent, if that lies above the original. */
function withOuterParent(
  pom: XmlElement,
  folder: string,
  { original, copy }: Copied,
): XmlElement | undefined {
  const written = child(pom, "parent", "relativePath")?.text.trim() ?? "..";
  const file = path.resolve(original, folder, written, written.endsWith(".xml") ? "" : "pom.xml");
  if (!child(pom, "parent") || isInside(original, file) || !existsSync(file)) return undefined;
  const changed = copyOf(pom);
  const relative = path.relative(path.join(copy, folder), file);
  ensure(ensure(changed, "parent"), "relativePath").children = [new XmlText(relative)];
  return changed;
}

/** The poms to write: the plan's, and those whose parent is not in the copy. */
export function redirectParents(
  { poms, projects }: Pick<Plan, "poms" | "projects">,
  tree: Copied,
): Record<string, string> {
  const all = [
    ...Object.entries(poms).map(([file, text]) => [file, element(text)] as const),
    ...projects.map(({ folder, pom }) => [path.posix.join(folder, "pom.xml"), pom] as const),
  ];
  const redirected = all.flatMap(([file, pom]) => {
    const changed = withOuterParent(pom, path.posix.dirname(file), tree);
    return changed ? [[file, pomText(changed)] as const] : [];
  });
  return { ...poms, ...Object.fromEntries(redirected) };
}
