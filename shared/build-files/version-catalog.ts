import { isVaadinArtifact } from "./vaadin-artifacts";

/** Vaadin's version in the text of one of Gradle's version catalogs. */
export function catalogVaadinVersion(toml: string): string | undefined {
  const versions = new Map<string, string>();
  const entries: string[] = [];
  let section = "";
  for (const line of toml.split("\n")) {
    section = /^\s*\[\s*(\w+)/.exec(line)?.[1] ?? section;
    const [, key, value = ""] = /^\s*["']?([\w.-]+)["']?\s*=([^#]*)/.exec(line) ?? [];
    if (key && section === "versions") versions.set(key, /["'](\d[^"']*)/.exec(value)?.[1] ?? "");
    else if (key) entries.push(value);
  }
  for (const entry of entries) {
    const reference = /\bref\s*=\s*["']([^"']+)/.exec(entry)?.[1];
    const version = reference ? versions.get(reference) : /["':](\d[\w.-]*)/.exec(entry)?.[1];
    if (!version || !/["']com\.vaadin["':]/.test(entry)) continue;
    // An entry with no artifact's name is the plugin.
    const name = /(?:com\.vaadin:|\bname\s*=\s*["'])([a-z][\w-]*)/.exec(entry)?.[1] ?? "vaadin";
    if (isVaadinArtifact("com.vaadin", name, version)) return version;
  }
  return [...versions].find(([key]) => /^vaadin([._-]?version)?$/i.test(key))?.[1] || undefined;
}
