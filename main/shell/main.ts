import { app, dialog, Menu } from "electron";
import { accessSync, constants, mkdirSync, mkdtempSync } from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { toFailure } from "../../shared/errors/user-error";
import { readLaunchArguments } from "../app/launch-arguments";
import { CAPTURE_VARIABLE } from "../review/capture-job";
import { dataHome } from "../storage/home";
import { declareAppProtocol, serveAppProtocol } from "./app-protocol";
import { guardSession } from "./guards";
import { laterLaunches } from "./later-launches";
import { createMainWindow, type MainWindow } from "./main-window";
import { firstAppearance } from "./peek";

/** Chromium cannot start without a folder to write to, so a read-only one gives way to a temporary one. */
function chromiumFolder(home: string): string {
  const folder = path.join(home, "chromium");
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    return mkdtempSync(path.join(os.tmpdir(), "demo-browser-"));
  }
}

const home = dataHome();
const launch = readLaunchArguments(
  process.argv.slice(1),
  process.defaultApp ? 1 : 0,
  process.cwd(),
);
const captureJob = process.env[CAPTURE_VARIABLE];
// A capture runs beside the app, and must not share its Chromium folder.
app.setPath("userData", chromiumFolder(captureJob ? path.dirname(captureJob) : home));

async function openWindow(): Promise<MainWindow> {
  await app.whenReady();
  serveAppProtocol();
  guardSession();
  return createMainWindow(firstAppearance(home));
}

async function start(): Promise<void> {
  // Keeps Electron from building its default menu, which would only be replaced.
  Menu.setApplicationMenu(null);
  declareAppProtocol();
  const onLaunch = laterLaunches();
  // The rest loads while the window's process starts.
  const opening = openWindow();
  const { runApp } = await import("./run-app");
  await runApp(home, launch, opening, onLaunch);
}

if (captureJob) {
  declareAppProtocol();
  import("./capture")
    .then(({ capture }) => capture(home, captureJob))
    .catch((error: unknown) => {
      process.stderr.write(`${toFailure(error).message}\n`);
      app.exit(1);
    });
} else if (app.requestSingleInstanceLock(launch)) {
  start().catch((error: unknown) => {
    dialog.showErrorBox("Demo Browser could not start", toFailure(error).message);
    app.exit(1);
  });
} else {
  app.quit();
}
