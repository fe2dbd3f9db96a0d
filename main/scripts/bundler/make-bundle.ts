import type { RepositoryFiles } from "../../../shared/catalog/repository-files";
import {
  isLasting,
  type Licence,
  type ScriptBundle,
  type ScriptPlan,
  type ScriptProblem,
} from "../../../shared/scripts/types";
import { Packages, type PackageOptions } from "../packages/packages";
import { buildStage, problemsOf, type Stage } from "./build-stage";
import { BuiltInModules, type BuiltInList } from "./built-in-modules";
import { Dependencies } from "./dependencies";
import { loadEsbuild, type EsbuildFiles } from "./esbuild";
import { LICENCE_FILE } from "./licences";
import type { Root } from "./module-graph";
import { Resolver } from "./resolver";
import { StageCache } from "./stage-cache";
import { digest, Workshop } from "./workshop";

export interface BundleOptions extends PackageOptions {
  builtIn: BuiltInList;
  esbuild: EsbuildFiles;
  /** Tells this build of the app from any other, whose bundles may differ. */
  build: string;
}

const FORMS = { module: "", classic: "?raw", style: "?inline" };

/**
 * Bundles in two stages, the repository's code and its packages, so that saving a script repeats
 * only the small one. Packages are downloaded as imports reach them.
 */
export async function makeBundle(
  files: RepositoryFiles,
  plan: ScriptPlan,
  options: BundleOptions,
): Promise<ScriptBundle> {
  const cache = new StageCache(options.home, files);
  const resolver = new Resolver(
    files,
    plan,
    new BuiltInModules(options.builtIn, plan.vaadin),
    new Dependencies(plan, new Packages(options)),
  );
  const stage = async (roots: Root[], isOwn: boolean): Promise<Stage> => {
    if (roots.length === 0) return { code: "", roots: {}, inputs: {}, notes: [], licences: [] };
    // A new file can change what an import means.
    const listing = isOwn ? files.paths.filter((path) => !path.endsWith(".java")) : null;
    const key = digest(JSON.stringify([options.build, plan.vaadin, plan.packages, roots, listing]));
    const kept = await cache.read(key);
    if (kept) return kept;
    options.onProgress({ phase: "Bundling scripts", percent: null });
    const workshop = new Workshop(await loadEsbuild(options.esbuild), resolver, files);
    const built = await buildStage(workshop, roots, isOwn);
    if (
      problemsOf(built).every(isLasting) &&
      !built.notes.some((note) => note.includes("cannot be downloaded now"))
    ) {
      await cache.write(key, built);
    }
    return built;
  };

  const own = await stage(
    plan.entries.map(({ id, kind, reference, at }) => ({
      key: id,
      specifier: reference.replace(/\?.*/, "") + FORMS[kind],
      from: at.path,
      line: at.line,
    })),
    true,
  );
  const imported = Object.values(own.roots).flatMap((root) => Object.keys(root.packageImports));
  const packages = await stage(
    [...new Set(imported)].sort().map((key) => ({ key, specifier: key, from: "", line: 1 })),
    false,
  );
  const licences = [...own.licences, ...packages.licences];
  const problems = problemsByEntry(own, packages);
  return {
    id: digest(own.code + digest(packages.code) + JSON.stringify(problems)),
    own: own.code,
    packages: packages.code,
    problems,
    notes: [...new Set([...own.notes, ...packages.notes])],
    licences: [
      ...(await repositoryLicence(files)),
      ...new Map(licences.map((licence) => [licence.name, licence])).values(),
    ],
  };
}

/** A package's problem is shown at the line that imports the package. */
function problemsByEntry(own: Stage, packages: Stage): Record<string, ScriptProblem[]> {
  const all = Object.entries(own.roots).map(
    ([id, { problems, packageImports }]): [string, ScriptProblem[]] => {
      const inPackages = Object.values(packageImports).flatMap(({ key, from, line }) =>
        (packages.roots[key]?.problems ?? []).map((problem) =>
          from ? { ...problem, at: { path: from, line } } : problem,
        ),
      );
      return [id, [...problems, ...inPackages]];
    },
  );
  return Object.fromEntries(all.filter(([, problems]) => problems.length > 0));
}

async function repositoryLicence(files: RepositoryFiles): Promise<Licence[]> {
  const paths = files.paths.filter((path) => LICENCE_FILE.test(path));
  const texts = await Promise.all(paths.map((path) => files.text(path).catch(() => "")));
  const text = texts.join("\n\n").trim();
  return text ? [{ name: "The add-on", identifier: "see the text", text }] : [];
}
