import type { Handlers } from "../../shared/contract/contract";
import type { editCalls } from "../../shared/edit/calls";
import { latestOnly } from "../../shared/scheduling/latest-only";
import type { AppState } from "./app-state";
import type { Workspace } from "./workspace";

export function editHandlers(
  { drafts, library, worker }: AppState,
  workspace: Workspace,
): Handlers<keyof typeof editCalls> {
  const checks = latestOnly();
  const completions = latestOnly();
  return {
    "edit.editor": () => "./editor.js",
    "edit.read": async ({ repository, path }) =>
      worker.call("savedText", await workspace.target(repository), path),
    "edit.lineEnds": async ({ repository, path }) =>
      worker.call("lineEnds", await workspace.target(repository), path),
    "edit.drafts": ({ id, ref }) => drafts.read(id).filter((draft) => draft.ref === ref),
    "edit.keep": ({ repository: { id, ref }, path, linked, draft }) => {
      library.require(id);
      return drafts.keep(id, { ref, path, linked }, draft && { ...draft, ref, linked });
    },
    "edit.check": ({ repository, demoId }) =>
      checks(async () => worker.call("mistakes", await workspace.target(repository), demoId)),
    "edit.complete": ({ repository, demoId, request }) =>
      completions(async () =>
        worker.call("suggestions", await workspace.target(repository), demoId, request),
      ),
    "edit.javadoc": async ({ repository, demoId, topic }) =>
      worker.call("javadoc", await workspace.target(repository), demoId, topic),
    "edit.starter": async ({ repository, demoId }) =>
      worker.call("starter", await workspace.target(repository), demoId),
    "edit.save": async ({ repository, ...saving }) => {
      const answer = await worker.call("save", await workspace.target(repository), saving);
      workspace.outdate(repository.id);
      return answer;
    },
  };
}
