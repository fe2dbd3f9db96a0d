import { existsSync } from "node:fs";
import { followAnchor } from "../../shared/review/notes/anchor";
import { mergeReviews } from "../../shared/review/notes/merge";
import type { Review } from "../../shared/review/notes/review";
import { FolderSource } from "../files/folder-source";
import type { StoredEntry } from "../library/library";
import type { ReviewStore } from "./review-store";

/**
 * Gives a folder the notes that were written on it where it stood before, and names those places.
 * The old ones stay, as a folder also seems gone while its drive is not there.
 */
export async function adoptFromMovedFolders(
  reviews: ReviewStore,
  library: readonly StoredEntry[],
  opened: StoredEntry,
): Promise<string[]> {
  if (opened.origin.kind !== "folder" || !existsSync(opened.origin.path)) return [];
  const places: string[] = [];
  for (const entry of library) {
    const { id, origin } = entry;
    if (origin.kind !== "folder" || !sharesMostDemos(entry, opened) || existsSync(origin.path))
      continue;
    const left = reviews.read(id);
    if (!(await holdsNotedLines(opened.origin.path, left, entry.name === opened.name))) continue;
    const own = reviews.read(opened.id);
    const adopted = own.adopted ?? [];
    if (adopted.includes(id) || left.notes.length + left.drafts.length + left.ticks.length === 0)
      continue;
    await reviews.write(opened.id, { ...mergeReviews(own, left), adopted: [...adopted, id] });
    if (left.notes.length > 0) places.push(origin.path);
  }
  return places;
}

function sharesMostDemos(old: StoredEntry, opened: StoredEntry): boolean {
  const idsOf = ({ groups }: StoredEntry): string[] =>
    groups.flatMap(({ demos }) => demos.map(({ id }) => id));
  const [before, now] = [idsOf(old), new Set(idsOf(opened))];
  return before.length > 0 && before.filter((id) => now.has(id)).length >= before.length / 2;
}

/** Add-ons that were made from one template have demos of the same names. */
async function holdsNotedLines(root: string, left: Review, isNamesake: boolean): Promise<boolean> {
  const anchors = left.notes.flatMap(({ anchor }) => (anchor?.side === "head" ? anchor : []));
  if (isNamesake || anchors.length === 0) return true;
  const source = new FolderSource(root);
  for (const anchor of anchors) {
    const bytes = await source.read(anchor.path).catch(() => undefined);
    if (bytes && followAnchor(anchor, new TextDecoder().decode(bytes).split("\n"))) return true;
  }
  return false;
}
