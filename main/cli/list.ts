import { besideSources } from "../../shared/catalog/beside-sources";
import { closeRepository } from "../../shared/catalog/load-repository";
import { noDemosNote } from "../../shared/catalog/no-demos";
import { relatedFiles, relatedProblems } from "../../shared/application/related";
import type { Repository } from "../../shared/catalog/repository";
import type { DemoSource, Group } from "../../shared/catalog/types";
import { moduleAt, shownSources, variablesFor } from "../../shared/catalog/variables";
import { filesToParse, syntaxProblems } from "../../shared/check/check-syntax";
import type { FirstRun, PreviewNode } from "../../shared/preview/protocol/tree";
import { tidyProblems, type Problem } from "../../shared/errors/problem";
import { readRepository } from "../engine/read-repository";
import type { FileSourceSpec } from "../files/file-source-spec";
import { librariesFor } from "./libraries";
import { locate } from "./locate";
import type { Invocation } from "./parse-command";
import { endProgress, printJson, printLines, printNote, problemLine } from "./terminal";

// Scripts depend on these fields: add to them, never rename.
interface ListedDemo extends Partial<FirstRun> {
  className: string;
  title: string;
  label: string;
  route: string | null;
  aliases: string[];
  sources: Pick<DemoSource, "path" | "caption" | "language" | "missing" | "url">[];
  related: { path: string }[];
}

interface ListedGroup extends Pick<Group, "kind" | "className" | "title"> {
  demos: ListedDemo[];
}

export async function run(invocation: Invocation): Promise<number> {
  const { source } = await locate(invocation.operands[0] ?? "", invocation);
  const repository = await readRepository(source);
  const libraries = await librariesFor(repository, invocation);
  const listing = await list(repository, libraries, source, invocation).finally(() =>
    closeRepository(repository),
  );
  if (listing.groups.length === 0) printNote(noDemosNote(repository.catalog));
  if (invocation.options.json) {
    printJson(listing);
  } else {
    printLines(
      listing.groups.flatMap((group) => [
        `${group.title} (${group.kind})`,
        ...group.demos.flatMap(demoLines),
      ]),
    );
    for (const problem of listing.problems) printNote(problemLine(problem));
  }
  return 0;
}

async function list(
  repository: Repository,
  libraries: Awaited<ReturnType<typeof librariesFor>>,
  source: FileSourceSpec,
  invocation: Invocation,
): Promise<{ groups: ListedGroup[]; problems: Problem[] }> {
  const { options, variables } = invocation;
  const { catalog, java } = repository;
  const previews = options.preview ? await import("../engine/first-state") : undefined;
  const tabbed = catalog.groups.flatMap(({ kind, demos }) => (kind === "tabbed" ? demos : []));
  const problems = [
    catalog.problems,
    ...filesToParse(java, tabbed).map((path) => syntaxProblems(java, path)),
  ];
  problems.push((await libraries?.reachAll().finally(endProgress)) ?? []);
  if (options.scripts)
    problems.push(
      await (
        await import("./scripts")
      ).scriptProblems(libraries?.mountedWhole() ?? repository, source, invocation),
    );
  const groups: ListedGroup[] = [];
  for (const group of catalog.groups) {
    const demos: ListedDemo[] = [];
    for (const demo of group.demos) {
      const { className, title, label, route, aliases } = demo;
      const sources = shownSources(demo, variablesFor(moduleAt(catalog, demo.module), variables));
      // Only the JSON names the related files.
      const related = options.json
        ? await relatedFiles(repository, group, demo)
        : { files: [], problems: await relatedProblems(repository, group, demo) };
      problems.push(related.problems);
      demos.push({
        className,
        title,
        label,
        route,
        aliases,
        sources: sources.map(({ path, caption, language, missing, url }) => ({
          path,
          caption,
          language,
          missing,
          url,
        })),
        related: besideSources(related.files, sources),
        ...(await previews?.firstRunOf(
          libraries?.mounted(demo.module) ?? repository,
          { group, demo },
          options.scripts,
        )),
      });
    }
    groups.push({ kind: group.kind, className: group.className, title: group.title, demos });
  }
  return { groups, problems: tidyProblems(problems.flat()) };
}

function demoLines({ title, route, sources, preview, run }: ListedDemo): string[] {
  return [
    `  ${title}${route === null ? "" : `  /${route}`}`,
    ...sources.map(({ path, missing }) => `    ${path}${missing ? " (missing)" : ""}`),
    ...(preview ? treeLines(preview, "    | ") : []),
    ...(run?.status === "whole" ? [] : (run?.notes ?? [])).map(
      ({ path, line, message }) => `    ! ${path}:${line}: ${message}`,
    ),
  ];
}

function treeLines({ type, triggers = [], children }: PreviewNode, indent: string): string[] {
  const marks = triggers.map(({ on, target }) => ` [${on}: ${target ?? "off"}]`).join("");
  return [indent + type + marks, ...children.flatMap((child) => treeLines(child, `${indent}  `))];
}
