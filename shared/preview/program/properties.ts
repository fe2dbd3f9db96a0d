import { placeholdersIn, relaxed, type NamedKeys } from "../../application/settings";
import type { RepositoryFiles } from "../../catalog/repository-files";
import { parseProperties } from "../libraries/io/properties";

/** The keys that Java names, and those that their values refer to. An earlier file wins. */
export async function namedProperties(
  files: RepositoryFiles,
  paths: readonly string[],
  keys: NamedKeys,
): Promise<Map<string, string>> {
  const all = new Map<string, string>();
  for (const path of paths) {
    for (const [key, value] of await propertiesIn(files, path).catch(() => []))
      if (!all.has(key)) all.set(key, value);
  }
  const named = new Map([...all].filter(([key]) => keys.has(key)));
  for (const value of named.values()) {
    const referred = placeholdersIn(value).map(relaxed);
    for (const [key, other] of all) if (referred.includes(relaxed(key))) named.set(key, other);
  }
  return named;
}

export function propertiesText(properties: ReadonlyMap<string, string>): string {
  const escaped = (text: string): string =>
    text.replace(/[^\w.,/-]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return [...properties].map(([key, value]) => `${escaped(key)}=${escaped(value)}\n`).join("");
}

async function propertiesIn(files: RepositoryFiles, path: string): Promise<[string, string][]> {
  const text = await files.text(path);
  if (path.endsWith(".properties")) return [...parseProperties(text)];
  const { parseAllDocuments } = await import("yaml");
  const documents = parseAllDocuments(text, { schema: "failsafe" }).map((each) =>
    flattened(each.toJS(), ""),
  );
  // A document for a profile is not read by a plain start.
  const isPlain = (entries: [string, string][]): boolean =>
    !entries.some(([key]) => /^spring\.(config\.activate\.on-profile|profiles)$/.test(key));
  return documents.filter(isPlain).toReversed().flat();
}

function flattened(value: unknown, key: string): [string, string][] {
  if (typeof value === "string") return [[key, value]];
  if (Array.isArray(value))
    return value.flatMap((item, index) => flattened(item, `${key}[${index}]`));
  return Object.entries(value ?? {}).flatMap(([name, inner]) =>
    flattened(inner, key ? `${key}.${name}` : name),
  );
}
