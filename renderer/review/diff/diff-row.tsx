import MessageSquarePlus from "lucide-solid/icons/message-square-plus";
import { createMemo, createRenderEffect, For, Show, type JSX } from "solid-js";
import type { SideName } from "../../../shared/review/comparison";
import type { Row } from "../../../shared/review/diff/rows";
import { changedWords, isEditOf } from "../../../shared/review/diff/words";
import { useReview } from "../../state/review/review";
import { fillLine, type Mark } from "../../ui/viewer/line-element";
import { NoteCard } from "../notes/note-card";
import { startNote } from "../review-actions";
import type { ComparedFile } from "./compared-file";
import type { LineSelection, Spot } from "./line-selection";

/** For each side, in shown lines from 0. */
export type Marks = Record<
  SideName,
  { highlighted: Set<number>; noted: { id: string; indexes: number[] }[] }
>;

interface RowProps {
  row: Row;
  file: ComparedFile;
  split: boolean;
  marks: Marks;
  selection: LineSelection;
}

const SIDES = ["base", "head"] as const;

/** A row, with the notes that end on it. */
export function DiffRow(props: RowProps): JSX.Element {
  const { row } = props;
  const noteIds = (side: SideName): string[] =>
    props.marks[side].noted
      .filter(({ indexes }) => indexes.at(-1) === row[side])
      .map(({ id }) => id);
  return (
    <div class="diff-row" data-base={row.base ?? undefined} data-head={row.head ?? undefined}>
      <Show
        when={props.split}
        fallback={<Line {...props} side={row.head === null ? "base" : "head"} />}
      >
        <Line {...props} side="base" />
        <Line {...props} side="head" />
      </Show>
      <For each={SIDES}>
        {(side) => (
          <For each={noteIds(side)}>
            {(id) => (
              <div class={`diff-note on-${side}`}>
                <NoteCard id={id} inline />
              </div>
            )}
          </For>
        )}
      </For>
    </div>
  );
}

function Line(props: RowProps & { side: SideName }): JSX.Element {
  const { row, side, selection } = props;
  const index = row[side];
  if (index === null) return <div class="diff-line absent" />;
  const review = useReview();
  const spot = { side, index };
  // A unified row that is the same stands for both sides' lines.
  const spots = props.split
    ? [spot]
    : SIDES.flatMap((each): Spot[] =>
        row[each] === null ? [] : [{ side: each, index: row[each] }],
      );
  const line = (): number => props.file[side].lineAt(index);
  const isCursor = createMemo(() =>
    spots.some(
      (each) => each.side === selection.cursor()?.side && each.index === selection.cursor()?.index,
    ),
  );
  const fill = (text: HTMLElement): void =>
    createRenderEffect(() =>
      fillLine(text, props.file[side].tokensAt(index), wordMarks(props.file, spot)),
    );
  const onNumber = ({ shiftKey }: MouseEvent): void =>
    selection.select(
      isCursor() && !shiftKey
        ? undefined
        : (spots.find((each) => shiftKey && each.side === selection.cursor()?.side) ?? spot),
      shiftKey,
    );

  return (
    <div
      class="diff-line"
      classList={{
        [side === "base" ? "removed" : "added"]: row.changed,
        selected: spots.some(selection.isSelected),
        highlighted: spots.some((each) => props.marks[each.side].highlighted.has(each.index)),
        noted: spots.some((each) =>
          props.marks[each.side].noted.some(({ indexes }) => indexes.includes(each.index)),
        ),
      }}
      data-side={side}
      data-line={line()}
      onPointerEnter={() =>
        review.sides[side].setPointedLine({ path: props.file.paths[side], line: line() })
      }
      onPointerLeave={() => review.sides[side].setPointedLine(null)}
    >
      <For each={props.split ? [side] : SIDES}>
        {(each) => (
          <span
            class="diff-number"
            data-number={row[each] === null ? "" : props.file[each].lineAt(row[each])}
            onClick={onNumber}
          />
        )}
      </For>
      <span ref={fill} class="diff-text" />
      <Show when={isCursor()}>
        <button
          type="button"
          class="button primary diff-add"
          tabIndex={-1}
          onClick={() => startNote(review)}
        >
          <MessageSquarePlus aria-hidden /> Note
        </button>
      </Show>
    </div>
  );
}

function wordMarks(file: ComparedFile, { side, index }: Spot): Mark[] {
  const line = file[side].lines[index] ?? "";
  const other =
    file[side === "base" ? "head" : "base"].lines[file.diff.partners[side].get(index) ?? -1];
  if (other === undefined || !isEditOf(line, other)) return [];
  return changedWords(line, other).map(({ from, to }) => ({
    start: from,
    end: to,
    kind: "changed",
  }));
}
