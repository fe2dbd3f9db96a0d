import { requireDemo } from "../../shared/catalog/find-demo";
import type { Repository } from "../../shared/catalog/repository";
import type { Mistake } from "../../shared/edit/calls";
import type { Draft } from "../../shared/edit/draft";
import { mistakesIn } from "../../shared/edit/mistakes";
import type { Session } from "./session";

/** `saved` is the session's repository with the demo's libraries. */
export function mistakesOf(
  session: Session,
  saved: Repository,
  demoId: string,
  drafts: readonly Draft[],
): Promise<Mistake[]> {
  return session.withDrafts(saved, drafts, async (repository, parser) => {
    requireDemo(repository.catalog, demoId);
    return mistakesIn({ java: repository.java }, drafts, parser);
  });
}
