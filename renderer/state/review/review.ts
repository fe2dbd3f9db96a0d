import { createContext, createSignal, useContext, type Accessor, type Setter } from "solid-js";
import { findDemo } from "../../../shared/catalog/find-demo";
import type { LineRange } from "../../../shared/pipeline/types";
import type { SideName } from "../../../shared/review/comparison";
import { ElementTree, type TreeChanges } from "../../../shared/review/diff/element-tree";
import type { Note } from "../../../shared/review/notes/note";
import { revealSource } from "../layout";
import type { Navigation } from "../navigation/navigation";
import type { Reading } from "../reading/reading";
import { createComparison, type Comparison } from "./comparison";
import { createNotes, type Notes } from "./notes";

export interface SideLines extends LineRange {
  side: SideName;
  path: string;
}

/** A note that is being written or edited. */
export interface Draft {
  text: string;
  editing?: Note;
  lines?: SideLines | undefined;
  component?: string;
  /** The dialog stands aside until a component is clicked. */
  picking?: boolean;
}

/** What a reviewer does with the window's reading: compares it, and writes notes on it. */
export interface Review extends Comparison, Notes {
  draft: Accessor<Draft | null>;
  setDraft: Setter<Draft | null>;
  /** The text of a new note whose dialog was closed, with which the next one starts. */
  unsentText: Accessor<string>;
  setUnsentText: Setter<string>;
  /** The lines that are selected in the diff. */
  selectedLines: Accessor<SideLines | undefined>;
  setSelectedLines: Setter<SideLines | undefined>;
  /** The note that the reader last went to. */
  visitedNote: Accessor<string | undefined>;
  setVisitedNote: Setter<string | undefined>;
  /** Goes to a demo of either side, and highlights lines there. */
  showLines: (demoId: string | undefined, lines: SideLines | undefined) => void;
  /** What each side's preview shows. */
  trees: Accessor<Record<SideName, ElementTree>>;
  takeChanges: (side: SideName, changes: TreeChanges, isFresh: boolean) => void;
}

export function createReview(head: Reading, navigation: Navigation): Review {
  const comparison = createComparison(head, navigation);
  const [draft, setDraft] = createSignal<Draft | null>(null);
  const [unsentText, setUnsentText] = createSignal("");
  const [selectedLines, setSelectedLines] = createSignal<SideLines>();
  const [visitedNote, setVisitedNote] = createSignal<string>();
  const [trees, setTrees] = createSignal({ base: new ElementTree(), head: new ElementTree() });
  return {
    ...comparison,
    ...createNotes(comparison),
    draft,
    setDraft,
    unsentText,
    setUnsentText,
    selectedLines,
    setSelectedLines,
    visitedNote,
    setVisitedNote,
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
