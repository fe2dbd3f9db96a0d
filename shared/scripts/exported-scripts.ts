import type { DemoScripts, ScriptBundle, ScriptPlan } from "./types";

export interface ExportedScripts {
  /** By the demo's id. */
  demos: Record<string, DemoScripts>;
  /** What is still to be bundled. A written export has none. */
  plans: ScriptPlan[];
  /** By module. Null in an export without scripts. */
  bundles: [module: string, bundle: ScriptBundle][] | null;
}
