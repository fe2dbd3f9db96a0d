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
  /** For each folder, the folders that it imports, each with one file that does so. @type {Map<string, Map<string, string>>} */
  #edges = new Map();

  /** @param {{ from: string, to: string }[]} imports */
  constructor(imports) {
    for (const { from, to } of imports) {
      const [importer, imported] = foldersOf(from, to);
      if (importer === imported) continue;
      this.#edges.set(importer, (this.#edges.get(importer) ?? new Map()).set(imported, from));
    }
  }

  /**
   * The shortest way by which an import leads back to its own folder, in words, if there is one.
   * @param {string} from
   * @param {string} to
   */
  circleThrough(from, to) {
    const [importer, imported] = foldersOf(from, to);
    if (importer === imported) return undefined;
    const ways = new Map([[imported, `${importer} → ${imported}`]]);
    for (const [folder, way] of ways) {
      for (const [next, file] of this.#edges.get(folder) ?? []) {
        if (!ways.has(next)) ways.set(next, `${way} → ${next} (in ${file})`);
      }
    }
    return ways.get(importer);
  }
}
