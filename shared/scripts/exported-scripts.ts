import type { DemoScripts, ScriptBundle, ScriptPlan, VaadinMajor } from "./types";

export interface ExportedScripts {
  /** By the demo's id. */
  demos: Record<string, DemoScripts>;
  /** What is still to be bundled. A written export has none. */
  plans: ScriptPlan[];
  /** Null in an export without scripts. */
  bundles: [module: string, bundle: ScriptBundle, vaadin: VaadinMajor][] | null;
}

export function bundleFor(
  { bundles }: ExportedScripts,
  module: string,
  vaadin: VaadinMajor | undefined,
): ScriptBundle | undefined {
  return bundles?.find(([other, , major]) => other === module && major === (vaadin ?? major))?.[1];
}
