import { cut, indentOf, isBlank, type Line } from "./line";
import { isBlockMarker } from "./marker";

/** Offsets into `joinedCode`; `end` is exclusive. */
export interface CodeSpan {
  start: number;
  end: number;
}

export function joinedCode(lines: readonly Line[]): string {
  return lines.map((line) => line.code).join("\n");
}

/** Takes spans out of the lines. A line with no code left goes, with any comment on what went. */
export function removeSpans(lines: readonly Line[], spans: readonly CodeSpan[]): readonly Line[] {
  if (spans.length === 0) return lines;
  const ordered = withoutOverlaps(spans);
  const kept: Line[] = [];
  let next = 0;
  let start = 0;
  let indent = "";
  for (const original of lines) {
    const end = start + original.text.length;
    if ((ordered[next]?.start ?? Infinity) > end) {
      kept.push(original);
      start = end + 1;
      continue;
    }
    const touching: CodeSpan[] = [];
    for (let span = ordered[next]; span && span.start <= end; span = ordered[++next]) {
      touching.push({ start: span.start - start, end: span.end - start });
      if (span.end > end) break;
    }
    start = end + 1;
    const continues = (touching[0]?.start ?? 0) < 0;
    if (!continues) indent = indentOf(original.text);
    let line = touching.reduceRight(
      (rest, span) => cut(rest, Math.max(0, span.start), span.end),
      original,
    );
    if (continues) line = { ...line, text: indent + line.text, code: indent + line.code };
    if (!isBlank(line.code) || line.markers.some(isBlockMarker)) {
      kept.push(line);
    }
  }
  return kept;
}

function withoutOverlaps(spans: readonly CodeSpan[]): CodeSpan[] {
  let reached = 0;
  return spans
    .toSorted((a, b) => a.start - b.start)
    .filter((span) => {
      if (span.start < reached) return false;
      reached = span.end;
      return true;
    });
}
