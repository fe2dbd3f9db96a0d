import { allDemos } from "../../../shared/catalog/find-demo";
import type { RepositoryView } from "../../../shared/contract/views";
import { fromOutcome } from "../../../shared/errors/user-error";
import { fileName } from "../../../shared/files/paths";
import type { FileLines } from "../../../shared/places/highlight";
import { followAnchor } from "../../../shared/review/notes/anchor";
import type { Anchor } from "../../../shared/review/notes/note";
import { readSource } from "../reading/sources";

/** A file's lines as saved, in which notes are anchored. */
export async function savedLines(view: RepositoryView, path: string): Promise<string[]> {
  const request = { repository: view.key, path, language: "text", variables: {}, original: true };
  return fromOutcome(await readSource(view, request)).text.split("\n");
}

/** Where an anchor's lines are now: in their file, or in a source of that name that has moved. */
export async function placeAnchor(view: RepositoryView, anchor: Anchor): Promise<FileLines | null> {
  const own = await savedLines(view, anchor.path).catch(() => null);
  const namesake = allDemos(view.catalog)
    .flatMap(({ demo }) => [demo.declaredAt, ...demo.sources])
    .find(({ path }) => path !== anchor.path && fileName(path) === fileName(anchor.path));
  const path = own || !namesake ? anchor.path : namesake.path;
  const range = followAnchor(anchor, own ?? (await savedLines(view, path).catch(() => [])));
  return range && { path, ranges: [range] };
}
