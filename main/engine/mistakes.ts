import { requireDemo } from "../../shared/catalog/find-demo";
import type { Repository } from "../../shared/catalog/repository";
import { classPathOf } from "../../shared/check/class-path";
import { remembered } from "../../shared/collections/remembered";
import type { Mistake } from "../../shared/edit/calls";
import type { Draft } from "../../shared/edit/draft";
import { mistakesIn } from "../../shared/edit/mistakes";
import type { ClassPath } from "../../shared/preview/language/analysis/class-errors";
import type { Session } from "./session";

/** What the build says does not change as the reader types. */
const classPaths = new WeakMap<Repository, Map<string, Promise<ClassPath>>>();

/** `saved` is the session's repository with the demo's libraries. */
export function mistakesOf(
  session: Session,
  saved: Repository,
  demoId: string,
  drafts: readonly Draft[],
): Promise<Mistake[]> {
  return session.withDrafts(saved, drafts, async (repository, parser) => {
    const { module } = requireDemo(repository.catalog, demoId).demo;
    const known = remembered(classPaths, saved, () => new Map());
    const classPath = await remembered(known, module, () => classPathOf(saved, module));
    return mistakesIn({ ...classPath, java: repository.java }, drafts, parser);
  });
}
