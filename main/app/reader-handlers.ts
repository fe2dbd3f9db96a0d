import type { apiCalls } from "../../shared/api/calls";
import type { Handlers } from "../../shared/contract/contract";
import type { RepositoryKey } from "../../shared/repositories/repository";
import { latestOnly } from "../../shared/scheduling/latest-only";
import { toFailure } from "../../shared/errors/user-error";
import type { AppState } from "./app-state";
import type { Workspace } from "./workspace";

export type ReaderCall =
  | keyof typeof apiCalls
  | "repository.about"
  | "demo.details"
  | "demo.preview"
  | "preview.file"
  | "preview.player"
  | "source.read"
  | "source.tokens"
  | "highlight.request";

/** The calls that the worker answers. */
export function readerHandlers(
  { worker, emit }: AppState,
  workspace: Workspace,
): Handlers<ReaderCall> {
  const lanes = new Map<string, ReturnType<typeof latestOnly>>();
  /** Two readings may stand side by side, and neither must cancel the other's requests. */
  const lane = (name: string, { id, ref }: RepositoryKey): ReturnType<typeof latestOnly> => {
    const key = JSON.stringify([name, id, ref]);
    const found = lanes.get(key) ?? latestOnly();
    lanes.set(key, found);
    return found;
  };
  return {
    "api.read": async (key) => worker.call("api", await workspace.target(key)),
    "api.overview": async (key) =>
      worker.call("overview", await workspace.target(key), await workspace.locate(key)),
    "api.source": async ({ repository, path }) =>
      worker.call("sourceFacts", await workspace.target(repository), path),
    "app.manual": async () => (await import("../api/manual")).manual(),
    "repository.about": async (key) => worker.call("about", await workspace.target(key)),
    "demo.details": async (input) =>
      worker.call("details", await workspace.target(input.repository), input),
    "demo.preview": (input) =>
      lane(
        input.help ? "help" : "preview",
        input.repository,
      )(async () => worker.call("preview", await workspace.target(input.repository), input)),
    "preview.file": async (input) =>
      worker.call("served", await workspace.target(input.repository), input),
    "preview.player": () => "./start-player.js",
    "source.read": async (input) =>
      worker.call("source", await workspace.target(input.repository), input),
    "source.tokens": async (input) =>
      worker.call("tokens", await workspace.target(input.repository), input),
    "highlight.request": (input) =>
      lane(
        "highlight",
        input.repository,
      )(async () => {
        const { repository, demoId, target } = input;
        const lines = await worker.call("highlight", await workspace.target(repository), input);
        const fragment = typeof target === "string" ? target : null;
        emit("highlight", {
          repositoryId: repository.id,
          ref: repository.ref,
          demoId,
          lines,
          fragment,
        });
      }).catch((error: unknown) => {
        if (toFailure(error).code !== "superseded") throw error;
      }),
  };
}
