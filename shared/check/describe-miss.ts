import type { Demo } from "../catalog/types";
import { splitTarget } from "../pipeline/split-target";
import { didYouMean, nearName } from "../text/near-name";
import { fileName } from "../files/paths";
import type { FragmentLink } from "../reader/views";

/** A suggestion is a courtesy, and must not make many misses among many fragments slow. */
const MOST_CANDIDATES = 200;

/** Why a highlight target matches none of a demo's fragments, and what was probably meant. */
export function describeMiss(target: string, demo: Demo, links: readonly FragmentLink[]): string {
  const { file, id } = splitTarget(target);
  const names = demo.sources.map(({ path }) => fileName(path));
  const wanted = file || names[0];
  const start = `"${target}" highlights nothing, as`;
  if (wanted === undefined) return `${start} this demo shows no source. Add a @DemoSource.`;
  if (!names.includes(wanted)) {
    const near = nearName(wanted, names);
    return `${start} ${wanted} is not a source of this demo. Add a @DemoSource for it.${didYouMean(near && `${near}#${id}`)}`;
  }
  const targets = new Map(links.slice(0, MOST_CANDIDATES).map((link) => [link.id, link.target]));
  const near = targets.get(id) ?? targets.get(nearName(id, targets.keys()) ?? "");
  return `${start} ${wanted} shows no fragment "${id}". Mark one with begin-block and end-block.${didYouMean(near)}`;
}
