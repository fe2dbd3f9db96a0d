import { Discovery } from "../../catalog/discovery";
import { referencesOf, type Reference } from "../../catalog/references";
import { demoType, groupType, type Repository } from "../../catalog/repository";
import { findResource } from "../../catalog/resource-lookup";
import type { Demo, Group } from "../../catalog/types";
import { fileName, folderOf } from "../../files/paths";
import type { JavaIndex } from "../../java/java-index";
import type { JavaType } from "../../java/java-type";
import { lineage } from "../../java/resolve-type";
import { moduleOf } from "../../java/source-root";
import type { AssetReader } from "./asset-reader";
import { addressKey, type Stylesheet } from "./assets";

/** A style sheet of the repository, not yet read. */
interface Use extends Omit<Stylesheet, "css"> {
  path: string;
}

const shellFiles = new WeakMap<JavaIndex, string[]>();

/** The sheets of a demo's layout, of the classes in `paths` and of the app shell, in that order. */
export function stylesheetUses(
  repository: Repository,
  { group, demo }: { group: Group; demo: Demo },
  paths: readonly string[],
  modules: readonly string[],
): Use[] {
  const { java, files } = repository;
  const discovery = new Discovery(repository);
  const resolve = ({ text, lookup }: Pick<Reference, "text" | "lookup">): string[] => {
    const found = findResource(files, modules, text, lookup);
    return found.kind === "found" ? [found.path] : [];
  };
  const usesOf = (type: JavaType, always: boolean): Use[] =>
    referencesOf(discovery, [type])
      .filter(({ kind }) => kind === "stylesheet")
      .flatMap((reference) => {
        const { loader, text, themeFor } = reference;
        const when = [loader.startsWith("@") ? type.qualifiedName : addressKey(text)];
        // Flow bundles a @CssImport whether or not its class is ever instantiated.
        const isBundled = loader === "@CssImport";
        return resolve(reference).map((path) => ({
          path,
          ...(themeFor && { themeFor }),
          ...(!always && !isBundled && { when }),
        }));
      });

  const view = demoType(repository, demo);
  const layouts = [groupType(repository, group), ...parentLayouts(discovery, view)];
  const around = new Set(layouts.flatMap((type) => (type ? lineage(java, type).toReversed() : [])));
  const reached = paths
    .filter((path) => /CssImport|StyleSheet/.test(java.text(path) ?? ""))
    .toReversed()
    .flatMap((path) => java.file(path)?.allTypes() ?? []);
  // An add-on's own styles come first, so that a demo's can override them.
  const inDemos = ({ file }: JavaType): number => Number(file.path.includes("src/test/"));
  const types = [...new Set([...around, ...reached])].toSorted((a, b) => inDemos(a) - inDemos(b));

  shellFiles.set(java, shellFiles.get(java) ?? java.mentioning(/AppShellConfigurator/));
  const shells = (shellFiles.get(java) ?? [])
    .filter((path) => moduleOf(path) === demo.module)
    .flatMap((path) => java.file(path)?.types ?? []);
  const themes = [...shells, ...around].flatMap((owner) => {
    const annotation = owner.annotation("Theme");
    const named = annotation?.attribute("value")?.type === "string_literal";
    const name = annotation && named ? discovery.string({ annotation, owner }) : undefined;
    return name ? resolve({ text: `./themes/${name}/styles.css`, lookup: "frontend" }) : [];
  });
  return [
    ...types.flatMap((type) => usesOf(type, around.has(type))),
    ...shells.flatMap((type) => usesOf(type, true)),
    ...themes.flatMap((path) => [{ path }, ...componentStyles(files.paths, path)]),
  ];
}

function parentLayouts(discovery: Discovery, view: JavaType | undefined): JavaType[] {
  const first = view && discovery.type(discovery.own(view, "Route"), "layout");
  const chain = new Set(first ? [first] : []);
  for (const layout of chain) {
    const parent = discovery.type(discovery.inherited(layout, "ParentLayout"));
    if (parent) chain.add(parent);
  }
  return [...chain].toReversed();
}

/** A theme's `components/vaadin-button.css` goes into that element. */
function componentStyles(paths: readonly string[], theme: string): Use[] {
  const folder = `${folderOf(theme)}/components/`;
  return paths
    .filter((path) => path.startsWith(folder) && path.endsWith(".css"))
    .map((path) => ({ path, themeFor: fileName(path).slice(0, -".css".length) }));
}

/** A file that several classes load is read once, and applies as soon as any of them is used. */
export async function readStylesheets(
  uses: readonly Use[],
  reader: AssetReader,
): Promise<Stylesheet[]> {
  const sheets = new Map<string, Stylesheet>();
  for (const { path, ...use } of uses) {
    const key = `${use.themeFor ?? ""} ${path}`;
    const earlier = sheets.get(key);
    if (!earlier) sheets.set(key, { css: await reader.stylesheet(path), ...use });
    else if (use.when) earlier.when?.push(...use.when);
    else delete earlier.when;
  }
  return [...sheets.values()].filter(({ css }) => css.trim() !== "");
}
