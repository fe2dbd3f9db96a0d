import type { Catalog } from "../../shared/catalog/types";
import type { RepositoryView } from "../../shared/views";
import { repositoryId, type Located } from "../repositories/located";

export function repositoryView(located: Located, catalog: Catalog): RepositoryView {
  const { origin, name, ref, refName, commit, webUrl, fetchedAt } = located;
  return {
    key: { id: repositoryId(origin), ref },
    name,
    origin,
    refName,
    commit,
    webUrl,
    fetchedAt,
    catalog,
  };
}
