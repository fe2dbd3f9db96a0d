import { groupBy } from "../collections/group-by";
import { fileName } from "../files/paths";
import type { Stylesheet } from "../preview/program/assets";
import type { Preview } from "../preview/program/gather";
import { draftAt, type Draft } from "./draft";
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

/** An exported preview under drafts. `savedText` gives a file as the page holds it. */
export function editedPreview(
  { program, assets }: Preview,
  drafts: readonly Draft[],
  files: readonly AddOnFile[],
  savedText: (path: string) => string | undefined,
): Preview {
  const added = reachedBy(drafts, program.java, files);
  const texts = [
    ...Object.entries(program.java),
    ...added.map(({ path, text }) => [path, text] as const),
  ];
  const java = texts.map(([path, text]) => [path, draftAt(drafts, path)?.text ?? text] as const);
  // The add-on's styles come first, so that a demo's can override them.
  const sheets = [...added.flatMap(({ stylesheets }) => stylesheets), ...assets.stylesheets];
  return {
    program: { ...program, java: Object.fromEntries(java) },
    assets: { ...assets, stylesheets: sheets.map((each) => editedSheet(each, drafts, savedText)) },
  };
}

const COMMENT = String.raw`/\*[^]*?\*/`;
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const URL = String.raw`url\(\s*(?:${STRING}|[^)]*)\s*\)`;
/** An import, or an address. Comments and strings are matched only to be passed over. */
const LINK = new RegExp(
  `${COMMENT}|(@import\\s*(?:${URL}|${STRING})[^;]*;)|(${URL})|${STRING}`,
  "gi",
);

function found(css: string, group: 1 | 2): string[] {
  return Array.from(css.matchAll(LINK)).flatMap((match) => match[group] ?? []);
}

/** What the saved file imports and names is in the sheet already, and the draft is given the same. */
function editedSheet(
  sheet: Stylesheet,
  drafts: readonly Draft[],
  savedText: (path: string) => string | undefined,
): Stylesheet {
  let { css } = sheet;
  for (const { path, from, to } of (sheet.parts ?? []).toSorted((a, b) => b.from - a.from)) {
    const [draft, saved] = [draftAt(drafts, path), savedText(path)];
    if (!draft || saved === undefined) continue;
    const inlined = found(css.slice(from, to), 2);
    const known = new Map([
      ...found(saved, 1).map((rule) => [rule, ""] as const),
      ...found(saved, 2).map((link, index) => [link, inlined[index] ?? link] as const),
    ]);
    const text = draft.text.replace(LINK, (match) => known.get(match) ?? match);
    css = css.slice(0, from) + text + css.slice(to);
  }
  return { ...sheet, css };
}
