import type { Base, SideName } from "../../shared/review/comparison";
import type { Review, SideLines } from "../state/review/review";
import { fillSidebar, isSidebarShown, toggleSidebar } from "../state/sidebar";
import { hasRoomForSidebar } from "../ui/media";

export function startComparing({ compare, edit, sides }: Review, base: Base): void {
  compare(base, () => {
    edit({ kind: "compared", ref: sides.head.repository()?.refName ?? null, base });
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
  review.setDraft({
    text: review.unsentText(),
    lines: draggedLines(review) ?? review.selectedLines() ?? highlighted,
  });
  review.setUnsentText("");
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
  return { side, path, from: Math.min(...lines), to: Math.max(...lines) };
}
