/**
 * Trims web-tree-sitter's loader. Its direct `eval`, which Java's grammar never reaches, could touch
 * any name in the bundle, so neither the minifier nor V8 could optimise those. Its address for the
 * runtime would put a second copy of that file into the bundle.
 * @returns {import("vite").Plugin}
 */
export function treeSitterLoader() {
  return {
    name: "tree-sitter-loader",
    enforce: "pre",
    transform: {
      filter: { id: /[\\/]web-tree-sitter\.js$/ },
      handler: (code) =>
        code
          .replaceAll("= eval(", "= globalThis.eval(")
          .replace(/new URL\(("web-tree-sitter\.wasm"), import\.meta\.url\)\.href/, "$1"),
    },
  };
}
