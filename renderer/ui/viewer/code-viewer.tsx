import "./viewer.css";
import { createEffect, createSignal, on, onCleanup, Show, type JSX } from "solid-js";
import type { Problem } from "../../../shared/errors/problem";
import type { LineRange } from "../../../shared/pipeline/types";
import { afterPaintIfCurrent } from "../after-paint";
import type { CodeLines } from "./code-lines";
import type { FindRequests } from "./find";
import { FindBar } from "./find-bar";
import { NameCards, type Explain } from "./names";
import { scrollIntoView, scrollToTop } from "./scrolling";
import { Sheets, type SheetContent } from "./sheets";

export interface Shown extends SheetContent {
  label: string;
  onScroll: (topLine: number) => void;
}

export function CodeViewer(props: {
  shown: Shown;
  /** Files that the reader may go to next, the likeliest first. */
  upcoming: readonly SheetContent[];
  /** `wantsScroll` is cleared once the viewer has scrolled there. */
  highlight: { lines: { ranges: LineRange[] }; wantsScroll: boolean } | null;
  /** Those of the file on show. */
  problems?: readonly Problem[] | undefined;
  find: FindRequests;
  wrap: boolean;
  zoom: number;
  onPoint: (fileLine: number | null) => void;
  onLineNumber: (fileLine: number) => void;
  onLink: (url: string) => void;
  explain?: Explain | undefined;
}): JSX.Element {
  let scroller!: HTMLDivElement;
  let sheets!: Sheets;
  const [code, setCode] = createSignal<CodeLines>();
  /** Kept here, as reading it from the scroller would lay the old file out once more. */
  let isScrolled = false;
  /** A scroll that only restores the place must not replace it with the nearest line that is shown. */
  let restoredTo: number | null = null;

  /** A selection would live on in the next file, whose lines are written over these. */
  let hasSelection = false;
  const noteSelection = (): void => {
    hasSelection = scroller.contains(getSelection()?.anchorNode ?? null);
  };
  document.addEventListener("selectionchange", noteSelection);
  onCleanup(() => document.removeEventListener("selectionchange", noteSelection));

  const restore = (lines: CodeLines): void => {
    const index = lines.topIndex(props.shown.topLine());
    if (index > 0) scrollToTop(scroller, lines, index);
    else if (isScrolled) scroller.scrollTo(0, 0);
    restoredTo = index > 0 ? scroller.scrollTop : 0;
    isScrolled = index > 0;
  };

  createEffect(
    on(
      () => props.shown,
      (shown) => {
        if (hasSelection) getSelection()?.removeAllRanges();
        const lines = sheets.show(shown);
        restore(lines);
        setCode(lines);
        afterPaintIfCurrent(() => lines.complete());
        onCleanup(() => lines.dispose());
      },
    ),
  );
  createEffect(() => sheets.drawAhead(props.upcoming));
  onCleanup(() => sheets.drawAhead([]));
  createEffect(
    on(
      [() => props.wrap, () => props.zoom],
      () => {
        const lines = code();
        if (lines) restore(lines);
      },
      { defer: true },
    ),
  );
  createEffect(() => {
    const lines = code();
    const { highlight } = props;
    if (lines?.view !== props.shown.view) return;
    lines.setHighlighted(highlight?.lines.ranges ?? []);
    const first = highlight?.lines.ranges[0];
    if (!first || !highlight.wantsScroll) return;
    highlight.wantsScroll = false;
    scrollIntoView(scroller, lines, lines.indexOf(first.from), lines.indexOf(first.to));
  });
  createEffect(() => {
    const [lines, problems = []] = [code(), props.problems];
    if (lines?.view === props.shown.view) lines.setProblems(problems);
  });

  const onScroll = (): void => {
    const lines = code();
    isScrolled = true;
    if (!lines || scroller.scrollTop === restoredTo) return;
    restoredTo = null;
    props.shown.onScroll(scroller.scrollTop === 0 ? 1 : lines.topLine());
  };
  const onClick = (event: MouseEvent): void => {
    const link = closest(event, "a");
    const line = closest(event, ".code-line");
    if (link instanceof HTMLAnchorElement) {
      event.preventDefault();
      props.onLink(link.href);
    } else if (
      line &&
      event.clientX <
        line.getBoundingClientRect().left + parseFloat(getComputedStyle(line).paddingLeft) &&
      getSelection()?.isCollapsed
    ) {
      props.onLineNumber(Number(line.dataset.line));
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key.toLowerCase() !== "a" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    code()?.reveal(0);
    sheets.selectAll();
  };

  return (
    <>
      <Show when={props.find.request() && code()}>
        {(lines) => <FindBar find={props.find} code={lines()} scroller={scroller} />}
      </Show>
      <div
        ref={(element) => {
          scroller = element;
          sheets = new Sheets(element);
        }}
        class="code-viewer"
        classList={{ wrap: props.wrap }}
        style={{ "--zoom": props.zoom }}
        role="group"
        aria-label={props.shown.label}
        tabIndex={0}
        onScroll={onScroll}
        onClick={onClick}
        onKeyDown={onKeyDown}
        onPointerOver={(event) =>
          props.onPoint(Number(closest(event, ".code-line")?.dataset.line) || null)
        }
        onPointerLeave={() => props.onPoint(null)}
      />
      <Show when={props.explain} keyed>
        {(explain) => <NameCards scroller={scroller} explain={explain} />}
      </Show>
    </>
  );
}

function closest({ target }: Event, selector: string): HTMLElement | null {
  return target instanceof Element ? target.closest(selector) : null;
}
