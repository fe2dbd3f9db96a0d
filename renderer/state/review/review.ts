import { createContext, createSignal, useContext, type Accessor, type Setter } from "solid-js";
import { findDemo } from "../../../shared/catalog/find-demo";
import type { SideName } from "../../../shared/review/comparison";
import { ElementTree, type TreeChanges } from "../../../shared/review/diff/element-tree";
import type { SideLines } from "../../../shared/review/notes/review";
import { revealSource } from "../layout";
import type { Navigation } from "../navigation/navigation";
import type { Reading } from "../reading/reading";
import { createComparison, type Comparison } from "./comparison";
import { createDrafts, type Drafts } from "./drafts";
import { followLinks } from "./follow-links";
import { createLooks, type Looks } from "./looks";
import { createNotes, type Notes } from "./notes";

/** What a reviewer does with the window's reading: compares it, and writes notes on it. */
export interface Review extends Comparison, Notes, Drafts, Looks {
  /** The lines that are selected in the diff. */
  selectedLines: Accessor<SideLines | undefined>;
  setSelectedLines: Setter<SideLines | undefined>;
  /** The note that the reader last went to. */
  visitedNote: Accessor<string | undefined>;
  setVisitedNote: Setter<string | undefined>;
  /** The ids of the notes that the last import brought. */
  justImported: Accessor<string[]>;
  setJustImported: Setter<string[]>;
  /** Goes to a demo of either side, and highlights lines there. */
  showLines: (demoId: string | undefined, lines: SideLines | undefined) => void;
  /** What each side's preview shows. */
  trees: Accessor<Record<SideName, ElementTree>>;
  takeChanges: (side: SideName, changes: TreeChanges, isFresh: boolean) => void;
}

export function createReview(head: Reading, navigation: Navigation): Review {
  const comparison = createComparison(head, navigation);
  followLinks(comparison, navigation);
  const notes = createNotes(comparison);
  const [selectedLines, setSelectedLines] = createSignal<SideLines>();
  const [visitedNote, setVisitedNote] = createSignal<string>();
  const [justImported, setJustImported] = createSignal<string[]>([]);
  const [trees, setTrees] = createSignal({ base: new ElementTree(), head: new ElementTree() });
  return {
    ...comparison,
    ...notes,
    ...createLooks(comparison),
    ...createDrafts(head, notes),
    selectedLines,
    setSelectedLines,
    visitedNote,
    setVisitedNote,
    justImported,
    setJustImported,
    showLines(demoId, lines) {
      const { changeset, showChange, sides } = comparison;
      const change = changeset()?.find(({ headId, baseId }) => (headId ?? baseId) === demoId);
      const catalog = head.repository()?.catalog;
      if (change) showChange(change);
      else if (demoId && catalog && findDemo(catalog, demoId)) navigation.showDemo(demoId);
      if (!lines) return;
      const { side, path, from, to } = lines;
      revealSource();
      sides[side].requestHighlight({ path, ranges: [{ from, to }] });
    },
    trees,
    takeChanges: (side, changes, isFresh) =>
      void setTrees((before) => {
        const tree = isFresh ? new ElementTree() : before[side];
        tree.take(changes);
        return { ...before, [side]: tree };
      }),
  };
}

export const ReviewContext = createContext<Review>();

export function useReview(): Review {
  const review = useContext(ReviewContext);
  if (!review) throw new Error("This component stands outside the window's review.");
  return review;
}
