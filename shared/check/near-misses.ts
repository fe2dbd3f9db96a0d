import { nearName } from "../text/near-name";
import { toLines } from "../pipeline/line";
import { scan } from "../pipeline/scan";
import { warningAt, type Problem } from "../errors/problem";

const MARKERS = ["hide-source", "show-source", "begin-block", "end-block"];

/** With a space for the hyphen these could be prose, so the rest must look like a marker's too. */
const SPACED: readonly [RegExp, string][] = [
  [/^hide\s+source$/i, "hide-source"],
  [/^show\s+source\s.*[;{})]$/i, "show-source"],
  [/^begin\s+block\s+\S+$/i, "begin-block"],
  [/^end\s+block(\s+\S+)?$/i, "end-block"],
  [/^#\s*(else\s*if|elsif|elif)\s+\S+\s+\S+\s+\d\S*$/i, "#elif"],
  [/^#\s*if\s+\S+\s+\S+\s+\d\S*$/i, "#if"],
  [/^#\s*else$/i, "#else"],
  [/^#\s*(end[\s_-]*if|fi)$/i, "#endif"],
];

/** Comments that were surely meant as markers, but are none. */
export function nearMisses(text: string, language: string, path: string): Problem[] {
  const lines = toLines(text, language);
  const problems: Problem[] = [];
  let line = 1;
  let counted = 0;
  for (const span of scan(text, language)) {
    for (; counted < span.start; counted++) if (text[counted] === "\n") line++;
    const comment = text.slice(span.start, span.end);
    if (span.kind === "string" || comment.includes("\n") || lines[line - 1]?.markers.length)
      continue;
    const body = comment.replace(/^(\/\/+|\{?\/\*+|<!--)|(\*\/\}?|-->)$/g, "").trim();
    const meant = meantMarker(body);
    if (meant === undefined) continue;
    const fix = `${body} `.startsWith(`${meant} `)
      ? `Write "${meant}" in a comment alone on its line.`
      : `Did you mean "${meant}"?`;
    const message = `"${body.slice(0, 60)}" is not a marker, so readers see it as a comment. ${fix}`;
    problems.push(warningAt({ path, line }, "marker-near-miss", message));
  }
  return problems;
}

function meantMarker(body: string): string | undefined {
  const word = body.split(/[\s:]/, 1)[0] ?? "";
  if (MARKERS.includes(word)) return word;
  const letters = (text: string): string => text.toLowerCase().replace(/[-_]/g, "");
  const respelt = MARKERS.find((marker) => letters(marker) === letters(word));
  // `endBlock(x);` and the like are commented-out code, and stay apart by their brackets.
  const mistyped = /^\w+[-–]\w+$/.test(word) ? nearName(word, MARKERS) : undefined;
  return respelt ?? mistyped ?? SPACED.find(([pattern]) => pattern.test(body))?.[1];
}
