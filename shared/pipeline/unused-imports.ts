import { simpleName } from "../java/syntax";
import { toLines, type Line } from "./line";
import { joinedCode, removeSpans } from "./remove-spans";

const IMPORT =
  /(?<![\w$.])import[ \t]+(?:static[ \t]+)?([\w$.*]+)(?:[ \t]+as[ \t]+([\w$]+))?[ \t]*;?/g;
/** A name after a single dot is a member's, and needs no import. */
const NAME = /(?<![\p{L}\p{N}_$]|(?<!\.)\.)[\p{L}\p{N}_$]+/gu;
const JAVADOC_REFERENCE = /(?:\{@link(?:plain)?|\{@value|@see)\s+[^\s}(]+(?:\([^)]*\))?/g;

export function importedNames(code: string): string[] {
  return Array.from(code.matchAll(IMPORT), ([, name = ""]) => name);
}

/**
 * Removes the imports that `isBoilerplate` picks, unless the shown text still uses them.
 * `members` are the names that such an import's `*` brings in.
 */
export function removeUnusedImports(
  lines: readonly Line[],
  isBoilerplate: (name: string) => boolean,
  members: readonly string[],
): readonly Line[] {
  const code = joinedCode(lines);
  const imports = [...code.matchAll(IMPORT)].filter(([, name = ""]) => isBoilerplate(name));
  if (imports.length === 0) return lines;
  const used = new Set([code.replace(IMPORT, ""), ...lines.map(inComments)].join("\n").match(NAME));
  const unused = imports.filter(([, name = "", alias]) =>
    (name.endsWith("*") ? members : [alias ?? simpleName(name)]).every((word) => !used.has(word)),
  );
  return removeSpans(
    lines,
    unused.map(({ 0: found, index }) => ({ start: index, end: index + found.length })),
  );
}

/** Code that a `show-source` line will become, and the names that Javadoc links to. */
function inComments({ text, markers: [marker] }: Line): string {
  if (marker?.kind === "show-source") return joinedCode(toLines(marker.argument, "java"));
  return text.includes("@") ? (text.match(JAVADOC_REFERENCE) ?? []).join(" ") : "";
}
