import type { RepositoryFiles } from "../../../shared/catalog/repository-files";
import { isLasting, type ScriptBundle, type ScriptPlan } from "../../../shared/scripts/types";
import { Packages, type PackageOptions } from "../packages/packages";
import { buildStage, problemsOf } from "./build-stage";
import { BuiltInModules, type BuiltInList } from "./built-in-modules";
import { Dependencies } from "./dependencies";
import { loadEsbuild, type EsbuildFiles } from "./esbuild";
import { joinStages, type StageOptions } from "./join-stages";
import { Resolver } from "./resolver";
import { Workshop } from "./workshop";

export interface BundleOptions extends PackageOptions, StageOptions {
  builtIn: BuiltInList;
  esbuild: EsbuildFiles;
}

/** Builds the stages that are not stored. Packages are downloaded as imports reach them. */
export function makeBundle(
  files: RepositoryFiles,
  plan: ScriptPlan,
  options: BundleOptions,
): Promise<ScriptBundle> {
  const resolver = new Resolver(
    files,
    plan,
    new BuiltInModules(options.builtIn, plan.vaadin),
    new Dependencies(plan, new Packages(options)),
  );
  return joinStages(files, plan, options, async (roots, isOwn, keep) => {
    options.onProgress({ phase: "Bundling scripts", percent: null });
    const workshop = new Workshop(await loadEsbuild(options.esbuild), resolver, files);
    const built = await buildStage(workshop, roots, isOwn);
    const isFinal =
      problemsOf(built).every(isLasting) &&
      !built.notes.some((note) => note.includes("cannot be downloaded now"));
    if (isFinal) await keep(built);
    return built;
  });
}
