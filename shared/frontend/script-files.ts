import { findResource } from "../catalog/resource-lookup";
import type { Repository } from "../catalog/repository";
import { moduleOf } from "../java/source-root";
import { scriptFinder } from "./find-scripts";

const IMPORT = /(?:\b(?:from|import|require|url)|@use|@forward)\s*\(?\s*["']([^"'\n?#]{1,500})/g;
const HAS_IMPORTS = /\.([cm]?[jt]sx?|s[ac]ss|css)$/;

/** Sass may leave out a file's extension, its underscore and the leading `./`. */
function styleSpellings(address: string): string[] {
  const stems = [address, address.replace(/[^/]*$/, "_$&")];
  return stems.flatMap((stem) => ["", ".scss", ".sass"].map((end) => `./${stem}${end}`));
}

/** The repository's files that a demo's scripts are made of, read from their text with no bundler. */
export async function scriptFiles(repository: Repository, demoId: string): Promise<string[]> {
  const finder = scriptFinder(repository);
  const { entries, module } = await finder.ofDemo(demoId);
  const paths = new Set(
    entries.flatMap(({ reference, at }) => {
      const served = findResource(
        repository.files,
        [moduleOf(at.path), module],
        reference,
        "context",
      );
      return (
        finder.frontend.find(reference, at.path) ?? (served.kind === "found" ? served.path : [])
      );
    }),
  );
  for (const path of paths) {
    if (!HAS_IMPORTS.test(path)) continue;
    const text = await repository.files.text(path).catch(() => "");
    for (const [, address = ""] of text.matchAll(IMPORT)) {
      const found = (path.endsWith("ss") ? styleSpellings(address) : [address])
        .map((spelling) => finder.frontend.find(spelling, path))
        .find(Boolean);
      if (found) paths.add(found);
    }
  }
  return [...paths];
}
