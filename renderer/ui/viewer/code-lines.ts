import { groupBy } from "../../../shared/collections/group-by";
import type { SourceView } from "../../../shared/contract/views";
import type { Problem } from "../../../shared/errors/problem";
import { shownIndex } from "../../../shared/pipeline/line-map";
import type { LineRange, Token } from "../../../shared/pipeline/types";
import { foldOf } from "./fold";
import { fillLine, type Mark } from "./line-element";

const CHUNK_LINES = 20;
/** The window's bars take at least this much of its height. */
const BARS_PIXELS = 100;
/** More than any screen shows. Those of a longer file are added after its first paint. */
const FIRST_CHUNKS = 20;
const WARM_MARGIN = "1200px 0px";

/** The files whose fold the reader has opened. */
const unfolded = new WeakSet<SourceView>();

export type LoadTokens = (range: LineRange) => Promise<Token[][]>;

/**
 * A file's lines in the DOM. All of its text is there, so that a selection can span it, but a chunk
 * stays one text node, which the browser does not lay out, until it comes near the viewport.
 * Indexes count shown lines from 0.
 */
export class CodeLines {
  readonly texts: string[];
  private readonly chunks: HTMLElement[];
  private readonly warmed = new Set<HTMLElement>();
  private readonly lines = new Map<number, HTMLElement>();
  private readonly tokens: Token[][];
  private readonly observer: IntersectionObserver;
  /** How many of the first lines the fold holds, be it open or shut. */
  private readonly foldable: number;
  private highlighted: readonly LineRange[] = [];
  private problems: ReadonlyMap<number, Problem[]> = new Map();
  private marks: ReadonlyMap<number, Mark[]> = new Map();

  /** Takes over `element` from the file before, and draws the screenful from `topLine` on. */
  constructor(
    private readonly scroller: HTMLElement,
    private readonly element: HTMLElement,
    private readonly foldButton: HTMLElement,
    readonly view: SourceView,
    private readonly loadTokens: LoadTokens,
    topLine: number,
  ) {
    this.texts = view.text.split("\n");
    this.tokens = [...view.tokens];
    this.observer = new IntersectionObserver(
      (entries) => {
        for (const { isIntersecting, target } of entries) {
          if (isIntersecting && target instanceof HTMLElement)
            this.warm(this.chunks.indexOf(target));
        }
      },
      { root: scroller, rootMargin: WARM_MARGIN },
    );
    element.parentElement?.style.setProperty(
      "--digits",
      String(String(view.sourceLines.at(-1) ?? 1).length),
    );
    // The original is shown for the sake of its marked lines, many of which stand at its start.
    const fold = view.hidden.length === 0 ? foldOf(this.texts) : undefined;
    this.foldable = fold?.lines ?? 0;
    foldButton.hidden = !fold;
    foldButton.ariaLabel = fold?.label ?? null;
    foldButton.ariaExpanded = String(unfolded.has(view));
    foldButton.onclick = () => this.setFolded(this.folded === 0);
    const top = this.topIndex(topLine);
    const count = Math.ceil(this.texts.length / CHUNK_LINES);
    // Writing over the first screenful is much quicker than replacing it.
    const reused = top === 0 ? Math.min(count, lastChunkOnScreen(0) + 1) : 0;
    while (element.children.length > reused) element.lastChild?.remove();
    this.chunks = [...element.children] as HTMLElement[];
    for (
      let first = this.chunks.length * CHUNK_LINES;
      first < this.texts.length;
      first += CHUNK_LINES
    ) {
      const chunk = document.createElement("div");
      chunk.className = "code-chunk cold";
      chunk.textContent = `${this.texts.slice(first, first + CHUNK_LINES).join("\n")}\n`;
      this.chunks.push(chunk);
    }
    this.attach(top === 0 ? FIRST_CHUNKS : count);
    this.prepare(top);
    this.prepareChunks(0, Math.ceil(this.folded / CHUNK_LINES) - 1);
  }

  /** How many of the first lines are out of sight. */
  private get folded(): number {
    return unfolded.has(this.view) ? 0 : this.foldable;
  }

  /** Opens the fold if it hides this line. */
  reveal(index: number): void {
    if (index < this.folded) this.setFolded(false);
  }

  /** The line to put at the top of the viewport, for a reader who was at this one of the file. */
  topIndex(fileLine: number): number {
    const index = this.indexOf(fileLine);
    return index < this.folded ? 0 : index;
  }

  /** The work that can wait until the first lines are on screen. */
  complete(): void {
    this.attach(this.chunks.length);
    // The first such chunk has the whole file coloured, which is best done before the reader scrolls.
    if (this.tokens.length < this.texts.length)
      this.warm(Math.floor(this.tokens.length / CHUNK_LINES));
    for (const chunk of this.chunks) if (!this.warmed.has(chunk)) this.observer.observe(chunk);
  }

  dispose(): void {
    this.observer.disconnect();
    // Its elements now show another file, which a late answer must not touch.
    this.lines.clear();
    this.chunks.length = 0;
  }

  indexOf(fileLine: number): number {
    return Math.min(shownIndex(this.view.sourceLines, fileLine), this.texts.length - 1);
  }

  /** Makes the chunks from this line on ready for a screenful, and returns the line. */
  prepare(index: number): HTMLElement | undefined {
    const last = lastChunkOnScreen(Math.max(index, this.folded));
    this.prepareChunks(Math.floor(index / CHUNK_LINES), last);
    return this.lines.get(index);
  }

  /** The file's line at the top of the viewport. */
  topLine(): number {
    const top = this.scroller.getBoundingClientRect().top + 2;
    const reaches = (element: Element): boolean => element.getBoundingClientRect().bottom > top;
    this.attach(this.chunks.length);
    const chunk = Math.max(0, firstWhere(this.chunks, reaches));
    this.warm(chunk);
    const within = Math.max(0, firstWhere([...(this.chunks[chunk]?.children ?? [])], reaches));
    return this.view.sourceLines[chunk * CHUNK_LINES + within] ?? 1;
  }

  /** Ranges are the file's own line numbers. */
  setHighlighted(ranges: readonly LineRange[]): void {
    if (ranges.length === 0 && this.highlighted.length === 0) return;
    this.highlighted = ranges;
    for (const [index, line] of this.lines)
      line.classList.toggle("highlighted", this.isIn(ranges, index));
  }

  setProblems(problems: readonly Problem[]): void {
    if (problems.length === 0 && this.problems.size === 0) return;
    this.problems = groupBy(problems, ({ line }) => line);
    for (const { line, severity } of problems)
      if (severity === "error" && this.view.sourceLines.includes(line))
        this.reveal(this.indexOf(line));
    for (const [index, line] of this.lines) this.showProblems(line, index);
  }

  setMarks(marks: ReadonlyMap<number, Mark[]>): void {
    const before = this.marks;
    this.marks = marks;
    for (const index of this.lines.keys())
      if (before.get(index) !== marks.get(index)) this.fill(index);
  }

  private prepareChunks(first: number, last: number): void {
    if (last >= FIRST_CHUNKS) this.attach(this.chunks.length);
    for (let chunk = first; chunk <= last; chunk++) {
      this.warm(chunk);
      this.chunks[chunk]?.classList.toggle("needed", true);
    }
  }

  private setFolded(isFolded: boolean): void {
    if (isFolded) unfolded.delete(this.view);
    else unfolded.add(this.view);
    this.foldButton.ariaExpanded = String(!isFolded);
    this.prepare(0);
    for (const [index, line] of this.lines) line.hidden = index < this.folded;
  }

  private showProblems(line: HTMLElement, index: number): void {
    const problems = this.problems.get(this.view.sourceLines[index] ?? 0);
    if (problems) {
      const isError = problems.some(({ severity }) => severity === "error");
      line.dataset.problem = isError ? "error" : "warning";
      line.title = problems.map(({ message }) => message).join("\n");
    } else if (line.dataset.problem) {
      delete line.dataset.problem;
      line.removeAttribute("title");
    }
  }

  private attach(count: number): void {
    for (const chunk of this.chunks.slice(this.element.childElementCount, count))
      this.element.append(chunk);
  }

  private isIn(ranges: readonly LineRange[], index: number): boolean {
    const fileLine = this.view.sourceLines[index] ?? 0;
    return ranges.some(({ from, to }) => from <= fileLine && fileLine <= to);
  }

  private warm(chunkIndex: number): void {
    const chunk = this.chunks[chunkIndex];
    if (!chunk || this.warmed.has(chunk)) return;
    this.warmed.add(chunk);
    this.observer.unobserve(chunk);
    const first = chunkIndex * CHUNK_LINES;
    const end = Math.min(first + CHUNK_LINES, this.texts.length);
    if (chunk.classList.contains("cold")) chunk.textContent = "";
    chunk.classList.toggle("cold", false);
    while (chunk.children.length > end - first) chunk.lastChild?.remove();
    for (let index = first; index < end; index++) {
      const line =
        (chunk.children[index - first] as HTMLElement | undefined) ??
        chunk.appendChild(Object.assign(document.createElement("div"), { className: "code-line" }));
      const number = String(this.view.sourceLines[index] ?? "");
      if (line.dataset.line !== number) line.dataset.line = number;
      line.classList.toggle("hidden-line", this.isIn(this.view.hidden, index));
      line.classList.toggle("highlighted", this.isIn(this.highlighted, index));
      line.hidden = index < this.folded;
      this.showProblems(line, index);
      this.lines.set(index, line);
      this.fill(index);
    }
    if (!this.tokens[end - 1]) void this.colour(first, end);
  }

  private async colour(first: number, end: number): Promise<void> {
    // Lines that get no colours are still readable.
    const loaded = await this.loadTokens({ from: first + 1, to: end }).catch(() => []);
    for (const [offset, tokens] of loaded.entries()) {
      const index = first + offset;
      // The file may have been saved since its text was read.
      if (tokens.map(({ text }) => text).join("") !== this.texts[index]) continue;
      this.tokens[index] = tokens;
      this.fill(index);
    }
  }

  private fill(index: number): void {
    const line = this.lines.get(index);
    const text = this.texts[index] ?? "";
    if (line)
      fillLine(
        line,
        this.tokens[index] ?? [{ text }],
        this.marks.get(index) ?? this.licenceMarks(index, text),
      );
  }

  private licenceMarks(index: number, text: string): Mark[] {
    const { licence } = this.view;
    const start = licence?.shownLine === index + 1 ? text.indexOf(licence.name) : -1;
    return licence && start >= 0
      ? [{ start, end: start + licence.name.length, kind: "link", url: licence.url }]
      : [];
  }
}

function lastChunkOnScreen(topIndex: number): number {
  return Math.floor((topIndex + (innerHeight - BARS_PIXELS) / 20) / CHUNK_LINES);
}

/** A binary search, for a test that fails up to some item and holds from there on. */
function firstWhere<T>(items: readonly T[], holds: (item: T) => boolean): number {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return high;
}
