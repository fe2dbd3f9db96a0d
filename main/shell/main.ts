import { app, dialog, Menu } from "electron";
import { accessSync, constants, mkdirSync, mkdtempSync } from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { toFailure } from "../../shared/errors/user-error";
import { readLaunchArguments } from "../app/launch-arguments";
import { bundledPath } from "../bundled";
import { dataHome } from "../storage/home";
import { thisMachine } from "../tools/machine";
import { widenPath } from "../tools/usual-path";
import { WorkerHost } from "../worker/worker-host";
import { declareAppProtocol } from "./app-protocol";
import { runApp } from "./run-app";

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
app.setPath("userData", chromiumFolder(home));

if (app.requestSingleInstanceLock(launch)) {
  widenPath(thisMachine());
  const worker = new WorkerHost({ script: bundledPath("main", "worker.cjs"), home });
  // Keeps Electron from building its default menu, which would only be replaced.
  Menu.setApplicationMenu(null);
  declareAppProtocol();
  runApp(home, worker, launch).catch((error: unknown) => {
    dialog.showErrorBox("Demo Browser could not start", toFailure(error).message);
    app.exit(1);
  });
} else {
  app.quit();
}
