import { app, nativeTheme, type BrowserWindow } from "electron";
import { EVENT_CHANNEL } from "../../shared/contract/channels";
import type { Emit } from "../../shared/contract/contract";
import { LINK_SCHEME } from "../../shared/places/link";
import { AppState } from "../app/app-state";
import { editHandlers } from "../app/edit-handlers";
import type { LaunchArguments } from "../app/launch-arguments";
import { checkHandlers } from "../app/check-handlers";
import { createMaven } from "../app/maven-handlers";
import { libraryHandlers } from "../app/library-handlers";
import { readerHandlers } from "../app/reader-handlers";
import { StartUp } from "../app/start-up";
import { Workspace } from "../app/workspace";
import { bundledPath } from "../bundled";
import { thisMachine } from "../tools/machine";
import { widenPath } from "../tools/usual-path";
import { WorkerHost } from "../worker/worker-host";
import { desktopHandlers } from "./desktop-handlers";
import { createFrames } from "./frames/create-frames";
import { serveCalls } from "./ipc";
import { keepWindow } from "./keep-window";
import type { OnLaunch } from "./later-launches";
import { lazyLive } from "./lazy-live";
import type { MainWindow } from "./main-window";
import { installMenu } from "./menu";
import { lookHandlers } from "./look-handlers";
import { sandboxWarning } from "./sandbox";
import { createScripts } from "./scripts/create-scripts";

/** Wires the parts together, and serves the window once it has opened. */
export async function runApp(
  home: string,
  launch: LaunchArguments,
  opening: Promise<MainWindow>,
  onLaunch: OnLaunch,
): Promise<void> {
  widenPath(thisMachine());
  const worker = new WorkerHost({ script: bundledPath("main", "worker.cjs"), home });
  let shown: BrowserWindow | undefined;
  const emit: Emit = (event, payload) => {
    if (shown && !shown.isDestroyed()) shown.webContents.send(EVENT_CHANNEL, event, payload);
  };
  const state = new AppState(home, worker, emit);
  state.forcedOffline = launch.offline;
  const workspace = new Workspace(state);
  const startUp = new StartUp(state, workspace, launch.request);

  const scripts = createScripts(state, workspace, sandboxWarning);
  scripts.launched(launch);
  const maven = createMaven(state, workspace, scripts.hasConsent);

  const handOver = (handed: LaunchArguments): void => {
    const { request, offline } = handed;
    scripts.launched(handed);
    state.forcedOffline ||= offline;
    if (request) startUp.open(request);
    if (!shown || shown.isDestroyed()) return;
    if (shown.isMinimized()) shown.restore();
    shown.focus();
  };
  onLaunch(handOver);

  const { reveal, revealed, ...opened } = await opening;
  const window = (shown = opened.window);
  nativeTheme.themeSource = state.settings.value.theme;
  keepWindow(window, revealed, state);
  const reader = readerHandlers(state, workspace);
  const live = lazyLive(state, workspace, window, reader);
  const frames = createFrames(state, window);
  serveCalls(window, {
    ...startUp.handlers,
    ...reader,
    ...editHandlers(state, workspace),
    ...libraryHandlers(state, workspace),
    ...desktopHandlers(state, workspace, window, scripts, maven),
    ...live.handlers,
    ...scripts.handlers,
    ...maven.handlers,
    ...checkHandlers(state, workspace, maven),
    ...frames.handlers,
    ...lookHandlers(state, workspace, scripts, maven),
    "source.read": async (input) => {
      const view = await reader["source.read"](input);
      // After this answer has left, so that the page builds its first screen before it has to wait.
      setTimeout(reveal);
      return view;
    },
    "library.remove": async ({ id }) => {
      await live.forget(id);
      await scripts.forget(id);
      await maven.forget(id);
      await frames.forget(id);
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
    void Promise.allSettled([
      live.dispose(),
      scripts.dispose(),
      workspace.close(),
      state.close(),
    ]).then(() => app.exit());
  });
}
