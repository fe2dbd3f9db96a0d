import * as v from "valibot";
import { Discovery } from "../catalog/discovery";
import type { Repository } from "../catalog/repository";
import { fileName, joinInside } from "../files/paths";
import type { JavaType } from "../java/java-type";
import type { PackageAssets } from "../scripts/types";
import { HOLE } from "./name-pattern";
import type { WebRoot } from "./web-root";

/** CommonsDemo's init listener reads from this resource which theme its switch starts at. */
export const DYNAMIC_THEME = "META-INF/dynamic-theme.properties";

const Names = v.fallback(v.array(v.string()), []);
const ThemeJson = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    parent: v.fallback(v.optional(v.string()), undefined),
    importCss: Names,
    documentCss: Names,
    lumoImports: v.fallback(v.optional(v.array(v.string())), undefined),
    autoInjectComponents: v.fallback(v.boolean(), true),
    assets: v.fallback(v.record(v.string(), v.record(v.string(), v.string())), {}),
  }),
);

/** One folder below `themes/`. */
export interface ThemeFolder {
  name: string;
  /** The path of its `theme.json`. */
  settings: string | undefined;
  /** That file is there, and is no JSON object. */
  isMalformed: boolean;
  /** Its style sheets, in Flow's order. */
  sheets: { path: string; themeFor?: string }[];
  /** The style sheets that it takes from npm packages, or from the frontend folder. */
  imports: string[];
  lumoImports: string[] | undefined;
  /** Files of npm packages that are served below it. */
  assets: PackageAssets[];
}

/** The theme that one of some classes asks for, behind its parents. */
export async function themeOf(
  repository: Repository,
  webRoot: WebRoot,
  owners: readonly JavaType[],
): Promise<ThemeFolder[]> {
  const discovery = new Discovery(repository);
  const annotated = owners.map((owner) => discovery.inherited(owner, "Theme")).find(Boolean);
  if (!annotated) return [];
  // Before Vaadin 19, the value is a class.
  let name = [
    discovery.constant(annotated, "value"),
    discovery.constant(annotated, "themeFolder"),
  ].find((each) => typeof each === "string");
  const folders: ThemeFolder[] = [];
  while (name && !folders.some((folder) => folder.name === name)) {
    const { parent, ...folder } = await readFolder(repository, webRoot, name);
    folders.unshift(folder);
    name = parent;
  }
  return folders;
}

async function readFolder(
  { files }: Repository,
  webRoot: WebRoot,
  name: string,
): Promise<ThemeFolder & { parent: string | undefined }> {
  const paths = (pattern: string): string[] =>
    webRoot.themeFiles(`themes/${name}/${pattern}`).map(({ path }) => path);
  const [settings] = paths("theme.json");
  const parsed = v.safeParse(
    ThemeJson,
    settings ? await files.text(settings).catch(() => "") : "{}",
  );
  const json = parsed.success ? parsed.output : v.parse(ThemeJson, "{}");
  const components = json.autoInjectComponents ? paths(`components/${HOLE}.css`) : [];
  return {
    name,
    parent: json.parent,
    settings,
    isMalformed: !parsed.success,
    sheets: [
      ...[...paths("styles.css"), ...paths("document.css")].map((path) => ({ path })),
      ...components.map((path) => ({ path, themeFor: fileName(path).slice(0, -".css".length) })),
    ],
    imports: [...json.importCss, ...json.documentCss],
    lumoImports: json.lumoImports,
    assets: Object.entries(json.assets).flatMap(([from, rules]) =>
      Object.entries(rules).map(([pattern, to]) => ({
        package: from,
        pattern,
        to: joinInside("themes", name, to) ?? "",
        at: { path: settings ?? "", line: 1 },
      })),
    ),
  };
}
