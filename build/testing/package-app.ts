import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { build } from "electron-builder";
import { config } from "../electron-builder";
import { electronForTests } from "../electron/for-tests";
import { root } from "../paths";

export interface PackagedApp {
  executable: string;
  resources: string;
}

const isMac = process.platform === "darwin";

function partsOf(folder: string): PackagedApp {
  if (isMac) {
    const contents = path.join(folder, "Demo Browser.app", "Contents");
    return {
      executable: path.join(contents, "MacOS", "Demo Browser"),
      resources: path.join(contents, "Resources"),
    };
  }
  const name = process.platform === "win32" ? "Demo Browser.exe" : "demo-browser";
  return { executable: path.join(folder, name), resources: path.join(folder, "resources") };
}

/** Packages the built app as a release is, but unpacked and on the Electron that the tests use. */
export async function packageApp(output: string): Promise<PackagedApp> {
  const electron = await electronForTests();
  const electronVersion = execFileSync(electron, ["--print", "process.versions.electron"], {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
    encoding: "utf8",
  }).trim();

  let appFolder = "";
  await build({
    projectDir: root,
    dir: true,
    publish: "never",
    config: {
      ...config,
      directories: { ...config.directories, output },
      electronVersion,
      electronDist: path.resolve(electron, isMac ? "../../../.." : ".."),
      afterExtract: ({ appOutDir }) => {
        appFolder = appOutDir;
        // The test runtime's default app.
        fs.rmSync(path.join(appOutDir, "resources", "app"), { recursive: true, force: true });
      },
    },
  });
  return partsOf(appFolder);
}
