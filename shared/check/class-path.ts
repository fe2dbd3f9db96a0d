import type { Repository } from "../catalog/repository";
import { moduleAt } from "../catalog/variables";
import { versionParts } from "../pipeline/condition";
import type { ClassPath } from "../preview/language/analysis/class-errors";
import { recordedVaadin } from "../preview/language/analysis/recorded";
import { mayExistIn } from "./may-exist";

/** What a module's Java is checked against, by the checker and in the editor alike. */
export async function classPathOf(repository: Repository, module: string): Promise<ClassPath> {
  const version = moduleAt(repository.catalog, module)?.vaadinVersion ?? "";
  return {
    java: repository.java,
    mayExist: await mayExistIn(repository, module),
    withVaadin: recordedVaadin(versionParts(version)),
  };
}
