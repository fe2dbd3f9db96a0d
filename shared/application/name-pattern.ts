// A pattern is a text that code puts together, with a hole for each part that only running tells.

export const HOLE = "\0";

/** The places that `String.format`, `MessageFormat` and templates fill in. */
const PLACEHOLDER = /%[\d$]*[sd]|\$\{[^{}]*\}|\{\{[^{}]*\}\}|\[\[[^[\]]*\]\]|\{\d*\}/g;

export function withHoles(text: string): string {
  return text.replace(PLACEHOLDER, HOLE);
}

/** What all its matches start with. */
export function startOf(pattern: string): string {
  return pattern.split(HOLE, 1)[0] ?? "";
}

export function matches(pattern: string, name: string): boolean {
  const [first = "", ...rest] = pattern.split(HOLE);
  const last = rest.pop();
  if (last === undefined) return name === first;
  if (!name.startsWith(first)) return false;
  let at = first.length;
  for (const part of rest) {
    at = name.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return name.length - last.length >= at && name.endsWith(last);
}

/** Whether it spells out a folder, a file's whole name, or both a name's start and its extension. */
export function namesAPlace(pattern: string): boolean {
  const [start, end] = [startOf(pattern), pattern.slice(pattern.lastIndexOf(HOLE) + 1)];
  if (start === pattern || start.includes("/")) return true;
  return /\/[^/]+\.\w+$/.test(end) || (start !== "" && /\.\w+$/.test(end));
}

export function describePattern(pattern: string): string {
  return `"${pattern.replace(/\0+/g, "…")}"`;
}
