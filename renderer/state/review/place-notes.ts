import { allDemos } from "../../../shared/catalog/find-demo";
import type { RepositoryView } from "../../../shared/contract/views";
import { fromOutcome } from "../../../shared/errors/user-error";
import { extensionOf } from "../../../shared/files/paths";
import type { FileLines } from "../../../shared/places/highlight";
import { followAnchor, followRename } from "../../../shared/review/notes/anchor";
import type { Anchor } from "../../../shared/review/notes/note";
import { call } from "../../api";
import { readSource } from "../reading/sources";

const demoFiles = new WeakMap<RepositoryView, Promise<string[]>>();

/** A file's lines as saved, in which notes are anchored. */
export async function savedLines(view: RepositoryView, path: string): Promise<string[]> {
  const request = { repository: view.key, path, language: "text", variables: {}, original: true };
  return fromOutcome(await readSource(view, request)).text.split("\n");
}

/** Where an anchor's lines are now: in their file or, if that is gone, in a demo's or a changed one. */
export async function placeAnchor(
  view: RepositoryView,
  anchor: Anchor,
  changed: readonly string[] = [],
): Promise<FileLines | null> {
  const own = await savedLines(view, anchor.path).catch(() => null);
  if (own) {
    const range = followAnchor(anchor, own);
    return range && { path: anchor.path, ranges: [range] };
  }
  const known = demoFiles.get(view) ?? filesOfDemos(view);
  demoFiles.set(view, known);
  const files = new Map<string, string[]>();
  for (const path of new Set([...changed, ...(await known)])) {
    if (extensionOf(path) === extensionOf(anchor.path))
      files.set(path, await savedLines(view, path).catch(() => []));
  }
  return followRename(anchor, files);
}

async function filesOfDemos({ key, catalog }: RepositoryView): Promise<string[]> {
  const paths: string[] = [];
  for (const { demo } of allDemos(catalog)) {
    const input = { repository: key, demoId: demo.id, variables: {} };
    const details = await call("demo.details", input).catch(() => undefined);
    const files = [demo.declaredAt, ...demo.sources, ...(details?.related.files ?? [])];
    paths.push(...files.map(({ path }) => path));
  }
  return paths;
}
