import * as path from "node:path";
import { mergeConfig } from "vite";
import solid from "vite-plugin-solid";
import { root } from "../paths.js";
import { moduleTable, onVaadin25 } from "./frames.js";
import { inlineBytes } from "./inline-bytes.js";
import { treeSitterLoader } from "./tree-sitter-loader.js";

/**
 * @typedef {object} Part
 * @property {string} folder Where its files go in the built app.
 * @property {import("vite").InlineConfig} config
 */

/** The oldest engines that run the app: those of Electron 33. */
const NODE = "node20";
const CHROMIUM = "chrome130";

/** An export is mailed to people with any browser. */
const ANY_BROWSER = "baseline-widely-available";

/**
 * @param {string} name
 * @param {string} entry
 * @param {import("vite").Rolldown.OutputOptions} [output]
 * @returns {Part}
 */
function nodePart(name, entry, output) {
  return {
    folder: "main",
    config: {
      plugins: [treeSitterLoader()],
      ssr: { noExternal: true },
      // write-file-atomic is CommonJS and names its temporary files after its own.
      define: { __filename: "import.meta.filename" },
      build: {
        ssr: entry,
        target: NODE,
        rolldownOptions: {
          // esbuild asks for Yarn's resolver only when it is not told where its program is.
          external: ["electron", "pnpapi"],
          output: {
            entryFileNames: `${name}.js`,
            chunkFileNames: `${name}-[name].js`,
            // They are a fifth of what has to be read at each start.
            comments: false,
            // Functions and classes keep their names, which stack traces show and Sass depends on.
            minify: {
              compress: false,
              mangle: { toplevel: false, keepNames: true },
              codegen: true,
            },
            ...output,
          },
        },
      },
    },
  };
}

/**
 * CommonJS, which starts sooner than a module does.
 * @param {string} name
 * @param {string} entry
 * @returns {Part}
 */
function appPart(name, entry) {
  return nodePart(name, entry, {
    format: "cjs",
    entryFileNames: `${name}.cjs`,
    chunkFileNames: `${name}-[name].cjs`,
    dynamicImportInCjs: false,
    externalLiveBindings: false,
  });
}

/**
 * A sandboxed preload script can be neither a module nor split.
 * @param {string} name
 * @returns {Part}
 */
function preloadPart(name) {
  return {
    folder: "preload",
    config: {
      build: {
        target: CHROMIUM,
        lib: { entry: `preload/${name}.ts`, formats: ["cjs"], fileName: () => `${name}.cjs` },
        rolldownOptions: { external: ["electron"], output: { codeSplitting: false } },
      },
    },
  };
}

/**
 * One script and one style sheet, which a page can hold inline.
 * @param {string} name
 * @param {string} entry
 * @returns {import("vite").BuildEnvironmentOptions}
 */
function singleScript(name, entry) {
  return {
    target: ANY_BROWSER,
    cssCodeSplit: false,
    modulePreload: false,
    assetsInlineLimit: () => true,
    rolldownOptions: {
      input: entry,
      output: {
        format: "iife",
        strict: true,
        entryFileNames: `${name}.js`,
        assetFileNames: `${name}[extname]`,
      },
      transform: { define: { "import.meta": "{}" } },
    },
  };
}

/** Vaadin's components would otherwise report their use to Vaadin. */
const withoutUsageStatistics = {
  find: /^@vaadin\/vaadin-(usage-statistics|development-mode-detector)(\/.*)?$/,
  replacement: path.join(root, "build", "bundle", "no-usage-statistics.js"),
};

/**
 * @param {string} name
 * @param {string} entry
 * @param {import("vite").Plugin[]} plugins
 * @returns {Part}
 */
function framePart(name, entry, plugins) {
  return {
    folder: "preview",
    config: {
      plugins,
      resolve: { alias: [withoutUsageStatistics] },
      // A minifier would rewrite Vaadin 25's themes, whose rules its components read.
      build: { ...singleScript(name, `renderer/preview-frame/${entry}`), cssMinify: false },
    },
  };
}

/** @type {Record<string, Part>} */
export const parts = {
  shell: appPart("shell", "main/shell/main.ts"),
  cli: nodePart("cli", "main/cli/main.ts", {
    postBanner: (chunk) => (chunk.isEntry ? "#!/usr/bin/env node" : ""),
  }),
  worker: appPart("worker", "main/worker/main.ts"),
  bundler: appPart("bundler", "main/scripts/bundler/main.ts"),
  launch: nodePart("launch", "build/launch.js"),
  preload: preloadPart("index"),
  "live-page": preloadPart("live-page"),
  renderer: {
    folder: "renderer",
    config: {
      root: path.join(root, "renderer"),
      base: "./",
      plugins: [solid()],
      build: { target: CHROMIUM, modulePreload: { polyfill: false } },
    },
  },
  preview: framePart("frame", "main.ts", []),
  "preview-scripts": framePart("frame-24-scripts", "main-with-scripts.ts", [moduleTable(24)]),
  "preview-25": framePart("frame-25", "main-with-scripts.ts", [moduleTable(25), onVaadin25()]),
  "preview-axe": framePart("axe", "axe.ts", []),
  // A worker must come from the window's own origin.
  player: {
    folder: "renderer",
    config: mergeConfig(
      {
        plugins: [inlineBytes(), treeSitterLoader()],
        build: singleScript("player", "renderer/preview-worker/main.ts"),
      },
      // web-tree-sitter's loader also has branches for Node.
      {
        build: {
          rolldownOptions: { external: ["fs/promises", "module"] },
        },
      },
    ),
  },
  editor: {
    folder: "renderer",
    config: { build: singleScript("editor", "renderer/edit/editor/main.ts") },
  },
  export: {
    folder: "export",
    config: { plugins: [solid()], build: singleScript("viewer", "renderer/export/main.ts") },
  },
};
