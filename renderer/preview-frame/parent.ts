import type { FrameEvent, FromFrame } from "../preview/frame-protocol";

let drawing = 0;

export function startDrawing(number: number): void {
  drawing = number;
}

/** The frame's only way out. In an export, the page around it has no origin that could be named. */
export function tell(event: FrameEvent): void {
  window.parent.postMessage({ ...event, drawing } satisfies FromFrame, "*");
}
