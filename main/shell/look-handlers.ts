import { app } from "electron";
import type { Handlers, InputOf } from "../../shared/contract/contract";
import type { RepositoryView } from "../../shared/contract/views";
import { UserError } from "../../shared/errors/user-error";
import type { Bitmap, Sitting } from "../../shared/review/pictures/types";
import type { AppState } from "../app/app-state";
import type { Maven } from "../app/maven-handlers";
import type { Workspace } from "../app/workspace";
import { repositoryView } from "../repositories/repository-view";
import type { Scripts } from "./scripts/create-scripts";
import type { Studio } from "./pictures/studio";

const IDLE_MILLISECONDS = 3_000;

/** The studio loads with the first comparison, and closes when the window stops asking. */
export function lookHandlers(
  state: AppState,
  workspace: Workspace,
  scripts: Scripts,
  maven: Maven,
): Handlers<"review.look"> {
  let studio: Studio | undefined;
  let closing: NodeJS.Timeout | undefined;
  let working = 0;
  let isQuitting = false;
  app.once("before-quit", () => (isQuitting = true));

  const prepare = async ({ repository, demoId }: Sitting<RepositoryView>): Promise<void> => {
    await maven.handlers["maven.reach"]({ repository: repository.key, demoId, retry: false });
    // A window that opens now would keep the app running.
    if (isQuitting) throw new UserError("cancelled", "The app is closing.");
  };

  const sittingOf = async (
    { repository: key, demoId }: InputOf<"review.look">["head"],
    dark: boolean,
  ): Promise<Sitting<RepositoryView>> => {
    const catalog = await state.worker.call("catalog", await workspace.target(key));
    const repository = { ...repositoryView(await workspace.locate(key), catalog), key };
    return { repository, demoId, dark };
  };

  return {
    "review.look": async ({ base, head, dark }) => {
      const [{ createStudio }, { compareSides }, { pngOf }] = await Promise.all([
        import("./create-studio"),
        import("./pictures/compare-sides"),
        import("./pictures/studio"),
      ]);
      const urlOf = (bitmap: Bitmap): string =>
        `data:image/png;base64,${pngOf(bitmap).toString("base64")}`;
      studio ??= createStudio(state, workspace, scripts.handlers, prepare);
      clearTimeout(closing);
      working++;
      try {
        const sides = [await sittingOf(base, dark), await sittingOf(head, dark)] as const;
        const { comparison, verdict, doubt } = await compareSides(studio, ...sides);
        const { before, after, difference, boxes } = comparison;
        return {
          verdict,
          doubt,
          width: after.width,
          height: after.height,
          before: urlOf(before),
          after: urlOf(after),
          difference: urlOf(difference),
          boxes,
        };
      } finally {
        if (--working === 0) closing = setTimeout(() => studio?.close(), IDLE_MILLISECONDS);
      }
    },
  };
}
