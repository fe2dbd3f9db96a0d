import type { Place } from "../../shared/places/place";
import type { DemoChange } from "../../shared/review/changes/types";
import type { Base, SideName } from "../../shared/review/comparison";
import type { Note } from "../../shared/review/notes/note";
import type { Draft, SideLines } from "../../shared/review/notes/review";
import { call } from "../api";
import { isDesktop } from "../state/edition";
import { attempt } from "../state/notices";
import type { Review } from "../state/review/review";
import { fillSidebar, isSidebarShown, toggleSidebar } from "../state/sidebar";
import { hasRoomForSidebar } from "../ui/media";

export function startComparing({ compare, edit, sides }: Review, base: Base): void {
  compare(base, () => {
    void edit({ kind: "compared", ref: sides.head.repository()?.refName ?? null, base });
    if (hasRoomForSidebar() && !isSidebarShown("review")) toggleSidebar("review");
  });
}

export function endComparing({ stopComparing }: Review): void {
  stopComparing();
  fillSidebar("library");
}

/** Starts a note on the lines that are selected or highlighted, or else on the demo. */
export function startNote(review: Review): void {
  const { highlight, activeTab } = review.leading();
  const { path, ranges: [range] = [] } = highlight()?.lines ?? {};
  const highlighted =
    range && path && path === activeTab()?.path
      ? { side: leadingSide(review), path, ...range }
      : undefined;
  const lines = draggedLines(review) ?? review.selectedLines();
  const blank = blankDraft(review);
  // A draft on other lines is another note, and stays as it is.
  const kept = review
    .keptDrafts()
    .findLast(
      (each) =>
        each.demoId === blank.demoId &&
        !each.editing &&
        !each.answering &&
        (!lines || (each.lines?.path === lines.path && each.lines.from === lines.from)),
    );
  review.openDraft(kept ?? { ...blank, lines: lines ?? highlighted });
}

export function startEditing(review: Review, editing: Note): void {
  const kept = review.stored().drafts.find((each) => each.editing?.id === editing.id);
  review.openDraft(kept ?? { ...blankDraft(review, editing), text: editing.text, editing });
}

export function startAnswer(review: Review, answering: Note): void {
  const kept = review.stored().drafts.find((each) => each.answering?.id === answering.id);
  review.openDraft(kept ?? { ...blankDraft(review, answering), answering });
}

function blankDraft({ leading, sides }: Review, note?: Note): Draft {
  const demo = leading().selected()?.demo;
  return {
    id: randomId(),
    ref: sides.head.repository()?.refName ?? null,
    demoId: note?.demoId ?? demo?.id ?? "",
    demoLabel: note?.demoLabel ?? demo?.label ?? "The repository",
    text: "",
  };
}

/** A page from a plain http host has no `crypto.randomUUID`. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join(
    "-",
  );
}

/** A link to the comparison, its demo, and the line that is selected or highlighted on either side. */
export function copyComparisonLink(review: Review): void {
  const { comparedWith, currentChange, leading, selectedLines, sides } = review;
  const [repository, change] = [sides.head.repository()?.key, currentChange()];
  if (!repository || !change) return;
  const open = leading().activeTab()?.path;
  const files = { head: open, base: open && pathBefore(change, open) };
  const [marked] = (["head", "base"] as const).flatMap((side) => {
    const lines = sides[side].highlight()?.lines;
    return lines?.path === files[side] && lines?.ranges[0] ? { side, ...lines.ranges[0] } : [];
  });
  const { side = leadingSide(review), from: line } = selectedLines() ?? marked ?? {};
  const place: Place = {
    repository,
    demoId: side === "base" ? change.baseId : change.headId,
    file: files[side],
    line,
    ...(side === "base" && { side }),
    ...(isDesktop() && { base: comparedWith() ?? undefined }),
  };
  attempt(call("system.copyLink", place), "Copied the link.");
}

/** The name that a file of a demo has on the older side. */
export function pathBefore(change: DemoChange | undefined, path: string): string {
  return change?.files.find((file) => file.path === path)?.renamedFrom ?? path;
}

export function leadingSide({ leading, sides }: Review): SideName {
  return leading() === sides.base ? "base" : "head";
}

/** The lines that the text selection touches, in the viewer or in the diff. */
function draggedLines(review: Review): SideLines | undefined {
  const selection = getSelection();
  const path = review.leading().activeTab()?.path;
  if (!selection || selection.isCollapsed || path === undefined) return undefined;
  const [first, last] = [selection.anchorNode, selection.focusNode].map(
    (node) =>
      (node instanceof Element ? node : node?.parentElement)?.closest<HTMLElement>("[data-line]")
        ?.dataset,
  );
  if (!first || !last) return undefined;
  const lines = [first, first.side === last.side ? last : first].map(({ line }) => Number(line));
  const side = first.side === "base" || first.side === "head" ? first.side : leadingSide(review);
  return {
    side,
    path: side === "base" ? pathBefore(review.currentChange(), path) : path,
    from: Math.min(...lines),
    to: Math.max(...lines),
  };
}
