import { shortRef, type Base } from "../../shared/review/comparison";
import { notesAbout } from "../../shared/review/notes/threads";
import { counted } from "../../shared/text/counted";
import { repositoryId, type Located } from "../repositories/located";
import { collectReview } from "../review/collect-review";
import { comparisonExport } from "../review/export-review";
import { withBothSides } from "../review/read-both";
import { ReviewStore } from "../review/review-store";
import { dataHome } from "../storage/home";
import { locateBase } from "./locate-base";
import type { Invocation } from "./parse-command";
import { printNote } from "./terminal";

/** What `--base` adds to an export. */
export async function comparedExport(
  head: Located,
  asked: Base,
  invocation: Invocation,
): Promise<ReturnType<typeof comparisonExport>> {
  const sides = { head, base: await locateBase(head, asked, invocation) };
  const notes = invocation.options["no-notes"]
    ? []
    : notesAbout(
        new ReviewStore(dataHome(), printNote).read(repositoryId(head.origin)).notes,
        head,
      );
  if (notes.length > 0) {
    printNote(
      `The page includes your ${counted(notes.length, "note")} on ${shortRef(head.refName ?? head.name)}. Use --no-notes for a page with none.`,
    );
  }
  return comparisonExport({
    ...sides,
    asked,
    notes,
    collect: () =>
      withBothSides(sides, dataHome(), (before, after) => collectReview(before, after, notes)),
  });
}
