import { readFile } from "node:fs/promises";
import type { ExportedScripts } from "../../shared/scripts/exported-scripts";
import { frameName, type FrameName } from "../../shared/scripts/frame-name";
import type { ScriptBundle, ScriptPlan } from "../../shared/scripts/types";
import { bundledPath } from "../bundled";
import { withPublicProblems } from "../scripts/published-bundle";
import { FRAME_SCRIPTS, framePage, scriptsPolicy } from "./frame-page";
import { inlineScript, offlinePolicy } from "./html";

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
    bundles.push([plan.module, withPublicProblems(await bundling(plan, mayHold))]);
  return { demos, plans: [], bundles };
}

function framesUsed({ demos, bundles }: ExportedScripts): FrameName[] {
  return Object.values(demos).map(({ look, module }) => {
    const bundle = bundles?.find(([other]) => other === module)?.[1];
    return frameName({ vaadin: look.vaadin, scripts: bundle?.id ?? null });
  });
}

/** The frames that an export's demos use, and the policy of the page, which those inherit. */
export async function framesFor(
  all: readonly ExportedScripts[],
  pageScripts: readonly string[],
): Promise<{ frames: Partial<Record<FrameName, string>>; policy: string }> {
  const names = [...new Set(all.flatMap(framesUsed))];
  const frames: Partial<Record<FrameName, string>> = {};
  const sources = [...pageScripts];
  for (const name of names) {
    const script = inlineScript(
      await readFile(bundledPath("preview", FRAME_SCRIPTS[name]), "utf8"),
    );
    frames[name] = framePage(name, script);
    sources.push(script.cspSource);
  }
  const runsScripts = names.some((name) => name.endsWith("-scripts"));
  // The player's worker inherits the policy too.
  const policy = runsScripts
    ? scriptsPolicy(sources)
    : `${offlinePolicy([...sources, "'wasm-unsafe-eval'"])}; worker-src blob:`;
  return { frames, policy };
}
