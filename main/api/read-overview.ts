import { overviewOf } from "../../shared/api/overview";
import type { Overview } from "../../shared/api/types";
import type { Repository } from "../../shared/catalog/repository";
import { tokenize } from "../../shared/pipeline/tokenize";
import { withinBudget } from "../engine/colouring-budget";
import type { Located } from "../repositories/located";
import { Repositories } from "../repositories/repositories";

/** The overview, with the tags that are known with no network. */
export async function readOverview(
  repository: Repository,
  { origin, webUrl }: Located,
  home: string,
  { withReadme = true } = {},
): Promise<Overview> {
  // A folder that git does not keep has no tags.
  const refs = await new Repositories(home).refs(origin, { offline: true }).catch(() => []);
  return overviewOf(repository, {
    tags: refs.flatMap(({ kind, name }) => (kind === "tag" ? name : [])),
    webUrl,
    withReadme,
    colour: (lines, language) => withinBudget(() => tokenize(lines, language)),
  });
}
