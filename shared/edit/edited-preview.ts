import { groupBy } from "../collections/group-by";
import { fileName } from "../files/paths";
import type { Preview } from "../preview/program/gather";
import { draftAt, type Draft } from "./draft";
import { editedSheets, type HeldSheets } from "./edited-sheets";
import type { AddOnFile } from "./exported-add-on";

/** The files of the add-on, and of the page's other demos, that edited Java leads to. */
export function reachedBy(
  drafts: readonly Draft[],
  has: Readonly<Record<string, string>>,
  files: readonly AddOnFile[],
): AddOnFile[] {
  const byName = groupBy(
    files.filter(({ path }) => !Object.hasOwn(has, path)),
    ({ path }) => fileName(path).slice(0, -".java".length),
  );
  // A page has no parser at hand, and a class too many does no harm.
  const named = (path: string, saved = ""): AddOnFile[] =>
    ((draftAt(drafts, path)?.text ?? saved).match(/[\p{L}\p{N}_$]+/gu) ?? []).flatMap(
      (word) => byName.get(word) ?? [],
    );
  const reached = new Set(Object.keys(has).flatMap((path) => named(path)));
  for (const { path, text } of reached) for (const next of named(path, text)) reached.add(next);
  return [...reached];
}

/** An exported preview under drafts. */
export function editedPreview(
  { program, assets }: Preview,
  drafts: readonly Draft[],
  files: readonly AddOnFile[],
  held: HeldSheets,
): Preview {
  const added = reachedBy(drafts, program.java, files);
  const texts = [
    ...Object.entries(program.java),
    ...added.map(({ path, text }) => [path, text] as const),
  ];
  const java = Object.fromEntries(
    texts.map(([path, text]) => [path, draftAt(drafts, path)?.text ?? text]),
  );
  // The add-on's styles come first, so that a demo's can override them.
  const sheets = [...added.flatMap(({ stylesheets }) => stylesheets), ...assets.stylesheets];
  return {
    program: { ...program, java },
    assets: { ...assets, stylesheets: editedSheets(sheets, java, drafts, held) },
  };
}
