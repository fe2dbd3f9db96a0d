import "../../ui/viewer/viewer.css";
import ChevronsUpDown from "lucide-solid/icons/chevrons-up-down";
import {
  createComputed,
  createEffect,
  createMemo,
  createSignal,
  For,
  Index,
  on,
  onCleanup,
  Show,
  type JSX,
} from "solid-js";
import { shownRange } from "../../../shared/pipeline/line-map";
import type { FileLines } from "../../../shared/places/highlight";
import type { SideName } from "../../../shared/review/comparison";
import { folded, type Fold, type Row } from "../../../shared/review/diff/rows";
import { startNote } from "../review-actions";
import { useReview } from "../../state/review/review";
import { settings } from "../../state/settings";
import { counted } from "../../ui/format";
import type { ComparedFile } from "./compared-file";
import { diffLayout } from "./diff-layout";
import { DiffRow, type Marks } from "./diff-row";
import { createLineSelection, type Spot } from "./line-selection";

const CHUNK_ROWS = 30;
const SIDES = ["head", "base"] as const;

/** One file's diff. Its rows are drawn a chunk at a time, as they come near the viewport. */
export function DiffView(props: { file: ComparedFile }): JSX.Element {
  let scroller!: HTMLDivElement;
  const review = useReview();
  const { sides, notes, selectedLines } = review;
  const selection = createLineSelection(() => props.file);
  const isSplit = createMemo(() => {
    const { base, head, diff } = props.file;
    const hasBoth = base.lines.length > 0 && head.lines.length > 0;
    return diffLayout() === "split" && hasBoth && diff.split.some(({ changed }) => changed);
  });
  const rows = (): Row[] => props.file.diff[isSplit() ? "split" : "unified"];

  /** The shown lines, from 0, that stand for some lines of the file. */
  const indexesOf = (side: SideName, lines: FileLines | null | undefined): number[] =>
    (lines?.path === props.file.paths[side] ? lines.ranges : []).flatMap((range) => {
      const { from = 1, to = 0 } =
        shownRange(props.file[side].view?.sourceLines ?? [], range) ?? {};
      return Array.from({ length: to - from + 1 }, (_, step) => from - 1 + step);
    });
  const marks = createMemo((): Marks => {
    const of = (side: SideName): Marks[SideName] => {
      const noted = notes()
        .filter(({ note }) => note.anchor?.side === side)
        .map(({ note, lines }) => ({ id: note.id, indexes: indexesOf(side, lines) }));
      return { highlighted: new Set(indexesOf(side, sides[side].highlight()?.lines)), noted };
    };
    return { base: of("base"), head: of("head") };
  });

  // What was once unfolded stays so, or the text would jump as a highlight comes and goes.
  const [unfolded, setUnfolded] = createSignal({
    base: new Set<number | null>(),
    head: new Set<number | null>(),
  });
  const unfold = (side: SideName, indexes: (number | null)[]): void => {
    const more = indexes.filter((index) => index !== null);
    setUnfolded((all) =>
      more.every((index) => all[side].has(index))
        ? all
        : { ...all, [side]: new Set([...all[side], ...more]) },
    );
  };
  const isOriginal = createMemo(() => props.file.original);
  createComputed(on(isOriginal, () => setUnfolded({ base: new Set(), head: new Set() })));
  createComputed(() => {
    for (const side of SIDES)
      unfold(side, [
        ...marks()[side].highlighted,
        ...marks()[side].noted.flatMap(({ indexes }) => indexes),
      ]);
  });
  const items = createMemo(() => {
    const { base, head } = unfolded();
    return folded(rows(), (row) => base.has(row.base) || head.has(row.head));
  });
  const chunks = createMemo(() =>
    Array.from({ length: Math.ceil(items().length / CHUNK_ROWS) }, (_, at) =>
      items().slice(at * CHUNK_ROWS, (at + 1) * CHUNK_ROWS),
    ),
  );

  const [drawn, setDrawn] = createSignal(new Set([0, 1]));
  const draw = (numbers: number[]): void =>
    void setDrawn((before) =>
      numbers.every((number) => before.has(number)) ? before : new Set([...before, ...numbers]),
    );
  let nearing: IntersectionObserver | undefined;
  onCleanup(() => nearing?.disconnect());
  const watch = (chunk: HTMLElement): void => {
    nearing ??= new IntersectionObserver(
      (entries) =>
        draw(
          entries.flatMap(({ isIntersecting, target }) =>
            isIntersecting ? Number(target.getAttribute("data-chunk")) : [],
          ),
        ),
      { root: scroller, rootMargin: "600px 0px" },
    );
    nearing.observe(chunk);
  };

  const positionOf = ({ side, index }: Spot): number =>
    items().findIndex((item) => "changed" in item && item[side] === index);
  const reveal = (spot: Spot, block: ScrollLogicalPosition): void => {
    const chunk = Math.floor(positionOf(spot) / CHUNK_ROWS);
    draw([chunk - 1, chunk, chunk + 1]);
    queueMicrotask(() =>
      scroller.querySelector(`[data-${spot.side}="${spot.index}"]`)?.scrollIntoView({ block }),
    );
  };
  createEffect(() => {
    for (const side of SIDES) {
      const [shown, [index]] = [sides[side].highlight(), marks()[side].highlighted];
      if (!shown?.wantsScroll || index === undefined) continue;
      shown.wantsScroll = false;
      reveal({ side, index }, "center");
    }
  });

  /** The next line up or down. The first press takes the first changed one. */
  const neighbour = (step: number, extending: boolean): Spot | undefined => {
    const cursor = selection.cursor();
    const first = Math.max(
      0,
      items().findIndex((item) => "changed" in item && item.changed),
    );
    const order = cursor?.side === "base" ? SIDES.toReversed() : SIDES;
    const wanted = cursor && (extending || isSplit()) ? [cursor.side] : SIDES;
    for (let at = cursor ? positionOf(cursor) + step : first; items()[at]; at += step) {
      const item = items()[at];
      for (const side of extending ? order.slice(0, 1) : wanted) {
        const index = item && "changed" in item ? item[side] : null;
        if (index !== null) return { side, index };
      }
    }
    return cursor;
  };
  const across = (side: SideName): Spot | undefined => {
    const cursor = selection.cursor();
    const at = cursor ? positionOf(cursor) : 0;
    const [index] = items()
      .slice(at)
      .flatMap((item) => ("changed" in item ? (item[side] ?? []) : []));
    return index === undefined ? cursor : { side, index };
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== scroller || event.altKey || event.ctrlKey || event.metaKey) return;
    const { key, shiftKey } = event;
    if (key === "Enter" && selection.cursor()) startNote(review);
    else if (key === "Escape") selection.select(undefined);
    else if (!key.startsWith("Arrow")) return;
    else {
      const step = { ArrowDown: 1, ArrowUp: -1 }[key];
      const spot = step ? neighbour(step, shiftKey) : across(key === "ArrowLeft" ? "base" : "head");
      selection.select(spot, shiftKey);
      if (spot) reveal(spot, "nearest");
    }
    event.preventDefault();
  };
  const open = ({ from, to }: Fold): void => {
    scroller.focus();
    unfold(
      "head",
      rows()
        .slice(from, to)
        .map(({ head }) => head),
    );
  };

  return (
    <div
      ref={scroller}
      class="diff"
      classList={{ "split-diff": isSplit() }}
      style={{
        "--zoom": settings.zoom,
        "--digits": String(
          Math.max(...SIDES.map((side) => props.file[side].view?.sourceLines.at(-1) ?? 0)),
        ).length,
      }}
      role="group"
      aria-label={`Diff of ${props.file.path}. Arrow keys select lines, and Enter writes a note on them.`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDown={({ target }) =>
        (scroller.dataset.copying = target.closest<HTMLElement>("[data-side]")?.dataset.side ?? "")
      }
    >
      <Index each={chunks()}>
        {(chunk, number) => (
          <div
            ref={watch}
            data-chunk={number}
            style={{ "--rows": chunk().length }}
            class="diff-chunk"
          >
            <For each={drawn().has(number) ? chunk() : []}>
              {(item) =>
                "changed" in item ? (
                  <DiffRow
                    row={item}
                    file={props.file}
                    split={isSplit()}
                    marks={marks()}
                    selection={selection}
                  />
                ) : (
                  <button type="button" class="diff-fold" onClick={() => open(item)}>
                    <ChevronsUpDown aria-hidden /> {counted(item.to - item.from, "unchanged line")}
                  </button>
                )
              }
            </For>
          </div>
        )}
      </Index>
      <p class="visually-hidden" role="status">
        <Show when={selection.cursor()}>
          {(spot) =>
            `${spot().side === "base" ? "Old" : "New"} lines ${selectedLines()?.from} to ${selectedLines()?.to}: ${props.file[spot().side].lines[spot().index]}`
          }
        </Show>
      </p>
    </div>
  );
}
