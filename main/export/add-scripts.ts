import type { ExportedScripts } from "../../shared/scripts/exported-scripts";
import type { ScriptBundle, ScriptPlan } from "../../shared/scripts/types";
import { withPublicProblems } from "../scripts/published-bundle";

/** `mayHold` tells which of the repository's files the export may hold. */
export type Bundling = (
  plan: ScriptPlan,
  mayHold: (path: string) => boolean,
) => Promise<ScriptBundle>;

/** Turns the plans into bundles, if the user has agreed to that. */
export async function bundled(
  { demos, plans }: ExportedScripts,
  bundling: Bundling | undefined,
  mayHold: (path: string) => boolean = () => true,
): Promise<ExportedScripts> {
  if (!bundling) return { demos, plans: [], bundles: null };
  const bundles: ExportedScripts["bundles"] = [];
  for (const plan of plans)
    bundles.push([plan.module, withPublicProblems(await bundling(plan, mayHold)), plan.vaadin]);
  return { demos, plans: [], bundles };
}
