import type { ExportedRepository } from "../../shared/export/export-data";
import { languageOf } from "../../shared/pipeline/language";
import { loadGrammar, tokenize } from "../../shared/pipeline/tokenize";
import { imageType } from "../../shared/reader/images";
import { toOutcome } from "../../shared/errors/user-error";
import { withinBudget } from "../engine/colouring-budget";
import type { Session } from "../engine/session";

type LinkedFiles = Pick<ExportedRepository, "files" | "uncoloured">;

interface Link {
  path: string;
  url: string | undefined;
  languages: Set<string>;
}

/** The files that anything in `shown` points at, as each can be opened from there. */
export async function linkedFiles(session: Session, shown: object): Promise<LinkedFiles> {
  const result: LinkedFiles = { files: [], uncoloured: [] };
  for (const [name, { path, url, languages }] of findLinks(shown, new Map())) {
    const content = await toOutcome(() => session.content(path, url));
    result.files.push([name, content]);
    if (!content.ok || imageType(path)) continue;
    await Promise.all([...languages].map(loadGrammar));
    const lines = content.value.split("\n");
    if ([...languages].some((language) => !withinBudget(() => tokenize(lines, language))))
      result.uncoloured.push(name);
  }
  return result;
}

function findLinks(value: unknown, links: Map<string, Link>): Map<string, Link> {
  if (typeof value !== "object" || value === null) return links;
  const { path, url, language, java } = value as Record<string, unknown>;
  // A running demo may point at any line that it runs.
  for (const source of typeof java === "object" && java ? Object.keys(java) : [])
    if (!links.has(source)) findLinks({ path: source, line: 1 }, links);
  if (
    typeof path === "string" &&
    ["line", "ranges", "kind", "caption"].some((field) => field in value)
  ) {
    const address = typeof url === "string" ? url : undefined;
    const link = links.get(address ?? path) ?? {
      path,
      url: address,
      languages: new Set([languageOf(path)]),
    };
    if (typeof language === "string") link.languages.add(language);
    links.set(address ?? path, link);
  }
  for (const inner of Object.values(value)) findLinks(inner, links);
  return links;
}
