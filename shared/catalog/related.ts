import type { JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { didYouMean } from "../text/near-name";
import { fileName } from "../files/paths";
import { tidyProblems, warningAt, type Problem } from "../errors/problem";
import { Discovery } from "./discovery";
import { namedClassFiles } from "./named-classes";
import { referencesOf, type Reference } from "./references";
import { demoType, groupType, type Sources } from "./repository";
import { findResource, type Lookup } from "./resource-lookup";
import { checkIds, isTemplate, mayHoldTemplate, mayNameTemplate } from "./templates";
import type { Demo, Group, Related, RelatedFile } from "./types";

/** Everything that a demo is made of, its own file and declared sources included. */
export function relatedFiles(sources: Sources, group: Group, demo: Demo): Promise<Related> {
  return gather(sources, group, demo, true);
}

/** The problems alone, which is quicker: of the classes that a demo names, only templates have any. */
export async function relatedProblems(
  sources: Sources,
  group: Group,
  demo: Demo,
): Promise<Problem[]> {
  const wantsNamed = mayNameTemplate(sources.java, demo.declaredAt.path);
  return (await gather(sources, group, demo, wantsNamed)).problems;
}

async function gather(
  sources: Sources,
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

  const external = new Set<string>();
  const resolved = referencesOf(discovery, [...loaders]).map((reference) => ({
    reference,
    lookup: resolve(discovery, reference, demo.module),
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
  { files, java, problems }: Discovery,
  reference: Reference,
  demoModule: string,
): Lookup {
  const { text, at, lookup: kind } = reference;
  // The bundler finds a TypeScript file by its JavaScript name, and either with no extension.
  const spellings =
    reference.kind === "script" && kind === "frontend"
      ? [text, ...[".ts", ".js", ".tsx"].map((extension) => text.replace(/(\.js)?$/, extension))]
      : [text];
  const own = [...new Set([java.roots.moduleOf(at.path), demoModule])];
  // A module that this one depends on may bring the file.
  const others = (spelling: string): string[] =>
    files.named(fileName(spelling)).map((path) => {
      const mount = files.mounts.find(({ actual }) => path.startsWith(`${actual}/`));
      return mount?.module ?? path.slice(0, Math.max(0, path.indexOf("/src/")));
    });
  for (const modules of [() => own, others]) {
    for (const spelling of spellings) {
      const found = findResource(files, modules(spelling), spelling, kind);
      if (found.kind === "found") return found;
    }
  }
  const lookup = findResource(files, own, text, kind);
  if (lookup.kind !== "missing" || reference.optional) return lookup;
  const near = lookup.tried.map((path) => files.nearest(path)).find(Boolean);
  if (reference.mayBePackage && near === undefined) return { kind: "external" };
  const message = `${reference.loader} names "${text}", which is not in this repository. Correct the path, unless a dependency brings the file.${didYouMean(near)}`;
  problems.push(warningAt(at, "resource-missing", message));
  return lookup;
}
