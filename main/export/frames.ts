import { readFile } from "node:fs/promises";
import { moduleAt } from "../../shared/catalog/variables";
import type { ExportedRepository } from "../../shared/export/export-data";
import { builtWith } from "../../shared/scripts/drawn-with";
import { bundleFor } from "../../shared/scripts/exported-scripts";
import { frameName, type FrameName } from "../../shared/scripts/frame-name";
import { bundledPath } from "../bundled";
import { evalSources, FRAME_SCRIPTS, framePage, framePolicy } from "./frame-page";
import { inlineScript } from "./html";
import type { Parts } from "./packed-parts";

function framesUsed({ scripts, view }: ExportedRepository): FrameName[] {
  return Object.values(scripts.demos).flatMap(({ module }) =>
    builtWith(moduleAt(view.catalog, module)).map((vaadin) =>
      frameName({ vaadin, scripts: bundleFor(scripts, module, vaadin)?.id ?? null }),
    ),
  );
}

/** The frames that an export's demos use, and the policy of the page, which those inherit. */
export async function framesFor(
  all: readonly ExportedRepository[],
  pageScripts: readonly string[],
  hosts: readonly string[],
  laterScripts: readonly string[],
): Promise<{ frames: Parts; policy: string }> {
  const frames: Parts = {};
  // The player's worker inherits the policy too, and its parser is WebAssembly.
  const sources = new Set([...pageScripts, ...laterScripts, "'wasm-unsafe-eval'"]);
  for (const name of new Set(all.flatMap(framesUsed))) {
    const script = inlineScript(
      await readFile(bundledPath("preview", FRAME_SCRIPTS[name]), "utf8"),
    );
    frames[`frame-${name}`] = framePage(name, script, hosts, laterScripts);
    for (const source of [script.cspSource, ...evalSources(name)]) sources.add(source);
  }
  return { frames, policy: framePolicy([...sources], hosts) };
}
