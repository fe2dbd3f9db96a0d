import * as path from "node:path";
import { root } from "../paths.js";
import { frameModules, packageFolder } from "./frame-modules.js";

const TABLE = "virtual:frame-modules";
const FRAME = path.join(root, "renderer", "preview-frame");

/**
 * Gives the frame a table of modules that run only when a script imports them, and writes the list
 * of their names for the bundler.
 * @param {24 | 25} vaadin
 * @returns {import("vite").Plugin}
 */
export function moduleTable(vaadin) {
  return {
    name: "frame-modules",
    resolveId: { filter: { id: new RegExp(`^${TABLE}$`) }, handler: () => `\0${TABLE}` },
    load: {
      filter: { id: new RegExp(`${TABLE}$`) },
      async handler() {
        const { files, mains } = await frameModules(vaadin);
        const source = JSON.stringify({ modules: Object.keys(files), mains });
        this.emitFile({ type: "asset", fileName: `modules-${vaadin}.json`, source });
        const loaders = Object.entries(files).map(
          ([name, file]) => `${JSON.stringify(name)}: () => require(${JSON.stringify(file)})`,
        );
        return `export default {${loaders.join(",\n")}};`;
      },
    },
  };
}

/**
 * Builds the frame's own sources against Vaadin 25, with one copy of each of its packages.
 * @returns {import("vite").Plugin}
 */
export function onVaadin25() {
  return {
    name: "vaadin-25",
    enforce: "pre",
    resolveId: {
      filter: { id: /^@vaadin\/|\/theme$/ },
      handler(source, importer = "", options) {
        const [name] = /^@vaadin\/[^/]+/.exec(source) ?? [];
        if (name) {
          const inside = path.join(packageFolder(name, 25), "package.json");
          return this.resolve(source, inside, { ...options, skipSelf: true });
        }
        const isTheme = path.join(importer, "..", source) === path.join(FRAME, "theme");
        return isTheme ? path.join(FRAME, "theme-25.ts") : null;
      },
    },
  };
}
