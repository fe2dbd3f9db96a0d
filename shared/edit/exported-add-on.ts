import { applicationOf } from "../application/application";
import { mentionsOf } from "../application/mentions";
import { SheetUses } from "../application/sheet-uses";
import { allDemos } from "../catalog/find-demo";
import type { Repository } from "../catalog/repository";
import { classPathOf } from "../check/class-path";
import { declarationsIn } from "../frontend/declarations";
import { AssetReader } from "../preview/program/asset-reader";
import type { Stylesheet } from "../preview/program/assets";
import { isEditable } from "../schemas/draft";
import type { ExportedScripts } from "../scripts/exported-scripts";
import type { ScriptEntry } from "../scripts/types";
import { publicClassFiles, starterOf } from "./add-on";
import type { Starter } from "./calls";
import { lineEndsIn, type LineEnds } from "./line-ends";
import { packageOf, type CheckRequest } from "./mistakes";

/** Packed, this is about a third of a megabyte. */
const MOST_CHARACTERS = 1_500_000;

/** A file of the add-on, with what its classes load. */
export interface AddOnFile {
  path: string;
  text: string;
  stylesheets: Stylesheet[];
  entries: ScriptEntry[];
}

/** What an export holds so that a module's edited demos can use all of the add-on. */
export interface ExportedAddOn extends Pick<CheckRequest, "closedPackages" | "withVaadin"> {
  module: string;
  files: AddOnFile[];
  /** Those for which there was no room. */
  leftOut: string[];
  starter: Starter | null;
}

/** It reads through `repository`, so what an export may not publish is refused there. */
export async function exportedAddOn(
  repository: Repository,
  module: string,
): Promise<ExportedAddOn> {
  const { java } = repository;
  const application = await applicationOf(repository, module);
  const sheets = new SheetUses(repository, application.webRoot);
  const reader = new AssetReader(application);
  const paths = new Set(await publicClassFiles(repository, module));
  const roots = new Set(Array.from(paths, (path) => java.roots.of(path)?.prefix));
  const addOn: Pick<ExportedAddOn, "files" | "leftOut"> = { files: [], leftOut: [] };
  let room = MOST_CHARACTERS;
  for (const path of paths) {
    const uses = [...mentionsOf(java, path).files.keys()].filter((used) =>
      roots.has(java.roots.of(used)?.prefix),
    );
    const text = java.text(path) ?? "";
    const stylesheets = await reader.stylesheets(sheets.of([], [path], [], []));
    const size = stylesheets.reduce((sum, { css }) => sum + css.length, text.length);
    if (size > room) {
      addOn.leftOut.push(path);
      continue;
    }
    room -= size;
    for (const used of uses) paths.add(used);
    const { entries } = declarationsIn(repository, application.frontend, path);
    addOn.files.push({ path, text, stylesheets, entries });
  }
  const { mayExist, withVaadin = false } = await classPathOf(repository, module);
  const demos = allDemos(repository.catalog).map(({ demo }) => demo.declaredAt.path);
  const packages = [...paths, ...demos].map((path) => packageOf(java.roots.classNameOf(path)));
  return {
    ...addOn,
    module,
    starter: await starterOf(repository, module),
    closedPackages: [...new Set(packages)].filter((name) => !mayExist?.(`${name}.NoSuchClass`)),
    withVaadin,
  };
}

export async function exportedLineEnds(
  { files }: Repository,
  paths: Iterable<string>,
): Promise<Record<string, LineEnds>> {
  const all: Record<string, LineEnds> = {};
  for (const path of [...paths].filter((each) => isEditable(each) && files.has(each))) {
    // A file that cannot be read says so where it is shown.
    const ends = await files.bytes(path).then(lineEndsIn, () => null);
    if (ends) all[path] = ends;
  }
  return all;
}

/** A module's bundle also takes the scripts of the add-on's classes that no demo uses. */
export function withAddOnScripts(
  scripts: ExportedScripts,
  addOns: readonly ExportedAddOn[],
): ExportedScripts {
  const plans = scripts.plans.map((plan) => {
    const { files = [] } = addOns.find(({ module }) => module === plan.module) ?? {};
    const entries = [...plan.entries];
    for (const entry of files.flatMap((file) => file.entries))
      if (!entries.some(({ id }) => id === entry.id)) entries.push({ ...entry, isSpare: true });
    return { ...plan, entries };
  });
  return { ...scripts, plans };
}
