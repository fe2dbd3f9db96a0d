import { app, nativeTheme, type BrowserWindow } from "electron";
import { EVENT_CHANNEL } from "../../shared/contract/channels";
import type { Emit } from "../../shared/contract/contract";
import { LINK_SCHEME } from "../../shared/places/link";
import { AppState } from "../app/app-state";
import type { LaunchArguments } from "../app/launch-arguments";
import { libraryHandlers } from "../app/library-handlers";
import { readerHandlers } from "../app/reader-handlers";
import { StartUp } from "../app/start-up";
import { Workspace } from "../app/workspace";
import type { WorkerHost } from "../worker/worker-host";
import { serveAppProtocol } from "./app-protocol";
import { desktopHandlers } from "./desktop-handlers";
import { guardSession } from "./guards";
import { serveCalls } from "./ipc";
import { lazyLive } from "./lazy-live";
import { createMainWindow } from "./main-window";
import { installMenu } from "./menu";
import { sandboxWarning } from "./sandbox";
import { createScripts } from "./scripts/create-scripts";

/** Wires the parts together, and opens the window once Electron is ready. */
export async function runApp(
  home: string,
  worker: WorkerHost,
  launch: LaunchArguments,
): Promise<void> {
  let shown: BrowserWindow | undefined;
  const emit: Emit = (event, payload) => {
    if (shown && !shown.isDestroyed()) shown.webContents.send(EVENT_CHANNEL, event, payload);
  };
  const state = new AppState(home, worker, emit);
  state.forcedOffline = launch.offline;
  const workspace = new Workspace(state);
  const startUp = new StartUp(state, workspace, launch.request);

  const scripts = createScripts(state, workspace, () => shown, sandboxWarning);
  scripts.launched(launch);

  const handOver = (handed: LaunchArguments): void => {
    const { request, offline } = handed;
    scripts.launched(handed);
    state.forcedOffline ||= offline;
    if (request) startUp.open(request);
    if (!shown || shown.isDestroyed()) return;
    if (shown.isMinimized()) shown.restore();
    shown.focus();
  };
  const openFromSystem = (event: Electron.Event, input: string): void => {
    event.preventDefault();
    handOver({ request: { input }, offline: false });
  };
  app.on("second-instance", (_event, _argv, _cwd, data) => handOver(data as LaunchArguments));
  app.on("open-url", openFromSystem).on("open-file", openFromSystem);

  await app.whenReady();
  nativeTheme.themeSource = state.settings.value.theme;
  serveAppProtocol();
  guardSession();
  const window = (shown = createMainWindow(state));
  const reader = readerHandlers(state, workspace);
  const live = lazyLive(state, workspace, window, reader);
  serveCalls(window, {
    ...startUp.handlers,
    ...reader,
    ...libraryHandlers(state, workspace),
    ...desktopHandlers(state, workspace, window),
    ...live.handlers,
    ...scripts.handlers,
    "library.remove": async ({ id }) => {
      await live.forget(id);
      await scripts.forget(id);
      await workspace.remove(id);
    },
  });
  installMenu(window, (command) => emit("command", command));
  // The installers for Linux and macOS register the scheme themselves.
  if (app.isPackaged && process.platform === "win32") app.setAsDefaultProtocolClient(LINK_SCHEME);

  window.on("closed", () => app.quit());
  // An atomic write takes over Electron's handlers for these, and would end the app with nothing saved.
  for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"]) process.on(signal, () => app.quit());
  app.once("will-quit", (event) => {
    event.preventDefault();
    const closed = startUp.prepareNextStart().then(() => state.close());
    void Promise.allSettled([live.dispose(), scripts.dispose(), workspace.close(), closed]).then(
      () => app.exit(),
    );
  });
}
