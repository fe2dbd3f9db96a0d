/**
 * Trims web-tree-sitter's loader. Its direct `eval`, which Java's grammar never reaches, could touch
 * any name in the bundle, so neither the minifier nor V8 could optimise those. Its address for the
 * runtime would put a second copy of that file into the bundle. Two lines that run for every syntax
 * node are slow in V8: a field with a number for a name, which the constructor sets anyway, and a
 * search in the name of a number's type.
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
          .replace(/(var Node = class \{[^]*?)\[0\] = 0;/, "$1")
          .replaceAll('if (type.endsWith("*"))', 'if (type !== "i32" && type.endsWith("*"))')
          .replace(/new URL\(("web-tree-sitter\.wasm"), import\.meta\.url\)\.href/, "$1"),
    },
  };
}
