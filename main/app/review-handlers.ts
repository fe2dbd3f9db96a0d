import type { Handlers } from "../../shared/contract/contract";
import { edited } from "../../shared/review/notes/edit";
import { mergeNotes } from "../../shared/review/notes/merge";
import { readNotesFile } from "../../shared/review/notes/notes-file";
import type { Review } from "../../shared/review/notes/review";
import type { NetworkOptions } from "../repositories/located";
import { checkSubject } from "../review/check-subject";
import { findBase } from "../review/find-base";
import { gitUserName } from "../review/git-user";
import { adoptFromMovedFolders } from "../review/moved-folders";
import { suggestBases } from "../review/suggest-bases";
import type { AppState } from "./app-state";
import type { Workspace } from "./workspace";

export type ReviewCall = Exclude<Extract<keyof Handlers, `review.${string}`>, "review.look">;

export function reviewHandlers(app: AppState, workspace: Workspace): Handlers<ReviewCall> {
  const { library, repositories, reviews, worker } = app;
  const reviewOf = (id: string): Review => reviews.read(library.require(id).id);
  const changes: Handlers["review.changes"] = async ({ head, base, variables }) =>
    worker.call("changes", await workspace.target(base), await workspace.target(head), variables);

  return {
    "review.suggest": async (key) => {
      const head = await workspace.locate(key);
      return suggestBases(repositories, head, app.background(), async () => {
        const base = { id: key.id, ref: head.commit };
        const { changeset } = await changes({ head: key, base, variables: {} });
        return changeset.some(({ status }) => status !== "same");
      });
    },
    "review.compare": ({ repository, base, again }) => {
      const open = async (network: NetworkOptions): ReturnType<Workspace["beside"]> => {
        const head = await workspace.locate(repository);
        const note = again ? () => {} : app.notify;
        return workspace.beside(await findBase(repositories, head, base, network, note));
      };
      return again ? open({ offline: true }) : app.foreground(open);
    },
    "review.changes": changes,
    "review.read": async ({ id }) => {
      const places = await adoptFromMovedFolders(reviews, library.entries, library.require(id));
      for (const place of places)
        app.notify(`This folder seems to have moved from ${place}. Your notes came with it.`);
      return reviewOf(id);
    },
    "review.author": async (key) => gitUserName(await workspace.locate(key)),
    "review.edit": ({ id, edit }) => reviews.write(id, edited(reviewOf(id), edit)),
    "review.import": async ({ id, name, text }) => {
      const file = readNotesFile(name, text);
      const located = await workspace.locate({ id, ref: library.require(id).ref });
      await checkSubject(repositories, located, file.repository, name);
      const merged = mergeNotes(reviewOf(id), file);
      return { summary: merged.summary, isStored: await reviews.write(id, merged.review) };
    },
  };
}
