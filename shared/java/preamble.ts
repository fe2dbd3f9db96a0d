/** The package and the imports that open a file. */
export interface Preamble {
  packageName: string;
  /** The imported names, of which some may end in `.*`. */
  imports: string[];
  /** The text with those, and the comments among them, turned into white space. */
  rest: string;
}

const NAME = String.raw`[A-Za-z_]\w*(?:\.[A-Za-z_]\w*){0,100}`;
const PART = new RegExp(
  String.raw`(?://[^\n\\]*\n|/\*[^]*?\*/|package (${NAME});|import (?:static )?(${NAME}(?:\.\*)?);|[ \t\n])[ \t\n]*`,
  "y",
);

/**
 * Reads a file's start for as long as it is spelt plainly. That is most of the tokens in a head, and
 * the parser, which gets the rest, is slower.
 */
export function readPreamble(text: string): Preamble {
  const imports: string[] = [];
  let [packageName, end, lines] = ["", 0, 0];
  PART.lastIndex = 0;
  for (let part = PART.exec(text); part; part = PART.exec(text)) {
    if (part[1]) packageName = part[1];
    else if (part[2]) imports.push(part[2]);
    end = PART.lastIndex;
  }
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) lines++;
  const column = end - (end === 0 ? 0 : text.lastIndexOf("\n", end - 1) + 1);
  const blank = " ".repeat(end - lines - column) + "\n".repeat(lines) + " ".repeat(column);
  return { packageName, imports, rest: blank + text.slice(end) };
}
