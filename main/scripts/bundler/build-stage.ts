import type { BuildOptions } from "esbuild";
import { HOST } from "../../../shared/scripts/open-bundle";
import type { Licence, Places, ScriptProblem } from "../../../shared/scripts/types";
import { failureOf, errorsOf } from "./build-errors";
import { BUNDLING } from "./build-options";
import type { Choice } from "./dependencies";
import { licenceOf } from "./licences";
import { nameOf, type ModuleFile } from "./module-file";
import { ModuleGraph, type Reach, type Root } from "./module-graph";
import { placesOf } from "./places";
import { workerScript } from "./stand-ins";
import { withTopLevelAwait } from "./top-level-await";
import { digest, ImportedProblem, type Workshop } from "./workshop";

/** A part of a bundle that is stored by itself, such as the repository's code. */
export interface Stage {
  code: string;
  codeDigest: string;
  places: Places;
  /** By the key of a root. */
  roots: Record<string, Reach>;
  /** The keys of the roots that wait at their top level, or import something that does. */
  waiting: string[];
  /** The digests of the repository's files that it was made from. */
  inputs: Record<string, string>;
  /** The versions that its packages came to. */
  choices: Choice[];
  notes: string[];
  licences: Licence[];
}

export function problemsOf({ roots }: Stage): ScriptProblem[] {
  return Object.values(roots).flatMap(({ problems }) => problems);
}

export function stageOf(
  workshop: Workshop,
  made: Pick<Stage, "code" | "roots"> & Partial<Stage>,
): Stage {
  const used = [...workshop.packages].sort((a, b) => (a.folder < b.folder ? -1 : 1));
  return {
    codeDigest: digest(made.code),
    places: { files: [], mappings: "" },
    waiting: [],
    inputs: workshop.inputs,
    choices: workshop.resolver.dependencies.choices,
    notes: used.flatMap(({ note }) => note ?? []),
    licences: used.map(licenceOf),
    ...made,
  };
}

/** With `waitingPackages`, it is the repository's stage, which leaves packages to the other. */
export async function buildStage(
  workshop: Workshop,
  roots: readonly Root[],
  waitingPackages?: readonly string[],
): Promise<Stage> {
  const graph = new ModuleGraph(workshop, roots, {
    waitingPackages,
    bundleWorker: (file) => bundleWorker(workshop, file, []),
  });
  const loaders = roots.map(
    ({ key }, index) => `${HOST}.roots[${JSON.stringify(key)}] = () => require("${index}");`,
  );
  const { code, map } = await buildAroundErrors(workshop, graph, {
    stdin: { contents: loaders.join("\n") },
    // The repository's own names stay, for its errors to mention.
    minifyIdentifiers: !waitingPackages,
  });
  return stageOf(workshop, {
    ...withTopLevelAwait(code),
    places: placesOf(map, graph),
    roots: Object.fromEntries(roots.map((root) => [root.key, graph.reach(root)])),
  });
}

/** A worker shares nothing with the page, so it has a bundle of its own. Null for one that starts itself. */
async function bundleWorker(
  workshop: Workshop,
  entry: ModuleFile,
  starters: readonly string[],
): Promise<string | null> {
  const name = nameOf(entry);
  if (starters.includes(name)) return null;
  const root = { key: name, specifier: name, from: "", line: 1 };
  const graph = new ModuleGraph(workshop, [root], {
    entry,
    bundleWorker: (file) => bundleWorker(workshop, file, [...starters, name]),
  });
  const options = { stdin: { contents: 'import "0";' }, minifyIdentifiers: true };
  const { code } = await buildAroundErrors(workshop, graph, options);
  const [problem] = graph.reach(root).problems;
  if (problem) throw new ImportedProblem(problem);
  return workerScript(withTopLevelAwait(code).code);
}

/** Each round replaces the files that had errors, until the rest builds. */
async function buildAroundErrors(
  workshop: Workshop,
  graph: ModuleGraph,
  options: BuildOptions,
): Promise<{ code: string; map: string }> {
  for (;;) {
    try {
      const { outputFiles = [] } = await workshop.build({
        ...BUNDLING,
        ...options,
        plugins: [graph.plugin],
      });
      const [map = "", code = ""] = outputFiles.map(({ text }) => text);
      return { code, map };
    } catch (error) {
      const mended = errorsOf(error).filter(
        ({ text, location }) =>
          location && graph.fail(location.file, (file) => failureOf(text, file), location.line),
      );
      if (mended.length === 0) throw error;
    }
  }
}
