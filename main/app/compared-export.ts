import type { RepositoryKey } from "../../shared/repositories/repository";
import type { Base } from "../../shared/review/comparison";
import { comparisonExport, type ComparisonJob } from "../review/export-review";
import { findBase } from "../review/find-base";
import type { AppState } from "./app-state";
import type { Workspace } from "./workspace";

/** What the comparison that the window shows adds to an export. */
export async function comparedExport(
  { repositories, reviews, worker }: AppState,
  workspace: Workspace,
  key: RepositoryKey,
  asked: Base,
): Promise<ReturnType<typeof comparisonExport>> {
  const head = await workspace.locate(key);
  const base = await findBase(repositories, head, asked, { offline: true }, () => {});
  const { notes } = reviews.read(key.id);
  const collect: ComparisonJob["collect"] = async () =>
    worker.call(
      "exportedReview",
      { source: base.source, revision: 0 },
      await workspace.target(key),
      notes,
    );
  return comparisonExport({ asked, base, head, notes, collect });
}
