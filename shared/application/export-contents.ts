import { groupBy } from "../collections/group-by";
import { folderOf } from "../files/paths";
import { counted } from "../text/counted";

/** A file, a package or a snapshot, with why it is in a page or was left out. */
export interface Item {
  name: string;
  reason: string;
}

/** What a page holds besides the sources that it shows and the Java that it runs. */
export interface ExportContents {
  held: Item[];
  /** What a demo needs, and `--include` would add. */
  leftOut: Item[];
}

const MOST_OF_ONE_REASON = 5;

/** Each item once, sorted. The many files that one reason brings are counted under their folder. */
export function summarised(items: readonly Item[]): Item[] {
  const distinct = new Map(items.toReversed().map((item) => [item.name, item]));
  return [...groupBy(distinct.values(), ({ reason }) => reason)]
    .flatMap(([reason, same]) => {
      const folder = commonFolder(same.map(({ name }) => name));
      if (same.length <= MOST_OF_ONE_REASON || folder === "") return same;
      return { name: `${folder}/ (${counted(same.length, "file")})`, reason };
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

function commonFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0] ?? "");
  while (folder !== "" && !paths.every((path) => path.startsWith(`${folder}/`)))
    folder = folderOf(folder);
  return folder;
}
