import { allDemos } from "../catalog/find-demo";
import type { Catalog } from "../catalog/types";
import { moduleAt, shownSources, variablesFor } from "../catalog/variables";
import { languageOf } from "../pipeline/language";
import type { Variables } from "../pipeline/types";
import type { SourceReader } from "../reader/source-reader";

export interface SearchableDemo {
  /** Null for the entry that holds the add-on's own files. */
  id: string | null;
  title: string;
  routes: string[];
  files: { path: string; text: string; sourceLines: Uint32Array }[];
}

/** What a search looks through in one repository: the text that a reader would see. */
export async function searchableDemos(
  catalog: Catalog,
  reader: SourceReader,
  own: Variables,
  addOnFiles: readonly string[] = [],
): Promise<SearchableDemo[]> {
  const seen = new Set<string>();
  const read = async (
    sources: readonly { path: string; language: string }[],
    variables: Variables,
  ): Promise<SearchableDemo["files"]> => {
    const files: SearchableDemo["files"] = [];
    for (const source of sources) {
      if (seen.has(source.path)) continue;
      seen.add(source.path);
      const cleaned = await reader.cleaned({ ...source, variables }).catch(() => null);
      if (!cleaned) continue;
      const sourceLines = Uint32Array.from(cleaned.sourceLines);
      files.push({ path: source.path, text: cleaned.lines.join("\n"), sourceLines });
    }
    return files;
  };
  const demos: SearchableDemo[] = [];
  for (const { demo } of allDemos(catalog)) {
    const variables = variablesFor(moduleAt(catalog, demo.module), own);
    const shown = shownSources(demo, variables);
    const ownFile = { path: demo.declaredAt.path, language: "java" };
    const files = await read(shown.length > 0 ? shown : [ownFile], variables);
    const routes = [demo.route, ...demo.aliases].filter((route) => route !== null);
    demos.push({ id: demo.id, title: demo.title, routes, files });
  }
  const sources = addOnFiles.map((path) => ({ path, language: languageOf(path) }));
  const files = await read(sources, variablesFor(catalog.modules[0], own));
  return files.length > 0 ? [...demos, { id: null, title: "", routes: [], files }] : demos;
}
