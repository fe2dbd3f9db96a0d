import type { Stylesheet } from "../preview/program/assets";
import type { Mistake } from "./calls";
import { draftAt, type Draft } from "./draft";

/** What an export has of a repository's style sheets. */
export interface HeldSheets {
  /** Those that some class loads, with their imports and pictures in them. */
  loaded: readonly Stylesheet[];
  /** The files whose text the page holds. */
  texts: ReadonlyMap<string, string>;
}

const COMMENT = String.raw`/\*[^]*?\*/`;
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const URL = String.raw`url\(\s*(?:${STRING}|[^)]*)\s*\)`;
/** An import, or an address. Comments and strings are matched only to be passed over. */
const LINK = new RegExp(
  `${COMMENT}|(@import\\s*(?:${URL}|${STRING})[^;]*;)|(${URL})|${STRING}`,
  "gi",
);
/** An annotation or a call that loads a file. A page has no parser at hand. */
const LOADER = new RegExp(
  String.raw`${COMMENT}|//.*|${STRING}|(?:@(?:\w+\.)*|\.\s*add)(CssImport|StyleSheet|JsModule|JavaScript|NpmPackage)\s*\(((?:${STRING}|[^)"'])*)\)`,
  "g",
);

/** What a Java file says to load. */
interface Load {
  kind: string;
  /** Undefined if it is no literal. */
  address: string | undefined;
  themeFor: string | undefined;
  /** The same wherever the same thing is loaded. */
  key: string;
  from: number;
  to: number;
}

function loadsIn(java: string): Load[] {
  return Array.from(java.matchAll(LOADER)).flatMap(({ 0: all, 1: kind, 2: inside = "", index }) => {
    if (!kind) return [];
    const address = /(?:^|\bvalue\s*=)\s*"([^"]*)"\s*(?:,|$)/.exec(inside)?.[1];
    const themeFor = /\bthemeFor\s*=\s*"([^"]*)"/.exec(inside)?.[1];
    const key = JSON.stringify([kind, address ?? inside, themeFor]);
    return { kind, address, themeFor, key, from: index, to: index + all.length };
  });
}

function onlyIn(java: string, other: string): Load[] {
  const known = new Set(loadsIn(other).map(({ key }) => key));
  return loadsIn(java).filter(({ key }) => !known.has(key));
}

/** Whether a load names a file, by the folders in which Flow looks. */
function names({ kind, address }: Load, path: string | undefined): boolean {
  if (address === undefined || path === undefined) return false;
  const name = address.replace(/^(context:\/\/|base:\/\/|Frontend\/|\.?\/)/, "");
  const folders = kind === "CssImport" ? ["frontend"] : ["resources", "static", "public", "webapp"];
  const isSheet = kind === "CssImport" || kind === "StyleSheet";
  return isSheet && folders.some((folder) => `/${path}`.endsWith(`/${folder}/${name}`));
}

/** A sheet's own rules come after those that it imports. */
const fileOf = ({ parts }: Stylesheet): string | undefined => parts?.at(-1)?.path;

function sheetFor(load: Load, { loaded, texts }: HeldSheets): Stylesheet | undefined {
  const themeFor = load.themeFor === undefined ? {} : { themeFor: load.themeFor };
  const sheet = loaded.find((each) => names(load, fileOf(each)));
  if (sheet?.parts) return { css: sheet.css, parts: sheet.parts, ...themeFor };
  const [path, css] = [...texts].find(([each]) => names(load, each)) ?? [];
  if (path === undefined || css === undefined) return undefined;
  return { css, parts: [{ path, from: 0, to: css.length }], ...themeFor };
}

/** An exported preview's sheets under drafts. `java` is its program, with the drafts in it. */
export function editedSheets(
  sheets: readonly Stylesheet[],
  java: Readonly<Record<string, string>>,
  drafts: readonly Draft[],
  held: HeldSheets,
): Stylesheet[] {
  const inForce = drafts.filter(({ path }) => Object.hasOwn(java, path));
  const dropped = inForce.flatMap(({ base, text }) => onlyIn(base ?? "", text));
  const staying = dropped.length > 0 ? Object.values(java).flatMap(loadsIn) : [];
  const isIn = (loads: readonly Load[], sheet: Stylesheet): boolean =>
    loads.some((load) => names(load, fileOf(sheet)) && load.themeFor === sheet.themeFor);
  const added = inForce
    .flatMap(({ base, text }) => onlyIn(text, base ?? ""))
    .flatMap((load) => sheetFor(load, held) ?? []);
  return [...sheets.filter((sheet) => !isIn(dropped, sheet) || isIn(staying, sheet)), ...added].map(
    (sheet) => editedSheet(sheet, drafts, held),
  );
}

function found(css: string, group: 1 | 2): string[] {
  return Array.from(css.matchAll(LINK)).flatMap((match) => match[group] ?? []);
}

/** What the saved file imports and names is in the sheet already, and the draft is given the same. */
function editedSheet(sheet: Stylesheet, drafts: readonly Draft[], held: HeldSheets): Stylesheet {
  let { css } = sheet;
  for (const { path, from, to } of (sheet.parts ?? []).toSorted((a, b) => b.from - a.from)) {
    const [draft, saved] = [draftAt(drafts, path), held.texts.get(path)];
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

/** The parts of drafts that a page cannot carry out, and that would otherwise do nothing in silence. */
export function outOfReach(drafts: readonly Draft[], held: HeldSheets): Mistake[] {
  const loads = drafts.flatMap(({ path, text }) => (path.endsWith(".java") ? loadsIn(text) : []));
  return drafts.flatMap(({ path, base, text }): Mistake[] => {
    const warning = (from: number, to: number, cause: string): Mistake => {
      const [line, message] = [
        text.slice(0, from).split("\n").length,
        `${cause} Edit it in the app.`,
      ];
      return { path, line, from, to, message, isCertain: false };
    };
    if (path.endsWith(".java"))
      return onlyIn(text, base ?? "")
        .filter((load) => !sheetFor(load, held))
        .map(({ from, to, address = "this file" }) =>
          warning(from, to, `This page cannot load ${address} for an edited demo.`),
        );
    if (!path.endsWith(".css")) return [];
    const isLoaded =
      held.loaded.some(({ parts = [] }) => parts.some((part) => part.path === path)) ||
      loads.some((load) => names(load, path));
    if (!isLoaded) return [warning(0, 0, "This page cannot apply an edit of this style sheet.")];
    return Array.from(text.matchAll(LINK))
      .filter(({ 1: rule }) => rule !== undefined && !base?.includes(rule))
      .map(({ 0: rule, index }) =>
        warning(index, index + rule.length, "This page cannot load a new import."),
      );
  });
}
