import { errorAt, type Problem } from "../errors/problem";
import { BLOCK_MARKER_FILL, cut, isBlank, type Line } from "./line";
import { isBlockMarker } from "./marker";
import { splitTarget } from "./split-target";
import type { Block } from "./types";

export function extractBlocks(
  lines: readonly Line[],
  path: string,
): { lines: Line[]; blocks: Block[]; problems: Problem[] } {
  const blocks: Block[] = [];
  const open: Block[] = [];
  const problems: Problem[] = [];
  const report = (line: number, code: string, message: string): void => {
    problems.push(errorAt({ path, line }, code, message));
  };
  const kept: Line[] = [];
  for (const line of lines) {
    if (!line.markers.some(isBlockMarker)) {
      kept.push(line);
      continue;
    }
    for (const { kind, argument, leading } of line.markers.filter(isBlockMarker)) {
      const ending = kind === "end-block" ? open.pop() : undefined;
      if (ending) {
        ending.to = leading ? line.number - 1 : line.number;
      } else if (kind === "end-block") {
        report(
          line.number,
          "block-stray",
          "This end-block has no begin-block. Add one, or remove this.",
        );
      } else {
        const { id } = splitTarget(argument.split(/\s/, 1)[0] ?? "");
        const from = leading ? line.number : line.number + 1;
        const block = { id, from, to: Infinity, markerLine: line.number, nested: open.length > 0 };
        open.push(block);
        if (id !== "") blocks.push(block);
        else
          report(
            line.number,
            "block-unnamed",
            'This begin-block has no name. Write "begin-block ID".',
          );
      }
    }
    const rest = withoutMarkers(line);
    if (!isBlank(rest.text)) kept.push(rest);
  }
  for (const { id, markerLine } of open) {
    const message = `The block "${id}" is never closed, so it runs to the end of the file. Add an end-block.`;
    report(markerLine, "block-unclosed", message);
  }
  return { lines: kept, blocks, problems };
}

function withoutMarkers(line: Line): Line {
  return [...line.code.matchAll(new RegExp(`${BLOCK_MARKER_FILL}+`, "g"))].reduceRight(
    (rest, match) => cut(rest, match.index, match.index + match[0].length),
    line,
  );
}
