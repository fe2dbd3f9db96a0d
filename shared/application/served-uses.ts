import { fileName, folderOf, joinInside } from "../files/paths";
import { addressKey, isExternal, spellingsOfAddress } from "./address";
import { describePattern, HOLE, namesAPlace, withHoles } from "./name-pattern";
import type { Use } from "./use";
import type { WebRoot } from "./web-root";

/** An address inside HTML, CSS or JavaScript: in quotes, in `url(…)`, or as a bare attribute. */
const INNER = /(?<=(["'`]))[^"'`<>\n]{2,300}(?=\1)|(?<=url\(\s*|(?:src|href)=)[^\s"'`()<>]{2,300}/g;

/**
 * The files of the web root whose address or folder is among the strings of the file `from`.
 * `beside` is that file's own address, if it has one.
 */
export function servedUses(
  webRoot: WebRoot,
  from: string,
  strings: readonly string[],
  beside?: string,
): Use[] {
  const addresses = strings.flatMap((text) => [text, ...(text.match(INNER) ?? [])]);
  return [...new Set(addresses.flatMap(patternsFor))].flatMap((written) => {
    const near = beside === undefined ? null : joinInside(folderOf(beside), written);
    return [written, near ?? []].flat().flatMap((pattern) =>
      webRoot.matching(pattern).map(({ name, path }): Use => ({
        path,
        kind: "served",
        name,
        reason: `${fileName(from)} names ${describePattern(written)}`,
        ...(!namesAPlace(pattern) && { isGuess: true }),
      })),
    );
  });
}

/** A word is no address, though a file or a folder may be called by it. */
function patternsFor(text: string): string[] {
  if (text.length > 300 || !/[./]/.test(text) || /[\n<>]/.test(text) || isExternal(text)) return [];
  const pattern = addressKey(withHoles(text)).replace(/\0+/g, HOLE);
  if (!/[^\0./]/.test(pattern)) return [];
  // What stands before a slash may be no more than the application's own address.
  const whole = pattern.startsWith(`${HOLE}/`) ? [pattern.slice(2)] : [];
  // A constant may hold a folder, or the start of some names, for other code to add to.
  const rest = /[/_-]$/.test(pattern) ? HOLE : `/${HOLE}`;
  const open = text.includes("/") && !pattern.includes(HOLE) ? [pattern + rest] : [];
  return [...spellingsOfAddress(text), pattern, ...whole, ...open].filter(
    (each) => /[^\0./]/.test(each) && (!each.startsWith(HOLE) || /\.\w+$/.test(each)),
  );
}
