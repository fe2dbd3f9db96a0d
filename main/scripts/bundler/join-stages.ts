import type { RepositoryFiles } from "../../../shared/catalog/repository-files";
import { destinationOf } from "../../../shared/preview/messages/addresses";
import {
  isServed,
  type Licence,
  type ScriptBundle,
  type ScriptEntry,
  type ScriptPlan,
  type ScriptProblem,
} from "../../../shared/scripts/types";
import { buildStage, type Stage } from "./build-stage";
import { LICENCE_FILE } from "./licences";
import type { Root } from "./module-graph";
import { assetStage } from "./package-assets";
import { digest, type Workshop } from "./workshop";

/** Gives the stored stage that was made of the same things, or else makes it. */
export type MakeStage = (
  madeOf: unknown,
  make: (workshop: Workshop) => Promise<Stage>,
) => Promise<Stage>;

/** One on the network stays, so that it is refused before anything runs. */
function isBundled(entry: ScriptEntry): boolean {
  return !isServed(entry) || destinationOf(entry.reference).kind === "network";
}

function rootOf({ id, kind, reference, at }: ScriptEntry): Root {
  const form = kind === "style" ? "?inline" : "";
  return { key: id, specifier: reference.replace(/\?.*/, "") + form, from: at.path, line: at.line };
}

/**
 * The repository's code and its packages are two stages, so that saving a script repeats only the
 * small one. The files that packages give to the web root are a third.
 */
export async function joinStages(
  files: RepositoryFiles,
  plan: ScriptPlan,
  stage: MakeStage,
  withheld: readonly string[],
): Promise<ScriptBundle> {
  const { assets = [] } = plan;
  const entries = plan.entries.filter(isBundled).map(rootOf);
  // A new file can change what an import means.
  const listing = files.paths.filter((path) => !path.endsWith(".java"));
  const ownStage = (waiting: string[]): Promise<Stage> =>
    stage([entries, listing, waiting], (workshop) => buildStage(workshop, entries, waiting));

  const first = await ownStage([]);
  const imported = Object.values(first.roots).flatMap((root) => Object.keys(root.packageImports));
  const imports = [...new Set(imported)]
    .sort()
    .map((key) => ({ key, specifier: key, from: "", line: 1 }));
  const packages =
    imports.length > 0
      ? await stage(imports, (workshop) => buildStage(workshop, imports))
      : undefined;
  // Only now is it known which imports the repository's code must wait for.
  const own = packages?.waiting.length ? await ownStage(packages.waiting) : first;
  const served =
    assets.length > 0 ? await stage(assets, (workshop) => assetStage(workshop, assets)) : undefined;

  const stages = [own, packages, served].filter((each) => each !== undefined);
  const licences = new Map(
    stages.flatMap((each) => each.licences).map((each) => [each.name, each]),
  );
  const licenceFiles = files.paths.filter(
    (path) => LICENCE_FILE.test(path) && !withheld.includes(path),
  );
  const problems = problemsByEntry({ ...own.roots, ...served?.roots }, packages?.roots ?? {});
  const reached = Object.entries(own.roots).map(
    ([id, { sources, packageImports }]): [string, string[]] => {
      const inPackages = Object.keys(packageImports).flatMap(
        (key) => packages?.roots[key]?.sources ?? [],
      );
      return [id, [...new Set([...sources, ...inPackages])]];
    },
  );
  return {
    id: digest(JSON.stringify([stages.map(({ codeDigest }) => codeDigest), own.places, problems])),
    own: own.code,
    packages: packages?.code ?? "",
    places: { own: own.places, packages: packages?.places ?? { files: [], mappings: "" } },
    reached: Object.fromEntries(reached),
    served: JSON.parse(served?.code ?? "{}") as ScriptBundle["served"],
    files: [...Object.keys(own.inputs), ...licenceFiles].sort(),
    packageNames: [...licences.keys()],
    problems,
    notes: [...new Set(stages.flatMap(({ notes }) => notes))],
    licences: [...(await repositoryLicence(files, licenceFiles)), ...licences.values()],
  };
}

/** A package's problem is shown at the line that imports the package. */
function problemsByEntry(
  own: Stage["roots"],
  packages: Stage["roots"],
): Record<string, ScriptProblem[]> {
  const all = Object.entries(own).map(
    ([id, { problems, packageImports }]): [string, ScriptProblem[]] => {
      const inPackages = Object.values(packageImports).flatMap(({ key, from, line }) =>
        (packages[key]?.problems ?? []).map((problem) =>
          from ? { ...problem, at: { path: from, line } } : problem,
        ),
      );
      return [id, [...problems, ...inPackages]];
    },
  );
  return Object.fromEntries(all.filter(([, problems]) => problems.length > 0));
}

async function repositoryLicence(files: RepositoryFiles, paths: string[]): Promise<Licence[]> {
  const texts = await Promise.all(paths.map((path) => files.text(path).catch(() => "")));
  const text = texts.join("\n\n").trim();
  return text ? [{ name: "The add-on", identifier: "see the text", text }] : [];
}
