import { compareVersions, holds, parseCondition, versionParts } from "../pipeline/condition";
import type { Variables } from "../pipeline/types";
import type { Catalog, Demo, DemoSource, Module } from "./types";

const DEFAULT_VAADIN = "24";
const USUAL_VERSIONS = ["14", "23", "24", "25"];

export function moduleAt(catalog: Catalog, folder: string): Module | undefined {
  return catalog.modules.find((module) => module.folder === folder);
}

/** The module's variables, under the user's own. */
export function variablesFor(module: Module | undefined, own: Variables): Variables {
  const vaadin = own.vaadin ?? module?.vaadinVersion ?? DEFAULT_VAADIN;
  const flow = flowVersion(vaadin);
  return { vaadin, ...(flow === undefined ? {} : { flow }), ...own };
}

/** Flow has shared the platform's number since 23; before that it counted by itself. */
function flowVersion(vaadin: string): string | undefined {
  const [major = 0] = versionParts(vaadin);
  if (major >= 23) return vaadin;
  if (major < 10) return undefined;
  return String([1, 1, 1, 1, 2, 3, 3, 4, 5, 6, 7, 8, 9][major - 10]);
}

/** What the picker offers, oldest first. */
export function offeredVersions(module: Module | undefined): string[] {
  const declared = [module?.vaadinVersion, ...(module?.profiles ?? []).map((p) => p.vaadinVersion)];
  return [
    ...new Set([...USUAL_VERSIONS, ...declared.filter((v) => typeof v === "string")]),
  ].toSorted((a, b) => compareVersions(versionParts(a), versionParts(b)));
}

/** A source with a malformed condition keeps its tab, as a malformed `#if` hides nothing. */
export function shownSources(demo: Demo, variables: Variables): DemoSource[] {
  return demo.sources.filter((source) => {
    const condition = parseCondition(source.condition ?? "");
    return !condition || holds(condition, variables);
  });
}
