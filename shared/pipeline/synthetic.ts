import { indentOf, toLines, type Line } from "./line";

/** Turns each `show-source TEXT` line into TEXT. It runs after boilerplate, which it is never. */
export function showSynthetic(lines: readonly Line[], language: string): Line[] {
  return lines.map((line) => {
    const marker = line.markers[0];
    if (marker?.kind !== "show-source") return line;
    const text = marker.argument === "" ? "" : indentOf(line.text) + marker.argument;
    return { ...line, ...toLines(text, language)[0], number: line.number };
  });
}
