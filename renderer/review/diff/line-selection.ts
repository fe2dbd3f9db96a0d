import { createComputed, createSignal, onCleanup, type Accessor } from "solid-js";
import type { SideName } from "../../../shared/review/comparison";
import { useReview } from "../../state/review/review";
import type { ComparedFile } from "./compared-file";

/** A shown line of one side, counted from 0. */
export interface Spot {
  side: SideName;
  index: number;
}

export interface LineSelection {
  /** The end that moves. */
  cursor: Accessor<Spot | undefined>;
  select: (spot: Spot | undefined, extending?: boolean) => void;
  isSelected: (spot: Spot) => boolean;
}

/** A run of one side's lines, which the review hears of so that a note can be about it. */
export function createLineSelection(file: Accessor<ComparedFile>): LineSelection {
  const { setSelectedLines } = useReview();
  const [chosen, setChosen] = createSignal<Spot & { start: number; of: ComparedFile }>();
  const run = (): ReturnType<typeof chosen> => (chosen()?.of === file() ? chosen() : undefined);
  createComputed(() => {
    const selected = run();
    if (!selected) return setSelectedLines(undefined);
    const { side, start, index, of } = selected;
    const ends = [start, index].map((end) => of[side].lineAt(end));
    setSelectedLines({
      side,
      path: of.paths[side],
      from: Math.min(...ends),
      to: Math.max(...ends),
    });
  });
  onCleanup(() => setSelectedLines(undefined));
  return {
    cursor: run,
    select(spot, extending) {
      const start = extending && run()?.side === spot?.side ? run()?.start : undefined;
      setChosen(spot && { ...spot, start: start ?? spot.index, of: file() });
    },
    isSelected({ side, index }) {
      const selected = run();
      return selected?.side === side && (index - selected.start) * (index - selected.index) <= 0;
    },
  };
}
