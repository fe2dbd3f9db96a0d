import type { ExportedRepository } from "../../shared/export/export-data";
import { changesetOf } from "../../shared/review/changes/changeset";
import type { Changeset } from "../../shared/review/changes/types";
import type { SideName } from "../../shared/review/comparison";
import type { Note } from "../../shared/review/notes/note";
import type { Session } from "../engine/session";
import { linkedFiles } from "../export/linked-files";

export interface CollectedReview {
  changeset: Changeset;
  /** Of each side, the files that differ or that a note is about. */
  files: Record<SideName, Pick<ExportedRepository, "files" | "uncoloured">>;
}

/** What an export of a comparison needs beyond its two repositories. */
export async function collectReview(
  base: Session,
  head: Session,
  notes: readonly Note[],
): Promise<CollectedReview> {
  const changeset = await changesetOf(base.repository, head.repository, {});
  const links = [
    ...changeset.flatMap(({ files }) => files),
    // A note from elsewhere must not be able to ask for any file of the working tree.
    ...notes.flatMap(({ anchor, imported }) => (anchor && !imported ? anchor : [])),
  ].map(({ path }) => ({ path, line: 1 }));
  return {
    changeset,
    files: { base: await linkedFiles(base, links), head: await linkedFiles(head, links) },
  };
}
