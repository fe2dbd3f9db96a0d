import { FrontendFolders } from "../../../shared/application/frontend-folders";
import type { RepositoryFiles } from "../../../shared/catalog/repository-files";
import { isLasting, type ScriptBundle, type ScriptPlan } from "../../../shared/scripts/types";
import { Packages, type PackageOptions } from "../packages/packages";
import { problemsOf, type Stage } from "./build-stage";
import { BuiltInModules, type BuiltInList } from "./built-in-modules";
import { Dependencies } from "./dependencies";
import { loadEsbuild, type EsbuildFiles } from "./esbuild";
import { joinStages, type MakeStage } from "./join-stages";
import type { Publishing } from "./publishing";
import { Resolver } from "./resolver";
import { StageCache } from "./stage-cache";
import { digest, Workshop } from "./workshop";

export interface BundleOptions extends PackageOptions {
  builtIn: BuiltInList;
  esbuild: EsbuildFiles;
  /** Tells this build of the app from any other, whose bundles may differ. */
  build: string;
  /** Whether a stored bundle serves without asking the registry what its ranges mean by now. */
  trustsStored?: boolean;
  /** Set for an export. */
  publishing?: Publishing;
}

async function hasSameVersions({ choices }: Stage, packages: Packages): Promise<boolean> {
  const same = choices.map(([name, range, version]) =>
    packages.obtain(name, range).then(
      (now) => now.version === version,
      () => false,
    ),
  );
  return (await Promise.all(same)).every(Boolean);
}

/** Builds the stages that are not stored. Packages are downloaded as imports reach them. */
export function makeBundle(
  files: RepositoryFiles,
  plan: ScriptPlan,
  options: BundleOptions,
): Promise<ScriptBundle> {
  const { build, publishing, trustsStored } = options;
  const packages = new Packages(options);
  const withheld = publishing ? [...publishing.withheld, ...files.ignored] : [];
  const cache = new StageCache(options.home, files);
  const builtIn = new BuiltInModules(options.builtIn, plan.vaadin);

  const stage: MakeStage = async (madeOf, make) => {
    const key = digest(
      JSON.stringify([
        build,
        plan.vaadin,
        plan.frontend,
        plan.packages,
        plan.libraries,
        publishing?.include,
        withheld,
        madeOf,
      ]),
    );
    const stored = await cache.read(key);
    if (stored && (trustsStored || (await hasSameVersions(stored, packages)))) return stored;

    options.onProgress({ phase: "Bundling scripts", percent: null });
    const resolver = new Resolver(
      files,
      new FrontendFolders(files, plan.frontend),
      builtIn,
      new Dependencies(plan, packages, publishing),
    );
    const esbuild = await loadEsbuild(options.esbuild);
    const workshop = new Workshop(esbuild, resolver, files, withheld);
    const built = await make(workshop);
    const isFinal =
      problemsOf(built).every(isLasting) &&
      !built.notes.some((note) => note.includes("cannot be downloaded now"));
    if (isFinal) await cache.write(key, built);
    return built;
  };
  return joinStages(files, plan, stage, withheld);
}
