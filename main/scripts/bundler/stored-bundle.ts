import { statSync } from "node:fs";
import { version } from "../../../package.json";
import { RepositoryFiles } from "../../../shared/catalog/repository-files";
import type { ScriptBundle, ScriptPlan } from "../../../shared/scripts/types";
import { bundledPath } from "../../bundled";
import { openFileSource } from "../../files/open-source";
import { joinStages } from "./join-stages";
import type { BundleJob } from "./protocol";

export function moduleListFile({ vaadin }: ScriptPlan): string {
  return bundledPath("preview", `modules-${vaadin}.json`);
}

/** A checkout's version stays the same from build to build, but the sizes of its files do not. */
export function buildName(plan: ScriptPlan): string {
  const files = [bundledPath("main", "bundler.cjs"), moduleListFile(plan)];
  return [version, ...files.map((file) => statSync(file).size)].join(" ");
}

/** The bundle if all of it is stored and up to date. This needs no bundler, and so no thread. */
export async function storedBundle({
  source: spec,
  plan,
  home,
}: BundleJob): Promise<ScriptBundle | undefined> {
  const source = openFileSource(spec);
  try {
    const files = new RepositoryFiles(source, await source.list());
    return await joinStages(files, plan, { home, build: buildName(plan) }, () =>
      Promise.reject(new Error("This stage is not stored.")),
    );
  } catch {
    return undefined;
  } finally {
    source.close();
  }
}
