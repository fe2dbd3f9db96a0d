import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { unescape } from "node:querystring";
import type { Places } from "../../../shared/scripts/types";
import { nameOf } from "./module-file";
import type { ModuleGraph } from "./module-graph";

/** Keeps of a source map only where the line changes, which is a tenth of it. */
export function placesOf(map: string, graph: ModuleGraph): Places {
  const { sources, mappings } = JSON.parse(map) as { sources: string[]; mappings: string };
  const modules = sources.map((name) => graph.sourceOf(name) ?? graph.sourceOf(unescape(name)));
  const lines = decode(mappings).map((segments) => {
    const kept: SourceMapSegment[] = [];
    for (const [column, source = 0, built = 0] of segments) {
      const line = modules[source]?.lines?.[built] ?? built;
      const last = kept.at(-1);
      if (last?.[1] !== source || last[2] !== line) kept.push([column, source, line, 0]);
    }
    return kept;
  });
  return {
    files: modules.map((module) => (module ? nameOf(module.file) : "")),
    mappings: encode(lines),
  };
}
