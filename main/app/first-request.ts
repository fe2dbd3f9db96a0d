import { allDemos, findDemo } from "../../shared/catalog/find-demo";
import type { Catalog } from "../../shared/catalog/types";
import { moduleAt, shownSources, variablesFor } from "../../shared/catalog/variables";
import type { Variables } from "../../shared/pipeline/types";
import type { Place } from "../../shared/places/place";
import type { SourceRequest } from "../../shared/reader/source-reader";

/** What the window asks for when it arrives at a place; nothing for a demo with no source. */
export function firstRequest(
  catalog: Catalog,
  { demoId, file }: Pick<Place, "demoId" | "file">,
  own: Variables,
): SourceRequest | undefined {
  const { demo } = findDemo(catalog, demoId) ?? allDemos(catalog)[0] ?? {};
  if (!demo) return undefined;
  const variables = variablesFor(moduleAt(catalog, demo.module), own);
  const sources = shownSources(demo, variables);
  const source = sources.find(({ path }) => path === file) ?? sources[0];
  if (!source || source.missing) return undefined;
  return { path: source.path, language: source.language, variables, original: false };
}
