import * as path from "node:path";
import { FolderGraph } from "./circles.js";
import { isSource, projectImports, resolveImport } from "./imports.js";
import { layerBreach } from "./layers.js";

/**
 * @typedef {{ source?: { value?: unknown } | null }} ImportNode
 * @typedef {{ cwd: string, filename: string, report: (finding: { node: ImportNode, message: string }) => void }} Context
 */

/**
 * A rule that judges each import of one source file by another, imports of types included.
 * @param {(from: string, to: string, root: string) => string | undefined} objection
 */
function importRule(objection) {
  return {
    /** @param {Context} context */
    create(context) {
      const from = path.relative(context.cwd, context.filename).replaceAll(path.sep, "/");
      /** @param {ImportNode} node */
      const check = (node) => {
        const specifier = node.source?.value;
        if (!isSource(from) || typeof specifier !== "string" || !specifier.startsWith(".")) return;
        const message = objection(from, resolveImport(from, specifier), context.cwd);
        if (message) context.report({ node, message });
      };
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
      };
    },
  };
}

/** @type {FolderGraph | undefined} */
let graph;

export default {
  meta: { name: "folders" },
  rules: {
    layers: importRule(layerBreach),
    "no-circle": importRule((from, to, root) => {
      const circle = (graph ??= new FolderGraph(projectImports(root))).circleThrough(from, to);
      return circle && `These folders import each other in a circle: ${circle}.`;
    }),
  },
};
