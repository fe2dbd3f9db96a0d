import type { BuildOptions } from "esbuild";
import { WEB_ORIGIN } from "../../../shared/preview/messages/addresses";
import { HOST } from "../../../shared/scripts/open-bundle";

const VITE_ENV = { MODE: "production", PROD: true, DEV: false, SSR: false, BASE_URL: "/" };

/** How scripts are read. A build gives two files: the source map, and then the code. */
export const LANGUAGE = {
  write: false,
  outfile: "bundle.js",
  sourcemap: "external",
  sourcesContent: false,
  target: "es2022",
  charset: "utf8",
  logLevel: "silent",
  jsx: "automatic",
  // As in the tsconfig.json that Vaadin writes. Lit's decorators need both.
  tsconfigRaw: {
    compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false },
  },
} satisfies BuildOptions;

export const BUNDLING = {
  ...LANGUAGE,
  bundle: true,
  // The one format in which a module may wait at its top level.
  format: "esm",
  platform: "neutral",
  supported: { "dynamic-import": false, "import-meta": false },
  minifyWhitespace: true,
  legalComments: "eof",
  // As in Vite's build for production.
  define: {
    "process.env.NODE_ENV": '"production"',
    "process.env": `${HOST}.env`,
    "global.process.env": `${HOST}.env`,
    "globalThis.process.env": `${HOST}.env`,
    global: "globalThis",
    "import.meta.url": JSON.stringify(`${WEB_ORIGIN}/VAADIN/build/bundle.js`),
    "import.meta.hot": "undefined",
    "import.meta.env": `${HOST}.viteEnv`,
  },
  // An object in `define` would be a module that every other one imports.
  banner: { js: `${HOST}.env={};${HOST}.viteEnv=${JSON.stringify(VITE_ENV)};` },
} satisfies BuildOptions;
