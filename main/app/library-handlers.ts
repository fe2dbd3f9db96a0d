import type { Handlers } from "../../shared/contract/contract";
import type { AppState } from "./app-state";
import { reviewHandlers, type ReviewCall } from "./review-handlers";
import type { Workspace } from "./workspace";

export type LibraryCall =
  | ReviewCall
  | "place.save"
  | "repository.cancel"
  | "repository.refs"
  | "repository.hasUpdate"
  | "repository.refresh"
  | "repository.reload"
  | "library.search"
  | "library.pin"
  | "library.setEncoding"
  | "library.setVariables";

/** The calls about the library that need nothing of Electron. */
export function libraryHandlers(app: AppState, workspace: Workspace): Handlers<LibraryCall> {
  const { library, repositories, search, window } = app;
  return {
    ...reviewHandlers(app, workspace),
    "place.save": (place) => void window.set({ ...window.value, place }),
    "repository.cancel": () => app.cancel(),
    "repository.refs": ({ id, askRemote }) =>
      repositories.refs(
        library.require(id).origin,
        askRemote ? app.background() : { offline: true },
      ),
    "repository.hasUpdate": ({ id, ref }) => {
      const network = app.background();
      return !network.offline && repositories.hasUpdate(library.require(id).origin, ref, network);
    },
    "repository.refresh": (key) => workspace.refresh(key),
    "repository.reload": (key) => workspace.reload(key),
    "library.search": ({ query }) => search.find(query),
    "library.pin": ({ id, pinned }) => library.change(id, { pinned }),
    "library.setEncoding": async ({ id, encoding }) => {
      search.forget(id);
      library.change(id, { encoding: encoding ?? undefined });
      await workspace.reload({ id, ref: library.require(id).ref });
      app.emit("repository.changed", { id });
    },
    "library.setVariables": ({ id, variables }) => {
      search.forget(id);
      library.change(id, { variables });
    },
  };
}
