import { diffArrays } from "diff";

const LINE_END = /\r\n?|\n/g;
const MARK = "\ufeff";

/** What a draft's text leaves out of its file: a byte order mark, and the end of each line. */
export interface LineEnds {
  hasMark: boolean;
  ends: string[];
}

/** Null for a text with LF alone and no mark. */
export function lineEndsOf(saved: string): LineEnds | null {
  const hasMark = saved.startsWith(MARK);
  return hasMark || saved.includes("\r") ? { hasMark, ends: saved.match(LINE_END) ?? [] } : null;
}

/** Line ends are the same bytes in every encoding that git takes for text. */
export function lineEndsIn(bytes: Uint8Array): LineEnds | null {
  return lineEndsOf(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
}

/** An edit of `base` as its file would hold it. A line that stays keeps its end, and a new one gets that of the line before it. */
export function withLineEnds(base: string, text: string, of: LineEnds | null | undefined): string {
  if (!of) return text;
  const lines: string[] = [];
  let [at, end] = [0, of.ends[0] ?? "\n"];
  for (const { added, removed, value } of diffArrays(base.split("\n"), text.split("\n"))) {
    for (const line of value) {
      if (!added) end = of.ends[at++] ?? end;
      if (!removed) lines.push(line, end);
    }
  }
  return (of.hasMark ? MARK : "") + lines.slice(0, -1).join("");
}
