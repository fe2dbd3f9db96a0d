import type { ExportedApi } from "../../shared/api/types";
import type { Handlers } from "../../shared/contract/contract";
import { UserError } from "../../shared/errors/user-error";
import type { RepositoryKey } from "../../shared/repositories/repository";

export function apiHandlers(
  find: (key: RepositoryKey) => ExportedApi | undefined,
): Handlers<"api.read" | "api.overview" | "api.source"> {
  const held = (key: RepositoryKey): ExportedApi => {
    const found = find(key);
    if (found) return found;
    throw new UserError("not-exported", "The overview and the API are not part of this export.");
  };
  return {
    "api.read": (key) => held(key).api,
    "api.overview": (key) => held(key).overview,
    "api.source": ({ repository, path }) =>
      find(repository)?.sources.find(([each]) => each === path)?.[1] ?? {
        packageName: "",
        names: [],
        classes: [],
      },
  };
}
