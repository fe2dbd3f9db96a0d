import { alg, Graph } from "@dagrejs/graphlib";

/**
 * The two folders that an import runs between, just below the folder that holds both. A folder
 * stands for all that is in it; "name/*" stands for the files that lie in the folder itself.
 * @param {string} from
 * @param {string} to
 * @returns {[string, string]}
 */
function foldersOf(from, to) {
  const [a, b] = [from.split("/").with(-1, "*"), to.split("/").with(-1, "*")];
  const depth = a.findIndex((name, index) => name !== b[index]) + 1;
  return [a.slice(0, depth).join("/"), b.slice(0, depth).join("/")];
}

export class FolderGraph {
  /** Each edge is labelled with one file that makes it. */
  #graph = new Graph();
  /** @type {string[][]} */
  #circles;

  /** @param {{ from: string, to: string }[]} imports */
  constructor(imports) {
    for (const { from, to } of imports) {
      const [importer, imported] = foldersOf(from, to);
      if (importer !== imported) this.#graph.setEdge(importer, imported, from);
    }
    this.#circles = alg.findCycles(this.#graph);
  }

  /**
   * The shortest way by which an import leads back to its own folder, in words, if there is one.
   * @param {string} from
   * @param {string} to
   */
  circleThrough(from, to) {
    const [importer, imported] = foldersOf(from, to);
    const shares = this.#circles.some((all) => all.includes(importer) && all.includes(imported));
    if (importer === imported || !shares) return undefined;
    const ways = alg.dijkstra(this.#graph, imported);
    let way = "";
    for (let folder = importer; folder !== imported;) {
      const before = ways[folder]?.predecessor ?? imported;
      const file = /** @type {string} */ (this.#graph.edge(before, folder));
      way = ` → ${folder} (in ${file})${way}`;
      folder = before;
    }
    return `${importer} → ${imported}${way}`;
  }
}
