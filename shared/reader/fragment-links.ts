import { requireDemo } from "../catalog/find-demo";
import type { Catalog, Demo } from "../catalog/types";
import { shownSources } from "../catalog/variables";
import { groupBy } from "../collections/group-by";
import { splitTarget } from "../pipeline/split-target";
import { type FileLines, type HighlightTarget } from "../places/highlight";
import { fileName } from "../files/paths";
import type { Variables } from "../pipeline/types";
import type { FragmentLink } from "./views";
import type { SourceReader } from "./source-reader";

/** The fragments of a demo's shown sources. A source that cannot be read has none. */
export async function fragmentLinks(
  reader: Pick<SourceReader, "cleaned">,
  demo: Demo,
  variables: Variables,
): Promise<FragmentLink[]> {
  const links = shownSources(demo, variables).map(async ({ path, url, language }, index) => {
    const cleaned = await reader.cleaned({ path, url, language, variables }).catch(() => null);
    const fileLine = (shown: number): number => cleaned?.sourceLines[shown - 1] ?? 1;
    return [...groupBy(cleaned?.fragments ?? [], ({ id }) => id)].map(([id, fragments]) => ({
      id,
      target: index === 0 ? id : `${fileName(path)}#${id}`,
      path,
      ranges: fragments.map(({ from, to }) => ({ from: fileLine(from), to: fileLine(to) })),
    }));
  });
  return (await Promise.all(links)).flat();
}

function linkFor(links: readonly FragmentLink[], target: string): FragmentLink | undefined {
  const { file, id } = splitTarget(target);
  return links.find((link) =>
    file ? link.id === id && fileName(link.path) === file : link.target === id,
  );
}

/** The file and lines that a highlight request means; null for off, and for an unknown target. */
export async function resolveHighlight(
  reader: SourceReader,
  catalog: Catalog,
  { demoId, variables, target }: { demoId: string; variables: Variables; target: HighlightTarget },
): Promise<FileLines | null> {
  if (typeof target !== "string") return target;
  const { demo } = requireDemo(catalog, demoId);
  const link = linkFor(await fragmentLinks(reader, demo, variables), target);
  return link ? { path: link.path, ranges: link.ranges } : null;
}
