import type { BrowserWindow } from "electron";
import type { Handlers } from "../../shared/contract/contract";
import { liveCalls } from "../../shared/live/calls";
import type { RepositoryKey } from "../../shared/repositories/repository";
import type { AppState } from "../app/app-state";
import type { Workspace } from "../app/workspace";
import type { createLive } from "./live/create-live";
import type { LiveContext } from "./live/live-context";

type Live = ReturnType<typeof createLive>;
type LiveCall = keyof typeof liveCalls;

/** Live mode, loaded at its first call, as most runs of the app never need it. */
export function lazyLive(
  state: AppState,
  workspace: Workspace,
  window: BrowserWindow,
  reader: Handlers<"highlight.request">,
): Live {
  const { worker } = state;
  const context: LiveContext = {
    home: state.home,
    window: () => window,
    settings: () => state.currentSettings(),
    emit: state.emit,
    notify: state.notify,
    repository: async (key: RepositoryKey) => ({
      located: await workspace.locate(key),
      catalog: await worker.call("catalog", await workspace.target(key)),
    }),
    fingerprint: async (key, demoId) =>
      worker.call("fingerprint", await workspace.target(key), demoId),
    preview: async (key, demoId) => worker.call("firstState", await workspace.target(key), demoId),
    highlight: async (request) => reader["highlight.request"](request),
  };
  let live: Promise<Live> | undefined;
  const load = (): Promise<Live> =>
    (live ??= import("./live/create-live").then((module) => module.createLive(context)));
  const handlers = (Object.keys(liveCalls) as LiveCall[]).map((name) => [
    name,
    async (input: unknown) =>
      ((await load()).handlers[name] as (checkedInput: unknown) => unknown)(input),
  ]);
  return {
    handlers: Object.fromEntries(handlers) as Live["handlers"],
    forget: async (id) => (await load()).forget(id),
    dispose: async () => (await live)?.dispose(),
  };
}
