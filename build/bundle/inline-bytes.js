import * as fs from "node:fs/promises";

const QUERY = "?inline-bytes";

/**
 * Gives `import text from "file?inline-bytes"` the file in Base64, for code that may load nothing.
 * @returns {import("vite").Plugin}
 */
export function inlineBytes() {
  return {
    name: "inline-bytes",
    enforce: "pre",
    async load(id) {
      if (!id.endsWith(QUERY)) return null;
      const content = await fs.readFile(id.slice(0, -QUERY.length), "base64");
      return { code: `export default "${content}";`, moduleType: "js" };
    },
  };
}
