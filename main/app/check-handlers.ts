import type { Handlers } from "../../shared/contract/contract";
import { tidyProblems } from "../../shared/errors/problem";
import type { AppState } from "./app-state";
import type { Maven } from "./maven-handlers";
import type { Workspace } from "./workspace";

export function checkHandlers(
  { checks }: AppState,
  workspace: Workspace,
  maven: Maven,
): Handlers<"repository.problems"> {
  return {
    "repository.problems": async ({ repository, variables }) => {
      const [target, access] = await Promise.all([
        workspace.target(repository),
        maven.access(repository.id),
      ]);
      // Only a preview downloads, where the user can see it and cancel it.
      const libraries = access && { ...access, offline: true };
      const found = await checks.problems(repository, { target, variables, libraries });
      return access ? tidyProblems([...found, ...checks.ofScripts(target)]) : found;
    },
  };
}
