import type { ExportedRepository } from "../../shared/export/export-data";
import { languageOf } from "../../shared/pipeline/language";
import { loadGrammar, tokenize } from "../../shared/pipeline/tokenize";
import { imageType } from "../../shared/reader/images";
import { toOutcome } from "../../shared/errors/user-error";
import { groupBy } from "../../shared/collections/group-by";
import { withinBudget } from "../engine/colouring-budget";
import type { Session } from "../engine/session";

type LinkedFiles = Pick<ExportedRepository, "files" | "uncoloured">;

/** A file that the window can open. */
export interface Link {
  path: string;
  /** For a file of another repository. */
  url?: string | undefined;
  language?: string | undefined;
}

export async function linkedFiles(session: Session, links: readonly Link[]): Promise<LinkedFiles> {
  const result: LinkedFiles = { files: [], uncoloured: [] };
  for (const [name, same] of groupBy(links, ({ path, url }) => url ?? path)) {
    const { path = name, url } = same[0] ?? {};
    const content = await toOutcome(() => session.content(path, url));
    result.files.push([name, content]);
    if (!content.ok || imageType(path)) continue;
    const languages = [
      ...new Set([languageOf(path), ...same.flatMap((link) => link.language ?? [])]),
    ];
    await Promise.all(languages.map(loadGrammar));
    const lines = content.value.split("\n");
    if (languages.some((language) => !withinBudget(() => tokenize(lines, language))))
      result.uncoloured.push(name);
  }
  return result;
}
