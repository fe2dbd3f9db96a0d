import { fail, illegalArgument } from "../basics/failures";
import type { Match, Search } from "./search";

/** A replacement with its `$1` and `${name}` filled in. */
export function expand(search: Search, match: Match, replacement: string): string {
  const { groupCount, names } = search.regex;
  return replacement.replace(
    /\\(.?)|\$(?:\{(\w+)\}|(\d+)|(.?))/gs,
    (_, literal?: string, name?: string, digits?: string, other?: string) => {
      if (literal === "") illegalArgument("character to be escaped is missing");
      if (literal !== undefined) return literal;
      if (other === "") illegalArgument("Illegal group reference: group index is missing");
      if (name !== undefined) {
        const index = names.get(name) ?? illegalArgument(`No group with name {${name}}`);
        return search.kept(search.group(match, index) ?? "");
      }
      if (digits === undefined) return illegalArgument("Illegal group reference");
      // Digits belong to the reference for as long as they name a group.
      let length = 1;
      while (length < digits.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
      const index = Number(digits.slice(0, length));
      if (index > groupCount) fail("java.lang.IndexOutOfBoundsException", `No group ${index}`);
      return search.kept(search.group(match, index) ?? "") + digits.slice(length);
    },
  );
}

export function replaceMatches(
  search: Search,
  replacement: (match: Match) => string,
  limit = Infinity,
): string {
  let result = "";
  let position = 0;
  let count = 0;
  for (const match of search.all()) {
    result += search.kept(search.text.slice(position, match[0]) + replacement(match));
    position = match[1] ?? position;
    if (++count >= limit) break;
  }
  return result + search.text.slice(position);
}

/** `String.split`: a limit of 0 drops the empty texts at the end, and a negative one keeps them. */
export function split(search: Search, limit: number): string[] {
  const parts: string[] = [];
  let position = 0;
  for (const [start, end = 0] of search.all()) {
    if (limit > 0 && parts.length === limit - 1) break;
    if (end === 0) continue;
    parts.push(search.text.slice(position, start));
    position = end;
  }
  if (position === 0) return [search.text];
  parts.push(search.text.slice(position));
  while (limit === 0 && parts.at(-1) === "") parts.pop();
  return parts;
}
