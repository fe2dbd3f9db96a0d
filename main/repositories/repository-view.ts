import type { Catalog } from "../../shared/catalog/types";
import type { RepositoryView } from "../../shared/contract/views";
import { repositoryId, type Located } from "./located";

export function repositoryView(located: Located, catalog: Catalog): RepositoryView {
  const { origin, name, ref, refName, commit, webUrl, fetchedAt } = located;
  return {
    key: { id: repositoryId(origin), ref },
    name,
    origin,
    refName,
    webRef: webRefOf(located),
    commit,
    webUrl,
    fetchedAt,
    catalog,
  };
}

function webRefOf({ source, refName, commit }: Located): string | null {
  if (source.kind === "folder") return null;
  // A pull request's head has no file pages under its own name.
  return refName === null || /^(refs\/)?pull\//.test(refName) ? commit : refName;
}
