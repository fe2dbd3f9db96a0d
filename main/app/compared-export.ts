import type { RepositoryKey } from "../../shared/repositories/repository";
import type { Base } from "../../shared/review/comparison";
import { notesAbout } from "../../shared/review/notes/threads";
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
  withNotes = true,
): Promise<ReturnType<typeof comparisonExport>> {
  const head = await workspace.locate(key);
  const base = await findBase(repositories, head, asked, { offline: true }, () => {});
  const notes = withNotes ? notesAbout(reviews.read(key.id).notes, head) : [];
  const collect: ComparisonJob["collect"] = async () =>
    worker.call(
      "exportedReview",
      { source: base.source, revision: 0 },
      await workspace.target(key),
      notes,
    );
  return comparisonExport({ asked, base, head, notes, collect });
}
