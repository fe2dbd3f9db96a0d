import { Discovery } from "../catalog/discovery";
import { referencesOf, type Reference } from "../catalog/references";
import { groupType, type Repository } from "../catalog/repository";
import { findResource } from "../catalog/resource-lookup";
import type { Demo, Group } from "../catalog/types";
import type { JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { moduleOf } from "../java/source-root";
import { Assets } from "./assets";
import { evaluateDemo } from "./evaluate-demo";
import type { Preview, PreviewNode, Stylesheet } from "./types";

export function previewTree(repository: Repository, group: Group, demo: Demo): PreviewNode {
  return evaluateDemo(repository, group, demo, false).root;
}

/** A demo's tree, or that of its help, with all that the frame needs to draw it. */
export async function buildPreview(
  repository: Repository,
  group: Group,
  demo: Demo,
  { help }: { help: boolean },
): Promise<Preview> {
  const { root, skipped, assumed, types, drawnAs } = evaluateDemo(repository, group, demo, help);
  const modules = [...new Set([demo.module, ...types.map(({ file }) => moduleOf(file.path))])];
  const assets = new Assets(repository.files, modules);
  const layout = groupType(repository, group);
  const layouts = layout ? lineage(repository.java, layout).toReversed() : [];
  const discovery = new Discovery(repository);
  // An add-on's own styles come first, so that a demo's can override them.
  const inDemos = ({ file }: JavaType): number => Number(file.path.includes("src/test/"));
  const loaders = [...new Set([...layouts, ...types])].toSorted((a, b) => inDemos(a) - inDemos(b));
  const references = [
    ...referencesOf(discovery, loaders).filter(({ kind }) => kind === "stylesheet"),
    ...shellStyles(discovery, demo),
  ];
  const stylesheets: Stylesheet[] = [];
  for (const { text, lookup, themeFor: tags } of references) {
    const found = findResource(repository.files, modules, text, lookup);
    const themeFor = tags?.replace(/\S+/g, (tag) => drawnAs.get(tag) ?? tag);
    const css = found.kind === "found" ? await assets.stylesheet(found.path, themeFor ?? "") : "";
    if (css.trim() !== "") stylesheets.push({ css, ...(themeFor && { themeFor }) });
  }
  return { root, skipped, assumed, stylesheets, images: await assets.images(root) };
}

type StyleReference = Pick<Reference, "text" | "lookup" | "themeFor">;

/** What the app shell loads for every view: its style sheets and its theme's. */
function shellStyles(discovery: Discovery, demo: Demo): StyleReference[] {
  const { java } = discovery;
  const shells = java
    .mentioning(/AppShellConfigurator/)
    .filter((path) => moduleOf(path) === demo.module)
    .flatMap((path) => java.file(path)?.types ?? []);
  const themes = shells.flatMap((owner): StyleReference[] => {
    const annotation = owner.annotation("Theme");
    const named = annotation?.attribute("value")?.type === "string_literal";
    const name = annotation && named ? discovery.string({ annotation, owner }) : undefined;
    return name
      ? [{ text: `./themes/${name}/styles.css`, lookup: "frontend", themeFor: undefined }]
      : [];
  });
  return [
    ...referencesOf(discovery, shells).filter(({ kind }) => kind === "stylesheet"),
    ...themes,
  ];
}
