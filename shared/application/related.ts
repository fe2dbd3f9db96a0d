import type { JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { didYouMean } from "../text/near-name";
import { tidyProblems, warningAt, type Problem } from "../errors/problem";
import { Discovery } from "../catalog/discovery";
import { namedClassFiles } from "../catalog/named-classes";
import { referencesOf, type Reference } from "./references";
import { demoType, groupType, type Repository } from "../catalog/repository";
import { addressKey, isExternal } from "./address";
import { applicationOf, type Application } from "./application";
import type { ThemeFolder } from "./theme";
import type { Lookup } from "./web-root";
import { checkIds, isTemplate, mayHoldTemplate, mayNameTemplate } from "./templates";
import type { Demo, Group, Related, RelatedFile } from "../catalog/types";

/** Everything that a demo is made of, its own file and declared sources included. */
export function relatedFiles(sources: Repository, group: Group, demo: Demo): Promise<Related> {
  return gather(sources, group, demo, true);
}

/** The problems alone, which is quicker: of the classes that a demo names, only templates have any. */
export async function relatedProblems(
  sources: Repository,
  group: Group,
  demo: Demo,
): Promise<Problem[]> {
  const wantsNamed = mayNameTemplate(sources.java, demo.declaredAt.path);
  return (await gather(sources, group, demo, wantsNamed)).problems;
}

async function gather(
  sources: Repository,
  group: Group,
  demo: Demo,
  wantsNamed: boolean,
): Promise<Related> {
  const { java } = sources;
  const discovery = new Discovery(sources);
  const type = demoType(sources, demo);
  const owner = groupType(sources, group);
  const ancestors = type ? lineage(java, type) : [];
  const named = type && wantsNamed ? namedClassFiles(java, type) : [];
  const files = new Map<string, RelatedFile>(
    [...ancestors.map(({ file }) => file.path), ...named].map((path) => [
      path,
      { path, kind: "class" },
    ]),
  );

  const namedTemplates = named
    .filter((path) => mayHoldTemplate(java, path))
    .flatMap((path) => java.file(path)?.types ?? []);
  const templates = [
    ...(type && isTemplate(discovery, type) ? ancestors : []),
    ...namedTemplates.filter((each) => isTemplate(discovery, each)),
  ];
  const layouts = owner ? lineage(java, owner) : [];
  const loaders = new Set([...layouts.toReversed(), ...ancestors.toReversed(), ...templates]);

  const application = await applicationOf(sources, demo.module);
  const theme = await application.themeOf({ group, demo, help: false });
  discovery.problems.push(...theme.flatMap(themeProblems));
  const fromPackages = [...theme, ...application.packages].flatMap(({ assets }) =>
    assets.map(({ to }) => `${to}/`),
  );
  const external = new Set<string>();
  const resolved = referencesOf(discovery, [...loaders]).map((reference) => ({
    reference,
    lookup: fromPackages.some((folder) =>
      addressKey(reference.text)
        .replace(/^VAADIN\/static\//, "")
        .startsWith(folder),
    )
      ? ({ kind: "external" } as const)
      : resolve(discovery, application, reference),
  }));
  for (const { reference, lookup } of resolved) {
    if (lookup.kind === "external") external.add(reference.text);
    if (lookup.kind !== "found" || files.has(lookup.path)) continue;
    const { kind, themeFor } = reference;
    files.set(lookup.path, { path: lookup.path, kind, ...(themeFor && { themeFor }) });
  }
  for (const template of new Set(templates)) {
    const paths = templatePaths(discovery, template, resolved);
    for (const path of paths) files.set(path, { path, kind: "template" });
    await checkIds(discovery, template, paths);
  }
  return {
    files: [...files.values()],
    external: [...external],
    problems: tidyProblems(discovery.problems),
  };
}

function templatePaths(
  { java }: Discovery,
  template: JavaType,
  resolved: readonly { reference: Reference; lookup: Lookup }[],
): string[] {
  const owners = new Set(lineage(java, template).map(({ file }) => file.path));
  return resolved.flatMap(({ reference: { loader, at }, lookup }) =>
    lookup.kind === "found" && owners.has(at.path) && /^@(JsModule|HtmlImport)$/.test(loader)
      ? [lookup.path]
      : [],
  );
}

function resolve(
  { files, problems }: Discovery,
  { webRoot }: Application,
  reference: Reference,
): Lookup {
  const { text, at, lookup: kind } = reference;
  // The bundler finds a TypeScript file by its JavaScript name, and either with no extension.
  const spellings =
    reference.kind === "script" && kind === "frontend"
      ? [text, ...[".ts", ".js", ".tsx"].map((extension) => text.replace(/(\.js)?$/, extension))]
      : [text];
  // A link may as well lead to a route, so only a served file is its target.
  if (reference.optional && !webRoot.find(text) && !isExternal(text))
    return { kind: "missing", tried: [] };
  const lookups = spellings.map((spelling) => webRoot.locate(spelling, kind));
  const lookup = lookups.find((each) => each.kind === "found") ?? webRoot.locate(text, kind);
  if (lookup.kind !== "missing") return lookup;
  const near = lookup.tried.map((path) => files.nearest(path)).find(Boolean);
  if (reference.mayBePackage && near === undefined) return { kind: "external" };
  const message = `${reference.loader} names "${text}", which is not in this repository. Correct the path, unless a dependency brings the file.${didYouMean(near)}`;
  problems.push(warningAt(at, "resource-missing", message));
  return lookup;
}

function themeProblems({ settings, isMalformed }: ThemeFolder): Problem[] {
  const message =
    "This is no JSON object, so the theme's parent, imports and assets are not read. Correct its syntax.";
  return settings && isMalformed
    ? [warningAt({ path: settings, line: 1 }, "theme-malformed", message)]
    : [];
}
