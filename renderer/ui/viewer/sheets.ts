import type { SourceView } from "../../../shared/contract/views";
import { afterPaint } from "../after-paint";
import { CodeLines, type LoadTokens } from "./code-lines";

/** Drawing a sheet takes about this long, and must not hold up a frame. */
const IDLE_MILLISECONDS = 12;

export interface SheetContent {
  view: SourceView;
  loadTokens: LoadTokens;
  /** The file's line at the top of the viewer, kept by the caller. */
  topLine: () => number;
}

interface Sheet {
  element: HTMLElement;
  code: HTMLElement;
  fold: HTMLElement;
}

/**
 * The viewer shows one sheet, which holds a file. Files that may come next wait on hidden sheets,
 * already styled and laid out, so that going to one only has to paint it.
 */
export class Sheets {
  private shown: Sheet;
  private readonly ahead = new Map<SourceView, { sheet: Sheet; lines: CodeLines }>();
  private idleRequest: number | undefined;

  constructor(private readonly scroller: HTMLElement) {
    this.shown = this.add();
    this.shown.element.classList.add("shown");
  }

  /** The caller disposes of the lines. */
  show(content: SheetContent): CodeLines {
    const ready = this.ahead.get(content.view);
    if (!ready) return this.draw(this.shown, content);
    this.ahead.delete(content.view);
    const { element } = this.shown;
    element.classList.remove("shown");
    afterPaint(() => element.remove());
    this.shown = ready.sheet;
    this.shown.element.classList.add("shown");
    // The window may have grown since the sheet was drawn.
    ready.lines.prepare(ready.lines.topIndex(content.topLine()));
    return ready.lines;
  }

  /** Draws these in their order while the window is idle, and drops any others. */
  drawAhead(upcoming: readonly SheetContent[]): void {
    if (this.idleRequest !== undefined) cancelIdleCallback(this.idleRequest);
    for (const [view, { sheet, lines }] of this.ahead) {
      if (upcoming.some((content) => content.view === view)) continue;
      lines.dispose();
      sheet.element.remove();
      this.ahead.delete(view);
    }
    this.drawWhenIdle(upcoming);
  }

  selectAll(): void {
    getSelection()?.selectAllChildren(this.shown.code);
  }

  private drawWhenIdle(contents: readonly SheetContent[]): void {
    const waiting = contents.filter(({ view }) => !this.ahead.has(view));
    const [next] = waiting;
    // An export may be read in Safari, which has no idle callbacks.
    if (!next || !("requestIdleCallback" in window)) return;
    this.idleRequest = requestIdleCallback((deadline) => {
      if (deadline.timeRemaining() >= IDLE_MILLISECONDS) {
        const sheet = this.add();
        this.ahead.set(next.view, { sheet, lines: this.draw(sheet, next) });
        // A hidden sheet is laid out only when something in it is measured.
        sheet.code.getBoundingClientRect();
      }
      this.drawWhenIdle(waiting);
    });
  }

  private draw({ code, fold }: Sheet, { view, loadTokens, topLine }: SheetContent): CodeLines {
    return new CodeLines(this.scroller, code, fold, view, loadTokens, topLine());
  }

  private add(): Sheet {
    const element = Object.assign(document.createElement("div"), { className: "sheet" });
    const code = Object.assign(document.createElement("div"), { className: "code" });
    // Its words are drawn by the style sheet, so that a selection never takes them for code.
    const fold = Object.assign(document.createElement("button"), {
      className: "fold",
      hidden: true,
    });
    this.scroller.appendChild(element).append(fold, code);
    return { element, code, fold };
  }
}
