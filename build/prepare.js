// npm runs this before it packs the project, also when it installs it from a git URL.
import * as fs from "node:fs";
import * as path from "node:path";
import { installAndBuild } from "./checkout.js";
import { root } from "./paths.js";
import { runScript } from "./system/script.js";

/**
 * During `npm install --global GIT_URL`, npm replaces the folder that it is about to fill by a link
 * to its temporary clone, and then deletes that clone with the installed files. This puts the
 * folder back.
 * @returns {void}
 */
function undoLinkToTemporaryClone() {
  const { _PACOTE_NO_PREPARE_: gitUrls, npm_config_global_prefix: prefix } = process.env;
  if (!gitUrls || !prefix) return;
  const modules = process.platform === "win32" ? "node_modules" : "lib/node_modules";
  const installed = path.join(prefix, modules, "demo-browser");
  if (!fs.existsSync(installed) || fs.realpathSync(installed) !== fs.realpathSync(root)) return;
  fs.unlinkSync(installed);
  fs.mkdirSync(installed);
}

await runScript(async () => {
  await installAndBuild();
  undoLinkToTemporaryClone();
  return 0;
});
