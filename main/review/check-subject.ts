import { foreignNotes, isSameSubject, type Subject } from "../../shared/review/notes/notes-file";
import { repositoryId, type Located } from "../repositories/located";
import type { Repositories } from "../repositories/repositories";

/** Refuses notes on another repository. Another checkout or clone of this one is no other. */
export async function checkSubject(
  repositories: Repositories,
  { origin, webUrl, name }: Located,
  subject: Subject,
  fileName: string,
): Promise<void> {
  if (isSameSubject({ id: repositoryId(origin), webUrl }, subject)) return;
  if (await repositories.at(origin, subject.commit, { offline: true }).catch(() => null)) return;
  throw foreignNotes(fileName, subject, name);
}
