import { applicationOf } from "../../shared/application/application";
import { subjectsOf } from "../../shared/application/reach";
import { allDemos } from "../../shared/catalog/find-demo";
import type { ExportedRepository } from "../../shared/export/export-data";
import { allUses } from "../../shared/frontend/all-uses";
import { changesOf } from "../../shared/review/changes/changeset";
import type { Changes, Changeset } from "../../shared/review/changes/types";
import type { SideName } from "../../shared/review/comparison";
import type { Note } from "../../shared/review/notes/note";
import type { Session } from "../engine/session";
import { linkedFiles } from "../export/linked-files";

export interface CollectedReview extends Changes {
  /** Of each side, the files that differ or that a note is about. */
  files: Record<SideName, Pick<ExportedRepository, "files" | "uncoloured">>;
}

/** What an export of a comparison needs beyond its two repositories. */
export async function collectReview(
  base: Session,
  head: Session,
  notes: readonly Note[],
): Promise<CollectedReview> {
  const { changeset, otherFiles } = await changesOf(base.repository, head.repository, {});
  const open = new Set([
    ...(await publishable(base, changeset, "baseId")),
    ...(await publishable(head, changeset, "headId")),
  ]);
  const links = [
    ...changeset.flatMap(({ files }) => files).filter(({ path }) => open.has(path)),
    // A note from elsewhere must not be able to ask for any file of the working tree.
    ...notes.flatMap(({ anchor, imported }) => (anchor && !imported ? anchor : [])),
  ].map(({ path }) => ({ path }));
  return {
    changeset,
    // Not even the name of a hidden file is published.
    otherFiles: otherFiles.filter(({ path }) => !/(^|\/)\./.test(path)),
    files: { base: await linkedFiles(base, links), head: await linkedFiles(head, links) },
  };
}

/** A build file, or one that a demo only may use, can make it differ. That is no reason to publish it. */
async function publishable(
  { repository }: Session,
  changeset: Changeset,
  id: "baseId" | "headId",
): Promise<string[]> {
  const differing = new Set(
    changeset.filter(({ status }) => status !== "same").map((change) => change[id]),
  );
  const paths: string[][] = [];
  for (const each of allDemos(repository.catalog).filter(({ demo }) => differing.has(demo.id))) {
    const application = await applicationOf(repository, each.demo.module);
    const { uses } = await allUses(repository, each);
    paths.push(
      each.demo.sources.map(({ path }) => path),
      subjectsOf(each).flatMap((subject) => application.javaOf(subject).all),
      uses.filter(({ kind, isGuess }) => kind !== "settings" && !isGuess).map(({ path }) => path),
    );
  }
  return paths.flat();
}
