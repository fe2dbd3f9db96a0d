import { counted } from "../format";

const FEWEST_LINES = 4;
const MOST_LINES = 300;
const IMPORT = /^@?import\s.*[;"'](\s*\/\/.*)?$/;
const LICENCE = /\b(licen[cs]e|copyright)/i;

/** The lines that open a file, and that a reader seldom needs. */
export interface Fold {
  lines: number;
  label: string;
}

/** A licence and the imports after it. Any other comment is for the reader, and ends the fold. */
export function foldOf(texts: readonly string[]): Fold | undefined {
  let [lines, imports, hasLicence] = [0, 0, false];
  const head = texts.slice(0, MOST_LINES).map((text) => text.trim());
  for (let at = 0; at < head.length; lines = at) {
    const text = head[at] ?? "";
    const end = commentEnd(head, at);
    if (end > at && imports === 0 && LICENCE.test(head.slice(at, end).join(" "))) {
      hasLicence = true;
      at = end;
    } else if (text === "" || IMPORT.test(text)) {
      if (text !== "") imports++;
      at++;
    } else break;
  }
  if (lines < FEWEST_LINES || lines === texts.length || (!hasLicence && imports === 0))
    return undefined;
  const parts = [hasLicence && "Licence", imports > 0 && counted(imports, "import")];
  return { lines, label: parts.filter(Boolean).join(" and ") };
}

/** The line after the comment that starts at `from`, or `from` if none does. */
function commentEnd(lines: readonly string[], from: number): number {
  const first = lines[from] ?? "";
  if (first.startsWith("//"))
    return Math.max(
      from,
      lines.findIndex((line, at) => at > from && !line.startsWith("//")),
    );
  if (!first.startsWith("/*")) return from;
  const last = lines.findIndex((line, at) => at >= from && line.includes("*/"));
  // A class's Javadoc may speak of a licence too.
  const isJavadoc = first.startsWith("/**") && from > 0;
  return lines[last]?.endsWith("*/") && !isJavadoc ? last + 1 : from;
}
