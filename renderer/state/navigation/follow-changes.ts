import { toFailure } from "../../../shared/errors/user-error";
import type { RepositoryKey } from "../../../shared/repositories/repository";
import { latestOnly } from "../../../shared/scheduling/latest-only";
import { call, listen } from "../../api";
import { libraryEntry } from "../library";
import { dismiss, mention, warn } from "../notices";
import type { Reading } from "../reading/reading";
import { runTask } from "../task";

/** Shows a saved file or a fetched update, and leaves the reader's place alone. */
export function followChanges({ repository, setRepository }: Reading): void {
  const lane = latestOnly();
  let trouble = "";
  listen("repository.changed", ({ id }) => {
    lane(async () => {
      const key = repository()?.key;
      if (key?.id !== id) return;
      const view = await call("repository.reload", key);
      dismiss(trouble);
      if (repository()?.key === key) setRepository(view);
    }).catch((error: unknown) => {
      const { code, message } = toFailure(error);
      if (code !== "superseded") warn((trouble = message));
    });
  });
}

export function refresh(key: RepositoryKey): void {
  const name = libraryEntry(key.id)?.name ?? "";
  runTask({
    label: `Refreshing ${name}`,
    work: () => call("repository.refresh", key),
    done: () => mention(`${name} is up to date.`),
  });
}
