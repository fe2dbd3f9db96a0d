import { existsSync } from "node:fs";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import { root } from "../paths.js";

const PACKAGES = path.join(root, "node_modules");
const VAADIN_25 = path.join(PACKAGES, "vaadin-25", "node_modules");
const LIBRARIES = [
  "lit",
  "lit-element",
  "lit-html",
  "@lit/reactive-element",
  "@polymer/polymer",
  "@webcomponents/shadycss",
];
const NOT_IN_FRAME =
  /^(aura|router|vaadin-(material-styles|usage-statistics|development-mode-detector))$/;
const NO_MODULE =
  /(^|\/)(node_modules|node|development|test|theme\/material|scripts|externs)\/|(^|\/)(vaadin-lit-.*|polyfill-support|gulpfile|.*\.config|legacy-data-mixin|.*\.min|scoping-shim)\.js$/;

/**
 * npm puts a package of Vaadin 25 at the top where 24 has none of that name.
 * @param {string} name
 * @param {24 | 25} vaadin
 */
export function packageFolder(name, vaadin) {
  const nested = path.join(VAADIN_25, name);
  return vaadin === 25 && existsSync(nested) ? nested : path.join(PACKAGES, name);
}

/**
 * All that an add-on's scripts can import from the frame: Lit, Polymer and Vaadin's free packages.
 * @param {24 | 25} vaadin
 */
export async function frameModules(vaadin) {
  const scoped = [PACKAGES, VAADIN_25].map((folder) => fs.readdir(path.join(folder, "@vaadin")));
  const components = [...new Set((await Promise.all(scoped)).flat())]
    .filter((name) => !NOT_IN_FRAME.test(name))
    .map((name) => `@vaadin/${name}`);
  /** @type {Record<string, string>} */
  const files = {};
  /** @type {Record<string, string>} */
  const mains = {};
  for (const name of [...LIBRARIES, ...components].sort()) {
    const folder = packageFolder(name, vaadin);
    if (!existsSync(folder)) continue;
    const { version, main } = JSON.parse(
      await fs.readFile(path.join(folder, "package.json"), "utf8"),
    );
    if (components.includes(name) && !version.startsWith(`${vaadin}.`)) continue;
    for (const file of (await fs.readdir(folder, { recursive: true })).sort()) {
      const inside = file.replaceAll(path.sep, "/");
      if (!inside.endsWith(".js") || NO_MODULE.test(inside)) continue;
      files[`${name}/${inside}`] = path.join(folder, file);
    }
    const mainModule = `${name}/${path.posix.normalize(main ?? "index.js")}`;
    if (mainModule in files) mains[name] = mainModule;
  }
  return { files, mains };
}
