import { extensionOf } from "../files/paths";

const NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    java: ["java"],
    kotlin: ["kotlin", "kt", "kts"],
    css: ["css"],
    scss: ["scss"],
    javascript: ["javascript", "js", "mjs", "cjs"],
    typescript: ["typescript", "ts", "mts", "cts"],
    tsx: ["tsx", "jsx"],
    html: ["html", "htm"],
    xml: ["xml", "svg", "xsd"],
    json: ["json"],
    yaml: ["yaml", "yml"],
    properties: ["properties"],
    markdown: ["markdown", "md"],
  }).flatMap(([language, aliases]) => aliases.map((alias) => [alias, language] as const)),
);

/** Prism's name for a `language` attribute or file extension; `text` for an unknown one. */
export function canonicalLanguage(name: string): string {
  return NAMES.get(name.trim().toLowerCase()) ?? "text";
}

/** What a source's `language` is when nothing sets it. */
export function languageOf(path: string): string {
  return extensionOf(path) || "text";
}
