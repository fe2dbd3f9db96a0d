import { UserError } from "../../shared/errors/user-error";
import type { Subject } from "../../shared/review/notes/notes-file";
import { repositoryId, type Located } from "../repositories/located";
import type { Repositories } from "../repositories/repositories";

/** Refuses notes on another repository. Another checkout or clone of this one is no other. */
export async function checkSubject(
  repositories: Repositories,
  { origin, webUrl, name }: Located,
  subject: Subject,
  fileName: string,
): Promise<void> {
  if (subject.id === repositoryId(origin)) return;
  if (webUrl !== null && webUrl.toLowerCase() === subject.webUrl?.toLowerCase()) return;
  if (await repositories.at(origin, subject.commit, { offline: true }).catch(() => null)) return;
  throw new UserError(
    "foreign-notes",
    `${fileName} holds notes on another repository, ${subject.webUrl ?? subject.name}, and not on ${name}. Open that one, and import them there.`,
  );
}
