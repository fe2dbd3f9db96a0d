import * as fs from "node:fs/promises";
import * as path from "node:path";

const MAIN = `import { app } from "electron";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const folder = resolve(process.argv.slice(1).find((argument) => !argument.startsWith("-")));
const manifest = JSON.parse(readFileSync(resolve(folder, "package.json"), "utf8"));
process.defaultApp = true;
app.setName(manifest.productName ?? manifest.name);
app.setVersion(manifest.version ?? "0.0.0");
app.setAppPath(folder);
await import(pathToFileURL(resolve(folder, manifest.main)).href);
`;

/**
 * The official Electron has a default app, which runs the folder named on the command line. This
 * gives the test runtime one, so that both start alike and many builds can share one runtime.
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function writeDefaultApp(folder) {
  await fs.mkdir(folder, { recursive: true });
  await fs.writeFile(path.join(folder, "main.js"), MAIN);
  await fs.writeFile(
    path.join(folder, "package.json"),
    JSON.stringify({ name: "electron", version: "0.0.0", type: "module", main: "main.js" }),
  );
}
