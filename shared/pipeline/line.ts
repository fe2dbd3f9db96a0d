import { isBlockMarker, readMarker, type Marker } from "./marker";
import { scan } from "./scan";
import type { Span } from "./span";

export interface Line {
  /** Its line in the file, kept through every stage. */
  readonly number: number;
  readonly text: string;
  /** `text` with comments blanked and strings filled with quotes, column for column. */
  readonly code: string;
  readonly markers: readonly Marker[];
}

/** Stands for a fragment marker in `code`. It is white space, yet tells where the marker is. */
export const BLOCK_MARKER_FILL = "\v";

export function isBlank(text: string): boolean {
  return text.trim() === "";
}

export function indentOf(text: string): string {
  return text.slice(0, text.length - text.trimStart().length);
}

/** A line that later stages take as it is. */
export function finalLine(number: number, text: string): Line {
  return { number, text, code: " ".repeat(text.length), markers: [] };
}

export function toLines(text: string, language: string): Line[] {
  const spans = scan(text, language);
  let next = 0;
  let start = 0;
  return text.split("\n").map((lineText, index) => {
    const end = start + lineText.length;
    const markers: Marker[] = [];
    let code = "";
    for (let span = spans[next]; span && span.start < end; span = spans[++next]) {
      const from = Math.min(Math.max(span.start, start), span.end) - start;
      const to = Math.min(span.end, end) - start;
      if (to <= 0 && span.end <= end) continue;
      code += lineText.slice(code.length, from);
      const whole = span.start >= start && span.end <= end;
      const marker = markerIn(lineText, { ...span, start: from, end: to }, whole);
      if (marker) markers.push(marker);
      code += fillFor(span, marker).repeat(to - from);
      if (span.end > end) break;
    }
    start = end + 1;
    return { number: index + 1, text: lineText, code: code + lineText.slice(code.length), markers };
  });
}

function fillFor(span: Span, marker: Marker | null): string {
  if (span.kind === "string") return '"';
  return marker && isBlockMarker(marker) ? BLOCK_MARKER_FILL : " ";
}

function markerIn(text: string, span: Span, whole: boolean): Marker | null {
  if (span.kind === "string") return null;
  const comment = text.slice(span.start, span.end);
  if (!/#|-source|-block/.test(comment)) return null;
  if (!whole) {
    // CommonsDemo obeys `//` markers inside a longer block comment too, but for fragments.
    const slashes = comment.search(/(?<![:/])\/\//);
    const alone = isBlank(text.slice(0, span.start + slashes));
    const inner =
      slashes < 0 ? null : readMarker(comment.slice(slashes + 2), { leading: alone, alone });
    return inner && !isBlockMarker(inner) ? inner : null;
  }
  const leading = isBlank(text.slice(0, span.start));
  const body =
    span.kind === "line-comment"
      ? comment.slice(2)
      : comment.replace(/^(\{?\/\*|<!--)| ?(\*\/\}?|-->)$/g, "");
  return readMarker(body, { leading, alone: leading && isBlank(text.slice(span.end)) });
}

/** The line without the columns `from` up to `to`, and without the gap that they would leave. */
export function cut(line: Line, from: number, to: number): Line {
  const after = line.text.slice(to);
  const start = isBlank(after) ? line.text.slice(0, from).trimEnd().length : from;
  const joinsWords = /\w/.test(line.text.charAt(from - 1));
  const end = joinsWords && !isBlank(after) ? to : to + indentOf(after).length;
  const without = (text: string): string => text.slice(0, start) + text.slice(end);
  return { ...line, text: without(line.text), code: without(line.code) };
}
