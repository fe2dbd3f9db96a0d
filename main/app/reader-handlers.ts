import type { Handlers } from "../../shared/contract/contract";
import { latestOnly } from "../../shared/scheduling/latest-only";
import { toFailure } from "../../shared/errors/user-error";
import type { AppState } from "./app-state";
import type { Workspace } from "./workspace";

export type ReaderCall =
  | "repository.about"
  | "repository.problems"
  | "demo.details"
  | "demo.preview"
  | "source.read"
  | "source.tokens"
  | "highlight.request";

/** The calls that the worker answers. */
export function readerHandlers(
  { worker, emit, startCache }: AppState,
  workspace: Workspace,
): Handlers<ReaderCall> {
  const lanes = {
    problems: latestOnly(),
    preview: latestOnly(),
    help: latestOnly(),
    highlight: latestOnly(),
  };
  return {
    "repository.about": async (key) => worker.call("about", await workspace.target(key)),
    "repository.problems": ({ repository, variables }) =>
      lanes.problems(async () =>
        worker.call("problems", await workspace.target(repository), variables),
      ),
    "demo.details": async (input) =>
      worker.call("details", await workspace.target(input.repository), input),
    "demo.preview": (input) =>
      lanes[input.help ? "help" : "preview"](async () =>
        worker.call("preview", await workspace.target(input.repository), input),
      ),
    "source.read": async (input) =>
      startCache.takeSource(input) ??
      worker.call("source", await workspace.target(input.repository), input),
    "source.tokens": async (input) =>
      worker.call("tokens", await workspace.target(input.repository), input),
    "highlight.request": (input) =>
      lanes
        .highlight(async () => {
          const { repository, demoId, target } = input;
          const lines = await worker.call("highlight", await workspace.target(repository), input);
          const fragment = typeof target === "string" ? target : null;
          emit("highlight", { repositoryId: repository.id, demoId, lines, fragment });
        })
        .catch((error: unknown) => {
          if (toFailure(error).code !== "superseded") throw error;
        }),
  };
}
