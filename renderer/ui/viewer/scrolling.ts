import type { CodeLines } from "./code-lines";

const CONTEXT_PIXELS = 48;

export function scrollToTop(scroller: HTMLElement, code: CodeLines, index: number): void {
  const line = code.prepare(index);
  if (line)
    scroller.scrollTop += line.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
}

/** Moves as little as shows the lines, and their start where they do not fit. */
export function scrollIntoView(
  scroller: HTMLElement,
  code: CodeLines,
  first: number,
  last: number,
): void {
  code.reveal(first);
  const end = code.prepare(last)?.getBoundingClientRect();
  const start = code.prepare(first)?.getBoundingClientRect();
  if (!start || !end) return;
  const top = scroller.getBoundingClientRect().top;
  const bottom = top + scroller.clientHeight;
  if (start.top >= top && end.bottom <= bottom) return;
  const toStart = start.top - top - CONTEXT_PIXELS;
  const isFar = start.top > bottom + scroller.clientHeight;
  scroller.scrollTop +=
    start.top < top || isFar ? toStart : Math.min(toStart, end.bottom - bottom + CONTEXT_PIXELS);
}
